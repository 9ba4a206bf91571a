// Deep in the recursion most names occur once. Such a name fixes its own suffix's row, and ends any
// comparison that reaches it, so only the repeated names and the one after each run of them need sorting.

import { addressOf, clear, get, reserve, set } from './memory';
import { sortSuffixes } from './sais';

/** Writes the suffix array of a reduced text, in which every name below `names` occurs, to `sa`. */
export function sortReduced(text: usize, n: i32, names: i32, sa: usize, free: usize): void {
  if (names < n >> 2) {
    sortSuffixes<i32>(text, n, names, sa, free);
    return;
  }
  const counts = free;
  const origins = addressOf(counts, names);
  reserve(addressOf(origins, n + 1));
  const kept = listNeeded(text, n, names, counts, origins);
  if (kept > n - (n >> 2)) {
    sortSuffixes<i32>(text, n, names, sa, free);
    return;
  }

  const shorter = addressOf(origins, kept);
  const order = addressOf(shorter, kept);
  reserve(addressOf(order, kept + 8));
  if (kept > 0)
    sortSuffixes<i32>(shorter, kept, rename(text, names, origins, kept, sa, shorter), order, addressOf(order, kept));
  merge(text, n, names, counts, origins, order, kept, sa);
}

/** After: `counts` holds how often each name occurs, and `origins` the positions that need sorting. Returns their number. */
function listNeeded(text: usize, n: i32, names: i32, counts: usize, origins: usize): i32 {
  clear(counts, 0, names);
  for (let i = 0; i < n; i++) set(counts, get(text, i), get(counts, get(text, i)) + 1);
  let kept = 0;
  let previousRepeats = 0;
  for (let i = 0; i < n; i++) {
    const repeats = i32(get(counts, get(text, i)) > 1);
    set(origins, kept, i);
    kept += repeats | previousRepeats;
    previousRepeats = repeats;
  }
  return kept;
}

/** After: `shorter` holds the names at `origins`, numbered afresh without gaps. Returns how many there are. */
function rename(text: usize, names: i32, origins: usize, kept: i32, spare: usize, shorter: usize): i32 {
  clear(spare, 0, names);
  for (let i = 0; i < kept; i++) set(spare, get(text, get(origins, i)), 1);
  let next = 0;
  for (let name = 0; name < names; name++) {
    const used = get(spare, name);
    set(spare, name, next);
    next += used;
  }
  for (let i = 0; i < kept; i++) set(shorter, i, get(spare, get(text, get(origins, i))));
  return next;
}

/** Before: `order` is the suffix array of the shorter text. After: `sa` is that of the whole. */
function merge(
  text: usize,
  n: i32,
  names: i32,
  counts: usize,
  origins: usize,
  order: usize,
  kept: i32,
  sa: usize,
): void {
  const heads = counts;
  for (let name = 0, row = 0; name < names; name++) {
    const count = get(counts, name);
    set(heads, name, row);
    row += count;
  }
  // This is right for the names that occur once, and the next loop overwrites the rest.
  for (let i = 0; i < n; i++) set(sa, get(heads, get(text, i)), i);
  for (let i = 0; i < kept; i++) {
    const position = get(origins, get(order, i));
    const row = get(heads, get(text, position));
    set(heads, get(text, position), row + 1);
    set(sa, row, position);
  }
}
