import { type Family, repeatInRows, repeatOf } from '../copies';
import { positionAt } from '../encoding/offset-map';
import type { Repeat, Span } from '../results';
import type { SuffixIndex } from '../suffix-index';

/** The longest repeat with a copy over an offset, and that copy. Of several, the one whose copy starts first. O(n). */
export function longestRepeatAt(index: SuffixIndex, offset: number): { repeat: Repeat; here: Span } | undefined {
  const { offsets, forwardLength } = index;
  const family = longestOver(index, Math.min(positionAt(offsets, forwardLength, offset), forwardLength - 1));
  if (!family) return undefined;
  const repeat = repeatOf(index, family);
  return { repeat, here: repeat.spans.find(({ end }) => end > offset) ?? repeat.spans[repeat.count - 1] };
}

function longestOver(index: SuffixIndex, position: number): Family | undefined {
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
  const family = repeatInRows(index, { from, to, length });
  return family.copies.length > 1 ? family : undefined;
}
