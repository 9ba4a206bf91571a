// The LCP array by way of a sparse Φ array (Kärkkäinen, Manzini and Puglisi).
//
// Most rows differ from the row above within 32 bytes, which one look at the text settles. For the rest,
// the values of every 32nd position, computed in text order, say how much of the comparison can be skipped.

import { commonPrefix, mismatches } from './compare';
import { addressOf, get, reserve, set, symbolAt } from './memory';

const SAMPLE_BITS = 5;
const SAMPLE_MASK = (1 << SAMPLE_BITS) - 1;
const BLOCK = 256;

/** Keeps the optimiser from removing the reads of `readAhead`. */
const SINK = memory.data(4);

/**
 * Replaces the suffix array in `sa` with the LCP array. Symbols below `barriers` match nothing, so no
 * common prefix holds one. Memory from `free` upwards is scratch space.
 */
export function replaceWithLcp<T>(text: usize, n: i32, barriers: i32, sa: usize, free: usize): void {
  reserve(addressOf(free, (n >> SAMPLE_BITS) + 1));
  linkSamples(sa, n, free);
  measureSamples<T>(text, n, barriers, free);
  measureRows<T>(text, n, barriers, sa, free);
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

/** After: `sa` holds the LCP array. */
function measureRows<T>(text: usize, n: i32, barriers: i32, sa: usize, samples: usize): void {
  let above = n;
  for (let from = 0; from < n; from += BLOCK) {
    const to = min(from + BLOCK, n);
    readAhead<T>(text, sa, from, to);
    for (let row = from; row < to; row++) {
      const position = get(sa, row);
      const left = text + ((<usize>position) << alignof<T>());
      const right = text + ((<usize>above) << alignof<T>());
      const found =
        inline.always(mismatches<T>(left, right, barriers)) |
        (inline.always(mismatches<T>(left + 16, right + 16, barriers)) << 16);
      const limit = n - max(position, above);
      let length = ctz(found) >> (<i32>alignof<T>());
      if (found == 0) {
        length = max(length, get(samples, position >> SAMPLE_BITS) - (position & SAMPLE_MASK));
        length = inline.always(commonPrefix<T>(text, position, above, length, limit, barriers));
      }
      set(sa, row, min(length, limit));
      above = position;
    }
  }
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
