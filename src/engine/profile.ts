import { FIRST_SYMBOL } from './encoding/encoding';
import { startOffset } from './encoding/offset-map';
import { type SuffixIndex } from './suffix-index';

const MAX_BINS = 1 << 16;

/** How repetitive a document is from place to place, in a size that does not depend on the document's. */
export interface Profile {
  /** Where each bin starts. */
  offsets: Int32Array;
  /** The length of the longest repeat with a copy over any symbol of the bin. */
  lengths: Int32Array;
  /** How many repeated stretches have each length. A stretch counts if it lies in no longer one. */
  histogram: { from: number; to: number; count: number }[];
}

/** Finds the longest repeat over each position, and keeps the largest in each bin. O(n). */
export function profileOf(index: SuffixIndex): Profile {
  const { suffixArray, lcp, forwardLength } = index;
  const reach = new Int32Array(suffixArray.length);
  for (let row = 0; row < lcp.length; row++)
    reach[suffixArray[row]] = Math.max(lcp[row], row + 1 < lcp.length ? lcp[row + 1] : 0);

  const binSize = Math.ceil(forwardLength / MAX_BINS) || 1;
  const lengths = new Int32Array(Math.ceil(forwardLength / binSize));
  const counts: number[] = [];
  // The stretches that could still be the longest over a position. Their ends ascend, and their lengths descend.
  const open: number[] = [];
  let oldest = 0;
  for (let position = 0; position < forwardLength; position++) {
    const length = reach[position];
    if (length > 0 && (position === 0 || length >= reach[position - 1])) {
      const sizeClass = lengthClass(length);
      while (counts.length <= sizeClass) counts.push(0);
      counts[sizeClass]++;
      while (open.length > oldest && reach[open[open.length - 1]] <= length) open.pop();
      if (open.length === oldest) open.length = oldest = 0;
      open.push(position);
    }
    while (oldest < open.length && open[oldest] + reach[open[oldest]] <= position) oldest++;
    const bin = Math.floor(position / binSize);
    if (oldest < open.length) lengths[bin] = Math.max(lengths[bin], reach[open[oldest]]);
  }

  return {
    offsets: lengths.map((_, bin) => startOffset(index.offsets, bin * binSize)),
    lengths,
    histogram: counts.map((count, sizeClass) => ({
      from: shortestIn(sizeClass),
      to: shortestIn(sizeClass + 1) - 1,
      count,
    })),
  };
}

/** Lengths up to 7 have a class each, and from there every doubling has four. */
function lengthClass(length: number): number {
  const shift = Math.max(0, 29 - Math.clz32(length));
  return 4 * shift + (length >> shift) - 1;
}

function shortestIn(sizeClass: number): number {
  const shift = Math.max(0, ((sizeClass + 1) >> 2) - 1);
  return (sizeClass + 1 - 4 * shift) * 2 ** shift;
}

/**
 * The number of distinct non-empty substrings: every prefix of every suffix, less those shared with the row above.
 * O(n).
 */
export function distinctSubstrings({ symbols, lcp }: SuffixIndex): bigint {
  // With at most 2^27 symbols, the sum stays within what a double holds exactly.
  let total = 0;
  for (let row = 0; row < lcp.length; row++) total -= lcp[row];
  for (let position = 0, sinceBarrier = 0; position < symbols.length; position++) {
    sinceBarrier = symbols[position] < FIRST_SYMBOL ? 0 : sinceBarrier + 1;
    total += sinceBarrier;
  }
  return BigInt(total);
}
