// The two scans of induced sorting.
//
// There is no array of types. An entry's sign bit says that the scan under way must pass over it, and
// is decided when the entry is written, while the symbol before it is in the cache. Zero is both "empty"
// and position 0, which is harmless because neither induces anything.
//
// Each scan goes through a bucket in blocks of the rows that are final by then. A block takes three loops
// with no branch to mispredict: pick the entries that induce, read the text for each, and place them.
// The reads do not depend on one another, so the processor overlaps their cache misses.

import { get, set, symbolAt } from './memory';

const SIGN = i32.MIN_VALUE;
const BLOCK = 512;

const ENTRIES = memory.data(4 * BLOCK + 4, 16);
const SYMBOLS = memory.data(4 * BLOCK, 16);

/**
 * Before: the LMS suffixes are at the tails of their buckets, and every other entry is zero.
 * After: the L-type suffixes are in order, and positive where an S-type suffix precedes them.
 * The other entries are negative if `keep` is set, and zero if not.
 */
export function induceL<T>(
  text: usize,
  n: i32,
  alphabetSize: i32,
  sa: usize,
  bounds: usize,
  heads: usize,
  keep: bool,
): void {
  const kept = keep ? -1 : 0;
  set(ENTRIES, 0, n);
  placeL<T>(text, sa, heads, 1);
  let row = 0;
  for (let symbol = 0; symbol < alphabetSize; symbol++) {
    const end = get(bounds, symbol + 1);
    while (row < end) {
      // The L-type rows grow while they are read. Once the scan has caught up with them, the rest is final.
      const head = get(heads, symbol);
      const to = min(row < head ? head : end, row + BLOCK);
      let count = 0;
      for (; row < to; row++) {
        const entry = get(sa, row);
        set(sa, row, (entry ^ SIGN) & (kept | (entry >> 31)));
        set(ENTRIES, count, entry);
        count += i32(entry > 0);
      }
      inline.always(placeL<T>(text, sa, heads, count));
    }
  }
}

/**
 * Before: what `induceL` leaves.
 * After, if `keep` is set: the suffix array. If not: the negative entries are the LMS positions,
 * in the order of their LMS substrings.
 */
export function induceS<T>(
  text: usize,
  n: i32,
  alphabetSize: i32,
  sa: usize,
  bounds: usize,
  tails: usize,
  keep: bool,
): void {
  const mask = keep ? ~SIGN : -1;
  let row = n;
  for (let symbol = alphabetSize - 1; symbol >= 0; symbol--) {
    const start = get(bounds, symbol);
    while (row > start) {
      const tail = get(tails, symbol);
      const from = max(row > tail ? tail : start, row - BLOCK);
      let count = 0;
      while (row > from) {
        const entry = get(sa, --row);
        set(sa, row, entry & mask);
        set(ENTRIES, count, entry);
        count += i32(entry > 0);
      }
      inline.always(placeS<T>(text, sa, tails, count));
    }
  }
}

/** Puts the suffix before each of the picked entries at the head of its bucket. */
function placeL<T>(text: usize, sa: usize, heads: usize, count: i32): void {
  for (let i = 0; i < count; i++) {
    const position = get(ENTRIES, i) - 1;
    const symbol = symbolAt<T>(text, position);
    set(SYMBOLS, i, symbol);
    set(ENTRIES, i, position | (i32(symbolAt<T>(text, position - i32(position > 0)) < symbol) << 31));
  }
  for (let i = 0; i < count; i++) {
    const symbol = get(SYMBOLS, i);
    const row = get(heads, symbol);
    set(heads, symbol, row + 1);
    set(sa, row, get(ENTRIES, i));
  }
}

/** Puts the suffix before each of the picked entries at the tail of its bucket. */
function placeS<T>(text: usize, sa: usize, tails: usize, count: i32): void {
  for (let i = 0; i < count; i++) {
    const position = get(ENTRIES, i) - 1;
    const symbol = symbolAt<T>(text, position);
    set(SYMBOLS, i, symbol);
    set(ENTRIES, i, position | (i32(symbolAt<T>(text, position - i32(position > 0)) > symbol) << 31));
  }
  for (let i = 0; i < count; i++) {
    const symbol = get(SYMBOLS, i);
    const row = get(tails, symbol) - 1;
    set(tails, symbol, row);
    set(sa, row, get(ENTRIES, i));
  }
}
