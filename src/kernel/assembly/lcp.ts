// The LCP array by way of a sparse Φ array (Kärkkäinen, Manzini and Puglisi).
//
// Most rows differ from the row above within 32 bytes, which one look at the text settles. For the rest,
// the values of every 32nd position, computed in text order, say how much of the comparison can be skipped.
// A text with few long repeats is done sooner without those samples, so they are made only once they are needed.

import { commonPrefix, mismatches } from './compare';
import { addressOf, get, reserve, set, symbolAt } from './memory';

const SAMPLE_BITS = 5;
const SAMPLE_MASK = (1 << SAMPLE_BITS) - 1;
const BLOCK = 256;
/** The samples are made once long rows have had this many symbols compared for each symbol of the text. */
const UNAIDED_WORK: i64 = 8;

/** For each long row of a block: its number, its two positions, and how many symbols they are known to share. */
const LONG_ROWS = memory.data(16 * (BLOCK + 1), 16);
const ROW = 0;
const POSITION = 4;
const ABOVE = 8;
const KNOWN = 12;

/** Keeps the optimiser from removing the reads that only fetch memory. */
const SINK = memory.data(4);

/**
 * Writes the LCP array of the suffix array `sa` to `lcp`, which may be `sa` itself. Symbols below `barriers` match
 * nothing, so no common prefix holds one. Memory from `free` upwards is scratch space.
 */
export function findLcp<T>(text: usize, n: i32, barriers: i32, sa: usize, lcp: usize, free: usize): void {
  reserve(addressOf(free, (n >> SAMPLE_BITS) + 2));
  // The samples need the whole suffix array, so they cannot wait if it is being overwritten.
  let workLeft: i64 = lcp == sa ? -1 : UNAIDED_WORK * n;
  let hasSamples = false;
  let above = n;
  for (let from = 0; from < n; from += BLOCK) {
    if (workLeft < 0 && !hasSamples) {
      linkSamples(sa, n, free);
      measureSamples<T>(text, n, barriers, free);
      hasSamples = true;
    }
    const to = min(from + BLOCK, n);
    const last = get(sa, to - 1);
    readAhead<T>(text, sa, from, to);
    const end = measureShortRows<T>(text, n, barriers, sa, lcp, from, to, above);
    if (hasSamples) skipBySamples<T>(text, free, end);
    workLeft -= measureLongRows<T>(text, n, barriers, lcp, end);
    above = last;
  }
}

/** After: each sample holds the suffix one row above its own, or the empty suffix for the first row. */
function linkSamples(sa: usize, n: i32, samples: usize): void {
  let above = n;
  for (let row = 0; row < n; row++) {
    const position = get(sa, row);
    if ((position & SAMPLE_MASK) == 0) set(samples, position >> SAMPLE_BITS, above);
    above = position;
  }
}

/**
 * After: each sample holds the length of the prefix that its suffix shares with the row above. That length
 * falls by at most one from each position to the next, so the comparisons total O(n).
 */
function measureSamples<T>(text: usize, n: i32, barriers: i32, samples: usize): void {
  let length = 0;
  for (let position = 0; position < n; position += SAMPLE_MASK + 1) {
    const above = get(samples, position >> SAMPLE_BITS);
    length = commonPrefix<T>(text, position, above, length, n - max(position, above), barriers);
    set(samples, position >> SAMPLE_BITS, length);
    length = max(0, length - SAMPLE_MASK - 1);
  }
}

/**
 * After: `lcp` holds the rows of a block that differ from the row above within 32 bytes. The others are in `LONG_ROWS`,
 * whose end is returned. The loop has no branch to mispredict.
 */
function measureShortRows<T>(
  text: usize,
  n: i32,
  barriers: i32,
  sa: usize,
  lcp: usize,
  from: i32,
  to: i32,
  above: i32,
): usize {
  let end = LONG_ROWS;
  for (let row = from; row < to; row++) {
    const position = get(sa, row);
    const left = text + ((<usize>position) << alignof<T>());
    const right = text + ((<usize>above) << alignof<T>());
    const found =
      inline.always(mismatches<T>(left, right, barriers)) |
      (inline.always(mismatches<T>(left + 16, right + 16, barriers)) << 16);
    set(lcp, row, min(ctz(found) >> (<i32>alignof<T>()), n - max(position, above)));
    store<i32>(end, row, ROW);
    store<i32>(end, position, POSITION);
    store<i32>(end, above, ABOVE);
    store<i32>(end, 32 >> (<i32>alignof<T>()), KNOWN);
    end += (<usize>(found == 0)) << 4;
    above = position;
  }
  return end;
}

/** After: each long row knows what its sample says, and the text where its comparison goes on is in the cache. */
function skipBySamples<T>(text: usize, samples: usize, end: usize): void {
  let sum = 0;
  for (let entry = LONG_ROWS; entry < end; entry += 16) {
    const position = load<i32>(entry, POSITION);
    const known = max(load<i32>(entry, KNOWN), get(samples, position >> SAMPLE_BITS) - (position & SAMPLE_MASK));
    store<i32>(entry, known, KNOWN);
    sum += symbolAt<T>(text, position + known) + symbolAt<T>(text, load<i32>(entry, ABOVE) + known);
  }
  store<i32>(SINK, sum);
}

/** After: `lcp` holds the long rows too. Returns the sum of their lengths. */
function measureLongRows<T>(text: usize, n: i32, barriers: i32, lcp: usize, end: usize): i64 {
  let sum: i64 = 0;
  for (let entry = LONG_ROWS; entry < end; entry += 16) {
    const position = load<i32>(entry, POSITION);
    const above = load<i32>(entry, ABOVE);
    const limit = n - max(position, above);
    const length = inline.always(commonPrefix<T>(text, position, above, load<i32>(entry, KNOWN), limit, barriers));
    set(lcp, load<i32>(entry, ROW), length);
    sum += length;
  }
  return sum;
}

/**
 * Reads the text at each entry of a block. These loads do not depend on one another, so the processor
 * overlaps their cache misses: the nearest thing to a prefetch that WebAssembly has.
 */
function readAhead<T>(text: usize, sa: usize, from: i32, to: i32): void {
  let sum = 0;
  for (let row = from; row < to; row++) {
    const position = get(sa, row);
    sum += symbolAt<T>(text, position) + symbolAt<T>(text, position + (31 >> (<i32>alignof<T>())));
  }
  store<i32>(SINK, sum);
}
