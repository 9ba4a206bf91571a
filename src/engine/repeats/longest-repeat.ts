import { firstWhere } from '../../arrays/binary-search';
import { documentAt, type Family, copyAt, repeatInRows, ledByForwardCopy, positionOf, withoutOverlap } from '../copies';
import { type SuffixIndex, type RowRange } from '../suffix-index';

/** Judges a repeat by the positions of its first and last copy. If it accepts a repeat, it must accept its prefixes. */
type Condition = (first: number, last: number, length: number) => boolean;

/**
 * The longest passage with two copies, in O(n). If `overlap` is false, they must not overlap, which takes O(n log n).
 */
export function longestRepeat(index: SuffixIndex, overlap: boolean): Family | undefined {
  if (overlap) return longestWhere(index, (first, last) => last > first);
  const repeat = longestWhere(index, (first, last, length) => last - first >= length);
  return repeat && withoutOverlap(repeat);
}

/** The longest repeat that meets a condition, with every copy. Of several, the one that starts first. */
export function longestWhere(index: SuffixIndex, condition: Condition): Family | undefined {
  const largest = index.lcp[rowOfLargestLcp(index)];
  if (!largest) return undefined;
  let rows = earliestOfLength(index, largest, condition);
  if (!rows) {
    const length = firstWhere(1, largest, (tried) => !earliestOfLength(index, tried, condition)) - 1;
    if (length > 0) rows = earliestOfLength(index, length, condition);
  }
  return rows && ledByForwardCopy(repeatInRows(index, rows));
}

export function rowOfLargestLcp({ lcp }: SuffixIndex): number {
  let best = 0;
  for (let row = 1, largest = 0; row < lcp.length; row++) {
    if (lcp[row] > largest) largest = lcp[(best = row)];
  }
  return best;
}

function earliestOfLength(index: SuffixIndex, length: number, condition: Condition): RowRange | undefined {
  const { suffixArray, lcp } = index;
  let best: RowRange | undefined;
  let earliest = Infinity;
  for (let row = 1; row < lcp.length; row++) {
    if (lcp[row] < length) continue;
    const from = row - 1;
    let first = positionOf(copyAt(index, suffixArray[from], length));
    let last = first;
    for (; row < lcp.length && lcp[row] >= length; row++) {
      const position = positionOf(copyAt(index, suffixArray[row], length));
      first = Math.min(first, position);
      last = Math.max(last, position);
    }
    if (first < earliest && condition(first, last, length)) {
      earliest = first;
      best = { from, to: row, length };
    }
  }
  return best;
}

/** The longest passage that lies in at least two documents, with every copy. O(n log n). */
export function longestCommon(index: SuffixIndex): Family | undefined {
  if (index.documents.positions.length < 2) return undefined;
  return longestWhere(index, (first, last) => documentAt(index, first) !== documentAt(index, last));
}
