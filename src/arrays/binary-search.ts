/** The first integer from `from` up to `to` for which `holds` is true, or `to`. Once true, it must stay true. */
export function firstWhere(from: number, to: number, holds: (i: number) => boolean): number {
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (holds(middle)) to = middle;
    else from = middle + 1;
  }
  return from;
}

/** The index of the last entry of a sorted array that is at most `value`, or -1. */
export function lastAtMost(sorted: Int32Array, value: number): number {
  let from = 0;
  let to = sorted.length;
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (sorted[middle] > value) to = middle;
    else from = middle + 1;
  }
  return from - 1;
}
