// The phrases that a writer leans on: those whose words meet far more often than their own counts would have it.

import { rowsStartingWithSymbols } from '../../../engine/occurrences';
import type { Finding } from '../../finding';
import { Word } from '../lens';
import type { Habit } from '../wording';
import { ANY_GAP, type Manuscript } from './manuscript';

const MAX_PHRASES = 200;
/** Up to this many words, a phrase is a habit if it comes twice. In a longer text it takes a third time, or more words. */
const SHORT_TEXT = 15_000;

const set = (list: string): Set<string> => new Set(list.split(/\s+/));
/** A phrase that ends with one of these, or starts with one of the others, is a piece of a longer one. */
const OPEN_ENDS =
  set(`the a an and or but my his her its our their your this these some any no every very than which who
  le la les un une des du et ou son sa ses ce cette qui der die das den dem des ein eine einen einer und het een en`);
const OPEN_STARTS = set('of and or than de du des et und van en');

interface Candidate {
  positions: number[];
  length: number;
  score: number;
}

/** Of `shortest` to `longest` words, within a clause. */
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
    if (apart.length < 2 || 3 * apart.filter((p) => manuscript.isFree(p, length)).length <= 2 * apart.length) continue;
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
  if (textLength <= SHORT_TEXT || length >= 6) return 2;
  return textLength > 20 * SHORT_TEXT && length < 5 ? 5 : 3;
}

/** 0 for what is no habit. */
function scoreOf(manuscript: Manuscript, position: number, length: number, count: number): number {
  const { index, vocabulary } = manuscript;
  const symbols = Int32Array.from(index.symbols.subarray(position, position + length));
  const sum = (flags: Uint8Array, part = symbols): number => part.reduce((total, symbol) => total + flags[symbol], 0);
  const content = length - sum(vocabulary.isFunctionWord);
  const names = sum(vocabulary.isName);
  if (index.forwardLength >= 200 && (content === 0 ? length < 6 : names > 0 && (length < 6 || 2 * names >= content)))
    return 0;

  // How often its two parts would meet by chance, cut where that is likeliest.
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
  let score = (count - 1) ** 0.8 * Math.max(0.1, Math.log(count / byChance)) * (length / 3) ** 1.3;

  if (OPEN_ENDS.has(manuscript.wordAt(position + length - 1))) score *= 0.3;
  if (OPEN_STARTS.has(manuscript.wordAt(position))) score *= 0.5;
  // Content words with nothing between them are the name of a thing, and one content word is often only grammar.
  const isCompound = content > 1 && sum(vocabulary.isFunctionWord, symbols.subarray(1)) === 0;
  return (
    score * (isCompound ? 0.5 : content === 1 && length < 4 ? 0.5 : 1) * 0.3 ** Math.min(2, sum(vocabulary.isTerm))
  );
}
