// LMS positions: the S-type positions that follow an L-type one. An LMS substring runs from one of them to the next.

import { commonPrefix } from './compare';
import { addressOf, clear, get, set, symbolAt } from './memory';

/**
 * Lists the LMS positions in text order, so that the list ends at address `end`, and returns their number.
 * The loop has no branch: it writes every position and keeps only those that count, so it also
 * overwrites the entry just below the list.
 */
export function listLms<T>(text: usize, n: i32, end: usize): i32 {
  let slot = end - 4;
  let next = symbolAt<T>(text, n - 1);
  let nextIsS = 0;
  for (let position = n - 2; position >= 0; position--) {
    const symbol = symbolAt<T>(text, position);
    const isS = i32(symbol < next + nextIsS);
    store<i32>(slot, position + 1);
    slot -= (<usize>(nextIsS & ~isS)) << 2;
    next = symbol;
    nextIsS = isS;
  }
  return <i32>((end - 4 - slot) >> 2);
}

/** After: the `count` positions of `lms` are at the tails of their buckets, and every other entry is zero. */
export function placeUnsorted<T>(text: usize, n: i32, sa: usize, tails: usize, lms: usize, count: i32): void {
  clear(sa, 0, n);
  for (let i = 0; i < count; i++) {
    const position = get(lms, i);
    const symbol = symbolAt<T>(text, position);
    const row = get(tails, symbol) - 1;
    set(tails, symbol, row);
    set(sa, row, position);
  }
}

/**
 * Before: the first `count` entries are the LMS suffixes in order.
 * After: they are at the tails of their buckets, still in order, and every other entry is zero.
 */
export function placeSorted<T>(text: usize, n: i32, sa: usize, tails: usize, count: i32): void {
  if (sizeof<T>() == 1) return moveSortedRuns<T>(text, n, sa, tails, count);
  clear(sa, count, n);
  for (let i = count - 1; i >= 0; i--) {
    const position = get(sa, i);
    const symbol = symbolAt<T>(text, position);
    const row = get(tails, symbol) - 1;
    set(tails, symbol, row);
    set(sa, i, 0);
    set(sa, row, position);
  }
}

/** The same for a small alphabet. The suffixes of a bucket are adjacent, so they are found by bisection and move together. */
function moveSortedRuns<T>(text: usize, n: i32, sa: usize, tails: usize, count: i32): void {
  let placed = n;
  for (let to = count; to > 0;) {
    const symbol = symbolAt<T>(text, get(sa, to - 1));
    let from = 0;
    for (let high = to - 1; from < high;) {
      const middle = (from + high) >> 1;
      if (symbolAt<T>(text, get(sa, middle)) < symbol) from = middle + 1;
      else high = middle;
    }
    const tail = get(tails, symbol);
    clear(sa, tail, placed);
    placed = tail - (to - from);
    memory.copy(addressOf(sa, placed), addressOf(sa, from), (<usize>(to - from)) << 2);
    to = from;
  }
  clear(sa, 0, placed);
}

/** After: the entries that were negative are at the front, in the same order, without their sign. */
export function gatherMarked(sa: usize, n: i32): void {
  let count = 0;
  for (let row = 0; row < n; row++) {
    const entry = get(sa, row);
    set(sa, count, entry & i32.MAX_VALUE);
    count += entry >>> 31;
  }
}

/**
 * Numbers the distinct LMS substrings in order, and returns how many there are.
 * Before: the first `count` entries of `sa` are the LMS positions, ordered by their substrings.
 * After: the last `count` entries are the names of the substrings, in text order.
 *
 * LMS positions are at least two apart, so entry `count + position / 2` is free to hold first the
 * length and then the name of the substring at `position`.
 */
export function nameSubstrings<T>(text: usize, n: i32, sa: usize, lms: usize, count: i32): i32 {
  const slots = sa + ((<usize>count) << 2);
  for (let i = 0; i < count - 1; i++) set(slots, get(lms, i) >> 1, get(lms, i + 1) - get(lms, i) + 1);
  // The last substring runs into the end of the text, so it equals no other.
  set(slots, get(lms, count - 1) >> 1, 0);

  let name = -1;
  let previous = 0;
  let previousLength = -1;
  for (let i = 0; i < count; i++) {
    const position = get(sa, i);
    const length = get(slots, position >> 1);
    if (length != previousLength || inline.always(commonPrefix<T>(text, position, previous, 0, length, 0)) < length)
      name++;
    set(slots, position >> 1, name);
    previous = position;
    previousLength = length;
  }

  for (let i = count - 1; i >= 0; i--) set(sa, n - count + i, get(slots, get(lms, i) >> 1));
  return name + 1;
}
