// Separators are no part of any text, so people and programs see neither their rows nor their positions.
// They sort first, which makes their rows the first ones.

import { lastAtMost } from '../arrays/binary-search';
import type { SuffixIndex } from './suffix-index';

/** Returns the function that numbers a position as if there were no separators. */
export function visiblePositions({ suffixArray, separatorCount }: SuffixIndex): (position: number) => number {
  const separators = suffixArray.slice(0, separatorCount).sort();
  return (position) => position - lastAtMost(separators, position) - 1;
}

export function visibleSuffixArray(index: SuffixIndex): Int32Array {
  const { suffixArray, separatorCount } = index;
  return separatorCount === 0 ? suffixArray : suffixArray.subarray(separatorCount).map(visiblePositions(index));
}

export function visibleLcp({ lcp, separatorCount }: SuffixIndex): Int32Array {
  return lcp.subarray(separatorCount);
}
