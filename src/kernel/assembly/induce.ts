// The two scans of induced sorting.
//
// There is no array of types. An entry's sign bit says that the scan under way must pass over it, and
// is decided when the entry is written, while the symbol before it is in the cache. Zero is both "empty"
// and position 0, which is harmless because neither induces anything.

import { get, set, symbolAt } from './memory';

const SIGN = i32.MIN_VALUE;
const BLOCK = 256;

/** Keeps the optimiser from removing the reads of `readAhead`. */
const SINK = memory.data(4);

/**
 * Reads the text at each entry of a block. These loads do not depend on one another, so the processor
 * overlaps their cache misses: the nearest thing to a prefetch that WebAssembly has.
 */
function readAhead<T>(text: usize, sa: usize, from: i32, to: i32): void {
  let sum = 0;
  for (let row = from; row < to; row++) sum += symbolAt<T>(text, max(get(sa, row), 0));
  store<i32>(SINK, sum);
}

function placeL<T>(text: usize, sa: usize, heads: usize, position: i32): void {
  const symbol = symbolAt<T>(text, position);
  const before = symbolAt<T>(text, position - i32(position > 0));
  const row = get(heads, symbol);
  set(heads, symbol, row + 1);
  set(sa, row, position | (i32(before < symbol) << 31));
}

function placeS<T>(text: usize, sa: usize, tails: usize, position: i32): void {
  const symbol = symbolAt<T>(text, position);
  const before = symbolAt<T>(text, position - i32(position > 0));
  const row = get(tails, symbol) - 1;
  set(tails, symbol, row);
  set(sa, row, position | (i32(before > symbol) << 31));
}

/**
 * Before: the LMS suffixes are at the tails of their buckets, and every other entry is zero.
 * After: the L-type suffixes are in order, and positive where an S-type suffix precedes them.
 * The other entries are negative if `keep` is set, and zero if not.
 */
export function induceL<T>(text: usize, n: i32, sa: usize, heads: usize, keep: bool): void {
  const kept = keep ? -1 : 0;
  inline.always(placeL<T>(text, sa, heads, n - 1));
  for (let from = 0; from < n; from += BLOCK) {
    const to = min(from + BLOCK, n);
    readAhead<T>(text, sa, from, to);
    for (let row = from; row < to; row++) {
      const entry = get(sa, row);
      if (entry > 0) {
        set(sa, row, (entry | SIGN) & kept);
        inline.always(placeL<T>(text, sa, heads, entry - 1));
      } else {
        set(sa, row, entry & ~SIGN);
      }
    }
  }
}

/**
 * Before: what `induceL` leaves.
 * After, if `keep` is set: the suffix array. If not: the negative entries are the LMS positions,
 * in the order of their LMS substrings.
 */
export function induceS<T>(text: usize, n: i32, sa: usize, tails: usize, keep: bool): void {
  const mask = keep ? ~SIGN : -1;
  for (let to = n; to > 0; to -= BLOCK) {
    const from = max(to - BLOCK, 0);
    readAhead<T>(text, sa, from, to);
    for (let row = to - 1; row >= from; row--) {
      const entry = get(sa, row);
      set(sa, row, entry & mask);
      if (entry > 0) inline.always(placeS<T>(text, sa, tails, entry - 1));
    }
  }
}
