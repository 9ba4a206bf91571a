// What DC3 and Kim–Sim–Park–Park share: sorting and naming the first few symbols of some suffixes.

import { type Layout, NONE } from '../steps/board';
import { type Job, keyAt } from '../steps/job';
import type { Steps } from '../steps/step';
import { countingSort } from './counting-sort';
import type { Names } from './names';

const WIDTHS = { pair: 2, triple: 3 };
type Tuple = keyof typeof WIDTHS;

/** Names the tuple at each of some positions. `byPosition` holds the caller's tracks, which stay on the board. */
export function* nameTuples(
  job: Job,
  positions: Int32Array,
  tuple: Tuple,
  byPosition: Layout['byPosition'],
): Steps<Names> {
  const { symbols, tally, board } = job;
  const width = WIDTHS[tuple];
  const order = yield* sortTuples(job, positions, tuple);
  const nameOf = new Int32Array(symbols.length + 1).fill(NONE);
  const offsets = Array.from({ length: width }, (_, offset) => offset);
  let nameCount = 0;
  board?.at('name').begin(`Name the ${tuple}s`, {
    byPosition: { ...byPosition, Name: (position) => board.cell(nameOf[position]) },
    byRow: { 'Its name': (row) => board.cell(nameOf[order[row]]) },
  });
  for (const [row, position] of order.entries()) {
    const tied = row > 0 && offsets.every((i) => keyAt(job, position + i) === keyAt(job, order[row - 1] + i));
    if (!tied) nameCount++;
    nameOf[position] = nameCount - 1;
    tally.comparisons++;
    tally.writes++;
    if (!board) continue;
    const verdict = tied
      ? 'equals the one above, so it shares'
      : `is ${row === 0 ? 'the smallest' : 'new'}, so it gets`;
    yield board.step(
      `The ${tuple} at position ${board.number(position)}, ${board.quote(position, width)}, ${verdict} name ` +
        `${board.number(nameCount - 1)}. Names compare as their ${tuple}s do, so one name can stand for ${width} symbols.`,
      { prefixes: Array.from(order.subarray(Math.max(0, row - 1), row + 1), (p) => [p, width]) },
    );
  }
  board?.show({ byRow: {} });
  return { nameOf, nameCount };
}

function* sortTuples(job: Job, positions: Int32Array, tuple: Tuple): Steps<Int32Array> {
  const { symbols, alphabetSize, tally, board } = job;
  const last = WIDTHS[tuple] - 1;
  let order = positions;
  for (let offset = last; offset >= 0; offset--) {
    order = countingSort(order, (position) => keyAt(job, position + offset), alphabetSize + 1, tally);
    if (!board) continue;
    const place = ['first', 'second', 'third'][offset];
    const Key = (row: number): string =>
      keyAt(job, order[row] + offset) ? board.spell(symbols[order[row] + offset]) : '–';
    board.at('radix').begin(`Radix sort the ${tuple}s`, { order, byRow: { Key } });
    const effect =
      offset === last
        ? 'Radix sort starts from the last symbol, so that each later pass can overrule it. One past the end, written –, sorts first.'
        : `Ties keep their order, so the rows are now sorted by ${offset === 0 ? `their whole ${tuple}s` : 'the last two symbols'}.`;
    yield board.step(`Counting-sort the rows by the ${place} symbol of each ${tuple}. ${effect}`, {
      cells: { Text: Array.from(order, (position) => position + offset) },
    });
  }
  return order;
}
