import type { Order } from './listing';
import type { Report } from './report';

/** The numbers of a report's entries, in an order. Ties go to the longer, and then to the earlier. */
export function ranked({ entries, copies }: Report, order: Order): Int32Array {
  const { length, period, firstCopy } = entries;
  const { document, start } = copies;
  const count = (entry: number): number => firstCopy[entry + 1] - firstCopy[entry];
  const rank = {
    saving: (entry: number) =>
      period[entry] > 0 ? count(entry) * (length[entry] - period[entry]) : (count(entry) - 1) * length[entry],
    length: (entry: number) => length[entry],
    copies: count,
    position: () => 0,
  }[order];
  const byPlace = (a: number, b: number): number => document[a] - document[b] || start[a] - start[b];
  const compare = (a: number, b: number): number =>
    rank(b) - rank(a) || (order === 'position' ? 0 : length[b] - length[a]) || byPlace(firstCopy[a], firstCopy[b]);
  return length.map((_, entry) => entry).sort(compare);
}
