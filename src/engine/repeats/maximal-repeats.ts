import { IntList } from '../../arrays/int-list';
import { type Family, repeatInRows } from '../copies';
import { FIRST_SYMBOL } from '../encoding/encoding';
import type { RowRange, SuffixIndex } from '../suffix-index';

/** The rows of a maximal repeat, and what the walk learned about their positions on the way. */
export interface MaximalRows extends RowRange {
  first: number;
  last: number;
  /** The least distance between the positions of two adjacent rows. Two copies are at least that close. */
  gap: number;
}

/** Each repeat that cannot grow left or right without losing a copy. O(n) plus the copies that are returned. */
export function* maximalRepeats(index: SuffixIndex, minLength: number): Generator<Family> {
  for (const rows of maximalRows(index, minLength)) {
    const repeat = repeatInRows(index, rows);
    if (repeat.copies.length > 1) yield repeat;
  }
}

/** Stands for the symbol before the copies when they do not all have the same one. */
const MIXED = -1;

/** The fields of an open range on the stack. */
const [LENGTH, FROM, FIRST, LAST, GAP, BEFORE, FIELDS] = [0, 1, 2, 3, 4, 5, 6];

/**
 * Walks the LCP intervals, which are the inner nodes of the suffix tree, each after those inside it. All
 * are maximal to the right, and those with mixed symbols before them are maximal to the left too.
 * Of a repeat and its reverse complement, only the one whose first copy is on the forward strand is given.
 */
export function* maximalRows(index: SuffixIndex, minLength: number): Generator<MaximalRows> {
  const { symbols, suffixArray, lcp } = index;
  const n = suffixArray.length;
  const stack = new IntList();
  for (let row = 1; row <= n; row++) {
    if (stack.length === 0 && (row = nextRowSharing(lcp, row, minLength)) === n) return;
    const shared = row < n && lcp[row] >= minLength ? lcp[row] : 0;

    // These describe the last child of the range on top of the stack. At first that is the row above.
    const position = suffixArray[row - 1];
    let from = row - 1;
    let first = position;
    let last = position;
    let gap = n;
    let before = position > 0 && symbols[position - 1] >= FIRST_SYMBOL ? symbols[position - 1] : MIXED;

    while (stack.length > 0 && stack.items[stack.length - FIELDS + LENGTH] >= shared) {
      const { items } = stack;
      const top = (stack.length -= FIELDS);
      const length = items[top + LENGTH];
      from = items[top + FROM];
      first = Math.min(first, items[top + FIRST]);
      last = Math.max(last, items[top + LAST]);
      gap = Math.min(gap, items[top + GAP]);
      if (before !== items[top + BEFORE]) before = MIXED;
      const mirrored = index.options.bothStrands && first > n - last - length;
      if (length > shared && before === MIXED && !mirrored) yield { from, to: row, length, first, last, gap };
    }

    if (shared === 0) continue;
    stack.push(shared);
    stack.push(from);
    stack.push(first);
    stack.push(last);
    stack.push(Math.min(gap, Math.abs(suffixArray[row] - position)));
    stack.push(before);
  }
}

function nextRowSharing(lcp: Int32Array, row: number, length: number): number {
  while (row < lcp.length && lcp[row] < length) row++;
  return row;
}
