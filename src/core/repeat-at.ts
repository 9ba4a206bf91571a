import { type Group, groupOf } from './copies';
import type { SuffixIndex } from './suffix-index';

/** The longest repeat with a copy over `position`, and of several, the one whose copy there starts first. O(n). */
export function longestRepeatAt(index: SuffixIndex, position: number): Group | undefined {
  const { suffixArray, lcp } = index;
  const n = suffixArray.length;
  let best = 0;
  let length = 0;
  for (let row = 0; row < n; row++) {
    const start = suffixArray[row];
    const reach = Math.max(lcp[row], row + 1 < n ? lcp[row + 1] : 0);
    if (reach < length || start > position || start + reach <= position) continue;
    if (reach > length || start < suffixArray[best]) [best, length] = [row, reach];
  }
  if (length === 0) return undefined;

  let from = best;
  let to = best + 1;
  while (lcp[from] >= length) from--;
  while (to < n && lcp[to] >= length) to++;
  const group = groupOf(index, { from, to, length });
  return group.copies.length > 1 ? group : undefined;
}
