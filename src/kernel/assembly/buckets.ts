// A bucket is the range of rows whose suffixes start with one symbol.

import { clear, get, set, symbolAt } from './memory';

const TALLIES = memory.data(4 * 4 * 256, 16);

/** After: `bounds[c]` is the first row of the bucket of `c`, and `bounds[alphabetSize]` is `n`. */
export function findBuckets<T>(text: usize, n: i32, alphabetSize: i32, bounds: usize): void {
  clear(bounds, 0, alphabetSize + 1);
  for (let i = sizeof<T>() == 1 ? countBytes(text, n, alphabetSize, bounds + 4) : 0; i < n; i++) {
    const next = symbolAt<T>(text, i) + 1;
    set(bounds, next, get(bounds, next) + 1);
  }
  for (let c = 1; c <= alphabetSize; c++) set(bounds, c, get(bounds, c) + get(bounds, c - 1));
}

/**
 * Adds the bytes to `counts`, apart from the last few, and returns how many it has counted. It keeps four tallies, so
 * that a count need not wait for the one before it when both are of the same symbol.
 */
function countBytes(text: usize, n: i32, alphabetSize: i32, counts: usize): i32 {
  clear(TALLIES, 0, 4 * 256);
  for (let i = 0; i + 4 <= n; i += 4) {
    const word = load<i32>(text + <usize>i);
    tally(word & 0xff);
    tally(256 + ((word >> 8) & 0xff));
    tally(512 + ((word >> 16) & 0xff));
    tally(768 + (word >>> 24));
  }
  for (let c = 0; c < min(alphabetSize, 256); c++)
    set(counts, c, get(TALLIES, c) + get(TALLIES, 256 + c) + get(TALLIES, 512 + c) + get(TALLIES, 768 + c));
  return n & ~3;
}

function tally(slot: i32): void {
  set(TALLIES, slot, get(TALLIES, slot) + 1);
}

/** After: each cursor is at the first row of its bucket. */
export function moveToHeads(cursors: usize, bounds: usize, alphabetSize: i32): void {
  memory.copy(cursors, bounds, (<usize>alphabetSize) << 2);
}

/** After: each cursor is just past the last row of its bucket. */
export function moveToTails(cursors: usize, bounds: usize, alphabetSize: i32): void {
  memory.copy(cursors, bounds + 4, (<usize>alphabetSize) << 2);
}
