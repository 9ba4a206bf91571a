// SA-IS (Nong, Zhang and Chan): suffix sorting in linear time, for any integer alphabet.
//
// A suffix is S-type if it is smaller than the next one, and L-type if larger. There is no sentinel:
// the last suffix is L-type. The passes are:
//
//   1. List the LMS positions.
//   2. Sort the LMS substrings, through a dictionary, or else by inducing from the LMS positions in any order.
//   3. Name them. The names, in text order, are the reduced text, at most half as long.
//   4. Sort the suffixes of the reduced text, by recursion. That orders the LMS suffixes.
//   5. Induce every other suffix from those.
//
// The compiler makes one copy of each pass for each symbol width.

import { findBuckets, moveToHeads, moveToTails } from './buckets';
import { nameByDictionary } from './dictionary';
import { induceL, induceS } from './induce';
import { gatherMarked, listLms, nameSubstrings, placeSorted, placeUnsorted } from './lms';
import { addressOf, get, reserve, set } from './memory';
import { sortReduced } from './unique';

/** Writes the suffix array of `text` to `sa`. Memory from `free` upwards is scratch space. */
export function sortSuffixes<T>(text: usize, n: i32, alphabetSize: i32, sa: usize, free: usize): void {
  const bounds = free;
  const lmsEnd = addressOf(bounds, alphabetSize + 1 + (n >> 1) + 1);
  const cursors = lmsEnd;
  reserve(addressOf(cursors, alphabetSize));

  findBuckets<T>(text, n, alphabetSize, bounds);
  const count = listLms<T>(text, n, lmsEnd);
  const lms = addressOf(lmsEnd, -count);

  if (count > 0) {
    const reduced = addressOf(sa, n - count);
    // A reduced text has too many distinct substrings for the dictionary.
    let names = sizeof<T>() < 4 ? nameByDictionary<T>(text, n, lms, count, reduced, cursors) : 0;
    if (names == 0) {
      moveToTails(cursors, bounds, alphabetSize);
      placeUnsorted<T>(text, n, sa, cursors, lms, count);
      induce<T>(text, n, alphabetSize, sa, bounds, cursors, false);
      gatherMarked(sa, n);
      names = nameSubstrings<T>(text, n, sa, lms, count);
    }
    sortReduced(reduced, count, names, sa, cursors);
    for (let row = 0; row < count; row++) set(sa, row, get(lms, get(sa, row)));
  }

  moveToTails(cursors, bounds, alphabetSize);
  placeSorted<T>(text, n, sa, cursors, count);
  induce<T>(text, n, alphabetSize, sa, bounds, cursors, true);
}

function induce<T>(text: usize, n: i32, alphabetSize: i32, sa: usize, bounds: usize, cursors: usize, keep: bool): void {
  moveToHeads(cursors, bounds, alphabetSize);
  induceL<T>(text, n, alphabetSize, sa, bounds, cursors, keep);
  moveToTails(cursors, bounds, alphabetSize);
  induceS<T>(text, n, alphabetSize, sa, bounds, cursors, keep);
}
