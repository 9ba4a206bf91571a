import type { Order } from './described';
import type { Report } from './report';

/** The indices of a report's findings, sorted by `order`. Ties go to the longer, then by precedence, and then to the earlier. */
export function ranked({ findings, copies }: Report, order: Order): Int32Array {
  const { length, score, firstCopy, omitted, precedence } = findings;
  const { document, start } = copies;
  const count = (finding: number): number => firstCopy[finding + 1] - firstCopy[finding] + omitted[finding];
  const rank = {
    saving: (finding: number) => score[finding],
    length: (finding: number) => length[finding],
    copies: count,
    position: () => 0,
  }[order];
  const byPlace = (a: number, b: number): number => document[a] - document[b] || start[a] - start[b];
  const compare = (a: number, b: number): number =>
    rank(b) - rank(a) ||
    (order === 'position' ? 0 : length[b] - length[a] || precedence[a] - precedence[b]) ||
    byPlace(firstCopy[a], firstCopy[b]);
  return length.map((_, finding) => finding).sort(compare);
}
