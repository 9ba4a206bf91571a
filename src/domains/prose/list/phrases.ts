// The phrases that a writer leans on: frequent for the length of the text, whole, and about nothing in particular.

import { wordSet } from '../../../text/word-set';
import type { Finding } from '../../finding';
import { Word } from '../lens';
import { FRAGMENT_SHARE, FREE_COPIES, HABIT, MAX_PHRASES, PHRASE_SCORE, SHORT_TEXT } from '../tuning';
import type { Habit } from '../wording';
import { ANY_GAP, type Manuscript } from './manuscript';
import { UNSPACED, usualFrequency } from './vocabulary';

const AUXILIARIES = 'is are was were be been can could will would shall should may might must has have had';
/** Words that cannot end a phrase. */
const OPEN_ENDS =
  wordSet(`the a an and or but my his her its our their your this these some any no every very than which who
  whole next same other i you he she we they ${AUXILIARIES}
  le la les un une des du et ou son sa ses ce cette qui il elle der die das den dem ein eine einen einer und er sie
  het een en`);
/** Words that cannot start one, or that start the name of a thing. */
const OPEN_STARTS = wordSet(`of and or than to the his her its their my our your ${AUXILIARIES}
  le la les du des et der die das dem und het van`);
/** Between two content words, these make the name of a thing, as in "years of age". */
const LINKS = wordSet('of and or de du et ou und oder der van');

/** There is no other way to say "at the end of". */
const PLACES = wordSet('end start beginning middle top bottom head foot side edge front back rest');
/** In Chinese and Japanese, only a particle shows that the words around it are not pieces of one word. */
const PARTICLE = /^(?:[をにがのはともでへ的了地得在是]|から|まで|より)$/;

interface Candidate {
  /** All of its occurrences, as a search finds them. */
  positions: Int32Array;
  /** How many of them lie within one clause, and outside the pasted passages. */
  uses: number;
  length: number;
  score: number;
}

/** Finds phrases of `shortest` to `longest` words. Only the occurrences within one clause make a phrase a habit. */
export function habitualPhrases(manuscript: Manuscript, shortest: number, longest: number): Finding<Habit>[] {
  const findings: Finding<Habit>[] = [];
  const candidates = candidatesIn(manuscript, shortest, longest).sort(
    (a, b) => b.score - a.score || b.length - a.length || a.positions[0] - b.positions[0],
  );
  for (const { positions, uses, length, score } of candidates) {
    let end = 0;
    const free = positions.filter((p) => p >= end && manuscript.isFree(p, length) && (end = p + length)).length;
    const least = leastCount(manuscript.index.forwardLength, length);
    if (free < least || FREE_COPIES.outOf * free <= FREE_COPIES.moreThan * uses) continue;
    for (const position of positions) manuscript.take(position, length);
    // A score below 1 ranks it after every passage.
    findings.push({
      length,
      copies: positions.map((p) => 2 * p),
      score: score / (score + 1),
      detail: { kind: 'phrase' },
    });
    if (findings.length === MAX_PHRASES) break;
  }
  return findings;
}

function candidatesIn(manuscript: Manuscript, shortest: number, longest: number): Candidate[] {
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
      const all = suffixArray.subarray(from, row);
      const uses = all.filter((p) => room[p] >= length && manuscript.isFree(p, length));
      if (uses.length < least || !isTurnOfPhrase(manuscript, uses[0], length, all.length)) continue;
      if (isFragment(manuscript, uses, length)) continue;
      const score = (uses.length - 1) ** PHRASE_SCORE.copies * length ** PHRASE_SCORE.length;
      candidates.push({ positions: all.slice().sort(), uses: uses.length, length, score });
    }
  }
  return candidates;
}

function leastCount(textLength: number, length: number): number {
  if (textLength <= SHORT_TEXT) return length > HABIT[0].length ? 3 : 4;
  const { copies, words } = HABIT.findLast((it) => it.length <= length) ?? HABIT[0];
  return Math.max(copies, textLength / words);
}

/** Whether the words are a way of saying things, and not grammar, a name, or the text's subject. */
function isTurnOfPhrase(manuscript: Manuscript, position: number, length: number, count: number): boolean {
  const { index, vocabulary } = manuscript;
  const symbols = Array.from(index.symbols.subarray(position, position + length));
  const words = symbols.map((symbol) => index.alphabet[symbol]);
  const content = symbols.filter((symbol) => !vocabulary.isFunctionWord[symbol]);
  const isContentAt = (i: number): boolean => !vocabulary.isFunctionWord[symbols.at(i)!];
  if (OPEN_STARTS.has(words[0]) || OPEN_ENDS.has(words[length - 1])) return false;
  // A run of content words is a compound, or the pieces of one word in a script without spaces.
  if (content.length === 0 || content.length === length) return false;
  if (
    UNSPACED.test(words[0]) &&
    !(isContentAt(0) && content.length > 1 && words.slice(1, -1).some((word) => PARTICLE.test(word)))
  )
    return false;
  if (content.length === 1 && PLACES.has(index.alphabet[content[0]]) && words[length - 1] === 'of') return false;
  if (isContentAt(0) && isContentAt(-1) && LINKS.has(words[1]) && words[0] !== words[2]) return false;
  // Capitals all through mark a title. German gives them to nouns, and a preposition with a noun only names a place.
  const isCapital = (i: number): boolean => !isContentAt(i) || manuscript.has(position + i, Word.capital);
  if (symbols.every((_, i) => isCapital(i)) && (content.length > 1 || !isContentAt(0))) return false;
  const isUncommon = (symbol: number): boolean =>
    vocabulary.language === 'eng' && usualFrequency(index.alphabet[symbol].replace(/'s$/, '')) === 0;
  return !content.some((symbol) => vocabulary.isName[symbol] || isUncommon(symbol) || vocabulary.isTerm(symbol, count));
}

/** Whether most of the uses are part of one longer phrase or word. */
function isFragment(manuscript: Manuscript, uses: Int32Array, length: number): boolean {
  const isShared = (step: number, joint: number, open: Set<string>): boolean => {
    const counts = new Map<string, number>();
    for (const p of uses) {
      if (manuscript.has(p + joint, ANY_GAP) || !manuscript.has(p + step, Word.any)) continue;
      const word = manuscript.wordAt(p + step);
      counts.set(word, (counts.get(word) ?? 0) + 1);
    }
    return [...counts].some(([word, count]) => count >= FRAGMENT_SHARE * uses.length && !open.has(word));
  };
  return (
    manuscript.isInsideCompound(uses[0], length) ||
    isShared(-1, 0, new Set(['and'])) ||
    isShared(length, length, OPEN_ENDS)
  );
}
