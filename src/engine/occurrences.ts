import { copyAt, type Family, positionOf, repeatInRows } from './copies';
import { alternativesOf, encodePattern } from './encoding/pattern';
import { scan } from './scan';
import type { RowRange, SuffixIndex } from './suffix-index';

/** The rows whose suffixes start with `pattern`, in O(m log n). */
export function rowsStartingWith(index: SuffixIndex, pattern: string): RowRange {
  return rowsStartingWithSymbols(index, encodePattern(index, pattern));
}

export function rowsStartingWithSymbols(index: SuffixIndex, symbols: ArrayLike<number>): RowRange {
  if (symbols.length === 0) return { from: 0, to: 0, length: 0 };
  const from = boundary(index, symbols, 0, false);
  return { from, to: boundary(index, symbols, from, true), length: symbols.length };
}

/** Every occurrence of `pattern`, overlapping ones included. */
export function occurrences(index: SuffixIndex, pattern: string): Family {
  return alternativesOf(index, pattern) ? scan(index, pattern) : repeatInRows(index, rowsStartingWith(index, pattern));
}

/** The number of `occurrences`, in O(m log n) however many there are. */
export function countOccurrences(index: SuffixIndex, pattern: string): number {
  const { from, to, length } = rowsStartingWith(index, pattern);
  if (from === to || !index.options.bothStrands) return to - from;
  return isOwnMirror(index, index.suffixArray[from], length) ? (to - from) / 2 : to - from;
}

/** Whether the symbols at `position` are their own reverse complement, so that each copy has two rows. */
function isOwnMirror(index: SuffixIndex, position: number, length: number): boolean {
  const { symbols } = index;
  const forward = positionOf(copyAt(index, position, length));
  const mirror = symbols.length - forward - length;
  for (let i = 0; i < length; i++) if (symbols[forward + i] !== symbols[mirror + i]) return false;
  return true;
}

/** The first row from `low` on whose suffix is not below the pattern, or with `past`, is above it. */
function boundary(
  { symbols, suffixArray }: SuffixIndex,
  pattern: ArrayLike<number>,
  low: number,
  past: boolean,
): number {
  let high = suffixArray.length;
  // Every suffix between `low` and `high` shares at least the smaller of these two prefixes with the pattern.
  let sharedLow = 0;
  let sharedHigh = 0;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const position = suffixArray[middle];
    const limit = Math.min(pattern.length, symbols.length - position);
    let shared = Math.min(sharedLow, sharedHigh);
    while (shared < limit && symbols[position + shared] === pattern[shared]) shared++;
    const below = shared === pattern.length ? past : shared === limit || symbols[position + shared] < pattern[shared];
    if (below) {
      low = middle + 1;
      sharedLow = shared;
    } else {
      high = middle;
      sharedHigh = shared;
    }
  }
  return low;
}
