import type { Tally } from '../steps/job';

/** For each key below `keyCount`, the first row of the items with that key. A last entry ends the last key's rows. */
export function firstRows(
  items: Int32Array,
  keyOf: (item: number) => number,
  keyCount: number,
  tally: Tally,
): Int32Array {
  const rows = new Int32Array(keyCount + 1);
  for (const item of items) rows[keyOf(item) + 1]++;
  for (let key = 1; key <= keyCount; key++) rows[key] += rows[key - 1];
  tally.writes += items.length + keyCount;
  return rows;
}

/** Sorts in O(n + keyCount) with no comparison. Items with equal keys keep their order. */
export function countingSort(
  items: Int32Array,
  keyOf: (item: number) => number,
  keyCount: number,
  tally: Tally,
): Int32Array {
  const nextRow = firstRows(items, keyOf, keyCount, tally);
  const sorted = new Int32Array(items.length);
  for (const item of items) sorted[nextRow[keyOf(item)]++] = item;
  tally.writes += items.length;
  return sorted;
}
