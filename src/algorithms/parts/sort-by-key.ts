import type { Tally } from '../steps/job';

/** From this many items on, quicksort takes over from insertion sort. */
export const QUICKSORT_FROM = 15;

/** Sorts `keys` in place, and moves `items` with them. */
export function sortByKey(items: Int32Array, keys: Int32Array, tally: Tally): void {
  const swap = (i: number, j: number): void => {
    [items[i], items[j]] = [items[j], items[i]];
    [keys[i], keys[j]] = [keys[j], keys[i]];
    tally.writes += 2;
  };
  const compare = (i: number, key: number): number => {
    tally.comparisons++;
    return keys[i] - key;
  };

  const ranges = [[0, items.length]];
  let seed = 1;
  for (let range = ranges.pop(); range; range = ranges.pop()) {
    const [from, to] = range;
    if (to - from < QUICKSORT_FROM) {
      for (let i = from + 1; i < to; i++) for (let j = i; j > from && compare(j - 1, keys[j]) > 0; j--) swap(j - 1, j);
      continue;
    }
    // Periodic text gives keys in regular patterns, which defeat a pivot from a fixed place. The generator is
    // Park and Miller's, so that every run counts the same operations.
    seed = (seed * 48_271) % 0x7fff_ffff;
    const pivot = keys[from + (seed % (to - from))];
    // Periodic text also gives many equal keys, so the partition is three-way: [less, greater) equals the pivot.
    let [less, next, greater] = [from, from, to];
    while (next < greater) {
      const difference = compare(next, pivot);
      if (difference < 0) swap(less++, next++);
      else if (difference > 0) swap(next, --greater);
      else next++;
    }
    ranges.push([from, less], [greater, to]);
  }
}
