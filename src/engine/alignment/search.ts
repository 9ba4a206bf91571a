// Approximate (fuzzy) search. A match with k edits holds one of the pattern's k + 1 pieces unchanged, so an index
// narrows the search to the windows around those pieces. Without an index, or if the pieces are very common, the text
// is scanned.

import { IntList } from '../../arrays/int-list';
import { quantity } from '../../display/quantity';
import { copyAt, type Family, positionOf } from '../copies';
import { SEPARATOR } from '../encoding/encoding';
import type { Encoding } from '../encoding/lens';
import { ABSENT, accepts, alternativesOf, hasWildcards, readPattern } from '../encoding/pattern';
import { occurrences, rowsStartingWithSymbols } from '../occurrences';
import { scan } from '../scan';
import type { SuffixIndex } from '../suffix-index';
import { MAX_EDITS, similarityOf, type Stretch } from './aligner';
import { endsOfMatches, startOfMatch } from './gapped-match';
import { withOccurrencesAcrossOrigins } from './origin';

/** How far a match may differ from the pattern. Give only one of the two. `mismatches` allows substitutions only. */
export interface Tolerance {
  mismatches?: number;
  similarity?: number;
}

/** Several seconds of comparing. Only a long pattern in a text of one short period gets near this limit. */
const MAX_WORK = 2 ** 31;
/** A comparison of at most this many symbols is not charged to `MAX_WORK`, so an ordinary scan is free. */
const FREE_COMPARISON = 64;
/** If the pattern's pieces occur more than once in this many symbols, the whole text is scanned instead. */
const SYMBOLS_PER_HIT = 16;

/**
 * Every occurrence, exact or approximate. Throws a `RangeError` if the pattern is too short or too long for the
 * tolerance.
 */
export function findOccurrences(text: Encoding | SuffixIndex, pattern: string, tolerance: Tolerance): Family {
  const isAmbiguous = text.options.ambiguity && readPattern(text, pattern).some((symbol) => symbol < ABSENT);
  const find = (within: Encoding | SuffixIndex): Family => {
    if (isTolerant(tolerance)) return nearOccurrences(within, pattern, tolerance);
    if (isAmbiguous) return { ...nearOccurrences(within, pattern, { mismatches: 0 }), similarities: undefined };
    return isIndex(within) ? occurrences(within, pattern) : scan(within, pattern);
  };
  const found = find(text);
  if (text.circles.length === 0 || found.length === 0) return found;
  const hasGaps = (tolerance.similarity ?? 1) < 1;
  return withOccurrencesAcrossOrigins(text, found, hasGaps ? 2 * found.length : found.length - 1, !hasGaps, find);
}

/** Whether the occurrences are exactly one range of rows of the suffix array. */
export function isRangeSearch(encoding: Encoding, pattern: string, tolerance: Tolerance): boolean {
  return (
    !isTolerant(tolerance) &&
    encoding.circles.length === 0 &&
    !hasWildcards(encoding, pattern) &&
    !alternativesOf(encoding, pattern)
  );
}

function isIndex(text: Encoding | SuffixIndex): text is SuffixIndex {
  return 'suffixArray' in text;
}

export function isTolerant({ mismatches, similarity = 1 }: Tolerance): boolean {
  return mismatches !== undefined || similarity < 1;
}

function nearOccurrences(
  text: Encoding | SuffixIndex,
  patternText: string,
  { mismatches, similarity }: Tolerance,
): Family {
  const pattern = readPattern(text, patternText);
  const { length } = pattern;
  if (length === 0) return { length, copies: new Int32Array(0) };
  // A match with gaps may be longer than the pattern, and then has room for more edits.
  const edits = mismatches ?? Math.min(length - 1, Math.floor(((1 - similarity!) * length) / similarity! + 1e-9));
  const size = quantity(length, text.lens.unit);
  if (edits >= length) throw new RangeError(`A pattern of ${size} with so many mismatches would match everywhere.`);
  if (edits > MAX_EDITS)
    throw new RangeError(`A pattern of ${size} is too long for a fuzzy search with so many differences. Shorten it.`);

  let work = 0;
  const spend = (steps: number): void => {
    if ((work += steps) > MAX_WORK)
      throw new RangeError(`A pattern of ${size} nearly matches in too many places. Allow fewer differences.`);
  };
  const windows = windowsOf(text, pattern, edits, mismatches === undefined ? edits : 0);
  return mismatches === undefined
    ? withGaps(text, pattern, windows, edits, similarity!, spend)
    : withMismatches(text, pattern, windows, edits, spend);
}

/** Sorted, disjoint windows that together hold every match. */
function windowsOf(text: Encoding | SuffixIndex, pattern: Int32Array, edits: number, slack: number): Stretch[] {
  const whole = [{ start: 0, end: text.symbols.length }];
  if (!isIndex(text)) return whole;
  const starts = new IntList();
  for (let piece = 0; piece <= edits; piece++) {
    const [from, to] = [piece, piece + 1].map((i) => Math.floor((i * pattern.length) / (edits + 1)));
    const symbols = pattern.subarray(from, to);
    if (symbols.some((symbol) => symbol < ABSENT)) return whole;
    const rows = rowsStartingWithSymbols(text, symbols);
    if (SYMBOLS_PER_HIT * (starts.length + rows.to - rows.from) > text.symbols.length) return whole;
    for (let row = rows.from; row < rows.to; row++) starts.push(text.suffixArray[row] - from);
  }
  const windows: Stretch[] = [];
  for (const start of starts.toArray().sort()) {
    const end = Math.min(text.symbols.length, start + pattern.length + slack);
    const last = windows.at(-1);
    if (last && start - slack <= last.end) last.end = end;
    else windows.push({ start: Math.max(0, start - slack), end });
  }
  return windows;
}

function withMismatches(
  text: Encoding,
  pattern: Int32Array,
  windows: Stretch[],
  most: number,
  spend: (steps: number) => void,
): Family {
  const { symbols } = text;
  const { length } = pattern;
  /** Each match's position, mismatches and strand in one number, so that sorting needs no comparison function. */
  const found: number[] = [];
  for (const { start, end } of windows) {
    for (let position = start; position + length <= end; position++) {
      let edits = 0;
      let i = 0;
      for (; i < length && edits <= most; i++) {
        const symbol = symbols[position + i];
        if (!accepts(pattern[i], symbol)) edits += symbol === SEPARATOR ? length : 1;
      }
      if (i > FREE_COMPARISON) spend(i);
      if (edits <= most)
        found.push(
          (positionOf(copyAt(text, position, length)) * (MAX_EDITS + 1) + edits) * 2 +
            Number(position >= text.forwardLength),
        );
    }
  }
  const copies = new IntList();
  const similarities: number[] = [];
  for (const packed of Float64Array.from(found).sort()) {
    const rest = Math.floor(packed / 2);
    const position = Math.floor(rest / (MAX_EDITS + 1));
    // A place that matches on both strands is one occurrence, on the strand with fewer mismatches.
    if (copies.length > 0 && positionOf(copies.items[copies.length - 1]) === position) continue;
    copies.push(2 * position + (packed % 2));
    similarities.push(similarityOf(rest % (MAX_EDITS + 1), length, length));
  }
  return { length, copies: copies.toArray(), similarities };
}

function withGaps(
  text: Encoding,
  pattern: Int32Array,
  windows: Stretch[],
  most: number,
  least: number,
  spend: (steps: number) => void,
): Family {
  const matches: { copy: number; length: number; similarity: number }[] = [];
  endsOfMatches(text, pattern, windows, most, spend, (end) => {
    const { length, similarity } = startOfMatch(text.symbols, pattern, end, most, spend);
    if (similarity >= least - 1e-12) matches.push({ copy: copyAt(text, end - length, length), length, similarity });
  });
  const taken = new Uint8Array(matches.length > 0 ? text.forwardLength : 0);
  const misfit = (length: number): number => Math.abs(length - pattern.length);
  const best = matches
    .sort((a, b) => b.similarity - a.similarity || misfit(a.length) - misfit(b.length) || a.copy - b.copy)
    .filter(({ copy, length }) => {
      const stretch = taken.subarray(positionOf(copy), positionOf(copy) + length);
      return !stretch.at(-1) && !stretch.includes(1) && stretch.fill(1);
    })
    .sort((a, b) => a.copy - b.copy);
  return {
    length: pattern.length,
    copies: Int32Array.from(best, ({ copy }) => copy),
    lengths: best.map(({ length }) => length),
    similarities: best.map(({ similarity }) => similarity),
  };
}
