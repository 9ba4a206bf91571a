// The phrases that a writer overuses: those whose words occur together far more often than their counts predict.

import { rowsStartingWithSymbols } from '../../../engine/occurrences';
import type { Finding } from '../../finding';
import { Word } from '../lens';
import {
  FREE_COPIES,
  GRAMMAR_PHRASE,
  LONG_PHRASE,
  MAX_DISCOUNTED_TERMS,
  MAX_PHRASES,
  MEDIUM_PHRASE,
  MEDIUM_TEXT,
  MIN_FILTERED_TEXT,
  MIN_PHRASE_COPIES,
  PHRASE_DISCOUNT,
  PHRASE_NAME_SHARE,
  PHRASE_SCORE,
  SHORT_TEXT,
} from '../tuning';
import type { Habit } from '../wording';
import { ANY_GAP, type Manuscript } from './manuscript';

const set = (list: string): Set<string> => new Set(list.split(/\s+/));
/** A phrase that ends with one of `OPEN_ENDS`, or starts with one of `OPEN_STARTS`, is a fragment of a longer one. */
const OPEN_ENDS =
  set(`the a an and or but my his her its our their your this these some any no every very than which who
  le la les un une des du et ou son sa ses ce cette qui der die das den dem des ein eine einen einer und het een en`);
const OPEN_STARTS = set('of and or than de du des et und van en');

interface Candidate {
  positions: number[];
  length: number;
  score: number;
}

/** Finds phrases of `shortest` to `longest` words, each within one clause. */
export function habitualPhrases(manuscript: Manuscript, shortest: number, longest: number): Finding<Habit>[] {
  const { suffixArray, lcp, forwardLength } = manuscript.index;
  // How many words a phrase that starts at each position may have.
  const room = new Uint8Array(forwardLength + 1);
  for (let p = forwardLength - 1; p >= 0; p--)
    room[p] = manuscript.has(p, Word.technical)
      ? 0
      : manuscript.has(p + 1, ANY_GAP)
        ? 1
        : Math.min(255, room[p + 1] + 1);

  const candidates: Candidate[] = [];
  for (let length = shortest; length <= longest; length++) {
    const least = leastCount(forwardLength, length);
    for (let row = 1; row < lcp.length; row++) {
      if (lcp[row] < length) continue;
      const from = row - 1;
      while (row < lcp.length && lcp[row] >= length) row++;
      if (row - from < least) continue;
      const positions = Array.from(suffixArray.subarray(from, row)).filter(
        (p) => room[p] >= length && manuscript.isFree(p, length),
      );
      const score = positions.length < least ? 0 : scoreOf(manuscript, positions[0], length, positions.length);
      if (score > 0) candidates.push({ positions: positions.sort((a, b) => a - b), length, score });
    }
  }

  const findings: Finding<Habit>[] = [];
  for (const { positions, length, score } of candidates.sort(
    (a, b) => b.score - a.score || b.length - a.length || a.positions[0] - b.positions[0],
  )) {
    let end = 0;
    const apart = positions.filter((p) => p >= end && (end = p + length));
    const free = apart.filter((p) => manuscript.isFree(p, length));
    if (apart.length < 2 || FREE_COPIES.outOf * free.length <= FREE_COPIES.moreThan * apart.length) continue;
    for (const position of apart) manuscript.take(position, length);
    if (
      findings.push({
        length,
        copies: Int32Array.from(apart, (p) => 2 * p),
        score,
        detail: { kind: 'phrase' },
      }) === MAX_PHRASES
    )
      break;
  }
  return findings;
}

function leastCount(textLength: number, length: number): number {
  if (textLength <= SHORT_TEXT || length >= LONG_PHRASE) return MIN_PHRASE_COPIES.shortText;
  return textLength > MEDIUM_TEXT && length < MEDIUM_PHRASE ? MIN_PHRASE_COPIES.longText : MIN_PHRASE_COPIES.mediumText;
}

/** Returns 0 for a phrase that is not a habit, such as a name or a short run of function words. */
function scoreOf(manuscript: Manuscript, position: number, length: number, count: number): number {
  const { index, vocabulary } = manuscript;
  const symbols = Int32Array.from(index.symbols.subarray(position, position + length));
  const sum = (flags: Uint8Array, part = symbols): number => part.reduce((total, symbol) => total + flags[symbol], 0);
  const content = length - sum(vocabulary.isFunctionWord);
  const names = sum(vocabulary.isName);
  const isShort = length < LONG_PHRASE;
  const isNoHabit = content === 0 ? isShort : names > 0 && (isShort || names >= PHRASE_NAME_SHARE * content);
  if (index.forwardLength >= MIN_FILTERED_TEXT && isNoHabit) return 0;

  // The count expected by chance: how often two parts of the phrase would meet, for the split that gives the most.
  const countOf = (part: Int32Array): number => {
    const { from, to } = rowsStartingWithSymbols(index, part);
    return to - from;
  };
  let byChance = 0;
  for (let cut = 1; cut < length; cut++)
    byChance = Math.max(
      byChance,
      (countOf(symbols.subarray(0, cut)) * countOf(symbols.subarray(cut))) / index.forwardLength,
    );
  const { copiesExponent, minSurprise, unitLength, lengthExponent } = PHRASE_SCORE;
  const surprise = Math.max(minSurprise, Math.log(count / byChance));
  let score = (count - 1) ** copiesExponent * surprise * (length / unitLength) ** lengthExponent;

  if (OPEN_ENDS.has(manuscript.wordAt(position + length - 1))) score *= PHRASE_DISCOUNT.openEnd;
  if (OPEN_STARTS.has(manuscript.wordAt(position))) score *= PHRASE_DISCOUNT.openStart;
  const isCompound = content > 1 && sum(vocabulary.isFunctionWord, symbols.subarray(1)) === 0;
  if (isCompound) score *= PHRASE_DISCOUNT.compound;
  else if (content === 1 && length < GRAMMAR_PHRASE) score *= PHRASE_DISCOUNT.grammar;
  return score * PHRASE_DISCOUNT.term ** Math.min(MAX_DISCOUNTED_TERMS, sum(vocabulary.isTerm));
}
