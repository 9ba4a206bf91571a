// Prefix doubling in O(n) a round. The previous order already sorts the second halves of the pairs, so one stable
// counting sort by first halves sorts the pairs.

import { Classes } from './parts/classes';
import { countingSort, firstRows } from './parts/counting-sort';
import { NONE } from './steps/board';
import { type Job, positionsOf } from './steps/job';
import type { Pseudocode, Steps } from './steps/step';

export const RADIX_DOUBLING: Pseudocode = {
  first: 'k = 1; class[p] = rank of the symbol at p',
  loop: 'while two positions share a class:',
  short: '  queue the last k positions',
  queue: '  for each p, from the top row: queue p − k',
  reserve: '  reserve rows for each class',
  deal: '  for each p in the queue: take the next row of class[p]',
  number: '  number the different pairs (class[p], class[p + k])',
  double: '  class = those numbers; k = 2k',
  done: 'return the positions',
};

export function* radixDoubling(job: Job): Steps<Int32Array> {
  const { symbols, alphabetSize, tally } = job;
  const order = countingSort(positionsOf(job), (position) => symbols[position], alphabetSize, tally);
  const classes = new Classes(job, order);
  yield* classes.numberBySymbol();
  while (!classes.allDiffer) {
    const queue = yield* queueBySecondHalf(job, classes, order);
    yield* dealByFirstHalf(job, classes, queue, order);
    yield* classes.numberByPair();
  }
  yield* classes.conclude();
  return order;
}

function* queueBySecondHalf({ tally, board }: Job, { length }: Classes, order: Int32Array): Steps<Int32Array> {
  const queue = new Int32Array(order.length).fill(NONE);
  let queued = 0;
  for (let position = order.length - length; position < order.length; position++) queue[queued++] = position;
  if (board) {
    board.begin(`Length ${2 * length}: order by second half`, { byRow: { Queue: (row) => board.cell(queue[row]) } });
    yield board
      .at('short')
      .step(
        `A prefix of ${2 * length} symbols is two halves of ${length}, so a pair of classes describes it. Queue the ` +
          `suffixes by second half. Those with none go first, as a shorter string sorts first: ${board.numbers(queue.subarray(0, queued))}.`,
      );
  }
  for (const [row, half] of order.entries()) {
    if (half < length) continue;
    queue[queued++] = half - length;
    if (!board) continue;
    yield board
      .at('queue')
      .step(
        `Row ${board.number(row)} starts with ${board.quote(half, length)}, at position ${board.number(half)}. That is ` +
          `the second half of suffix ${board.number(half)} − ${length} = ${board.number(half - length)}, which joins the ` +
          'queue. The rows are sorted, so the queue comes out sorted by second half.',
        { rows: [row], prefixes: [[half, length]] },
      );
  }
  tally.writes += queued;
  return queue;
}

function* dealByFirstHalf({ tally, board }: Job, classes: Classes, queue: Int32Array, order: Int32Array): Steps {
  const nextRow = firstRows(queue, (position) => classes.of[position], classes.count, tally);
  if (board) {
    const classOfRow = order.map((position) => classes.of[position]);
    order.fill(NONE);
    board.begin(`Length ${2 * classes.length}: counting sort by first half`, {
      byRow: { Queue: (row) => board.cell(queue[row]), Pair: (row) => classes.pair(board, order[row]) },
      groupOf: (row) => classOfRow[row],
      pointer: (row) => (nextRow[classOfRow[row]] === row ? `next of class ${board.number(classOfRow[row])}` : ''),
      sortedBy: () => 2 * classes.length,
    });
    yield board
      .at('reserve')
      .step(
        'Empty the array, and count the suffixes in each class. The first half decides first, so each class keeps a ' +
          'block of rows to itself, and the counts say where each block starts.',
      );
  }
  for (const [place, position] of queue.entries()) {
    const row = nextRow[classes.of[position]]++;
    order[row] = position;
    tally.writes++;
    if (!board) continue;
    yield board
      .at('deal')
      .step(
        `Next in the queue is suffix ${board.number(position)}. Its first half ${board.quote(position, classes.length)} ` +
          `has class ${board.number(classes.of[position])}, so it takes that class’s next free row, ${board.number(row)}. ` +
          'Within a class, the queue’s order by second half is kept.',
        { cells: { Queue: [place], Class: [position] } },
      );
  }
}
