import type { Order } from './described';
import type { Report } from './report';

/** The numbers of a report's repeats, in an order. Ties go to the longer, and then to the earlier. */
export function ranked({ repeats, copies }: Report, order: Order): Int32Array {
  const { length, score, firstCopy, omitted } = repeats;
  const { document, start } = copies;
  const count = (repeat: number): number => firstCopy[repeat + 1] - firstCopy[repeat] + omitted[repeat];
  const rank = {
    saving: (repeat: number) => score[repeat],
    length: (repeat: number) => length[repeat],
    copies: count,
    position: () => 0,
  }[order];
  const byPlace = (a: number, b: number): number => document[a] - document[b] || start[a] - start[b];
  const compare = (a: number, b: number): number =>
    rank(b) - rank(a) || (order === 'position' ? 0 : length[b] - length[a]) || byPlace(firstCopy[a], firstCopy[b]);
  return length.map((_, repeat) => repeat).sort(compare);
}
