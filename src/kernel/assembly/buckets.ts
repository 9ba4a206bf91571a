// A bucket is the range of rows whose suffixes start with one symbol.

import { clear, get, set, symbolAt } from './memory';

/** After: `bounds[c]` is the first row of the bucket of `c`, and `bounds[alphabetSize]` is `n`. */
export function findBuckets<T>(text: usize, n: i32, alphabetSize: i32, bounds: usize): void {
  clear(bounds, 0, alphabetSize + 1);
  for (let i = 0; i < n; i++) {
    const next = symbolAt<T>(text, i) + 1;
    set(bounds, next, get(bounds, next) + 1);
  }
  for (let c = 1; c <= alphabetSize; c++) set(bounds, c, get(bounds, c) + get(bounds, c - 1));
}

/** After: each cursor is at the first row of its bucket. */
export function moveToHeads(cursors: usize, bounds: usize, alphabetSize: i32): void {
  memory.copy(cursors, bounds, (<usize>alphabetSize) << 2);
}

/** After: each cursor is just past the last row of its bucket. */
export function moveToTails(cursors: usize, bounds: usize, alphabetSize: i32): void {
  memory.copy(cursors, bounds + 4, (<usize>alphabetSize) << 2);
}
