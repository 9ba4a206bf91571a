// Prefix doubling, after Manber and Myers: O(log n) rounds, each a comparison sort of pairs of classes.

import { Classes } from './parts/classes';
import { type Board, NONE } from './steps/board';
import { type Job, positionsOf } from './steps/job';
import type { Pseudocode, Steps } from './steps/step';

export const DOUBLING: Pseudocode = {
  first: 'k = 1; class[p] = rank of the symbol at p',
  loop: 'while two positions share a class:',
  pair: '  pair[p] = (class[p], class[p + k])',
  sort: '  sort the positions by pair',
  number: '  number the different pairs from the top',
  double: '  class = those numbers; k = 2k',
  done: 'return the positions',
};

export function* doubling(job: Job): Steps<Int32Array> {
  const { symbols, tally, board } = job;
  const order = positionsOf(job).sort((a, b) => {
    tally.comparisons++;
    return symbols[a] - symbols[b];
  });
  tally.writes += order.length;
  const classes = new Classes(job, order);
  yield* classes.numberBySymbol();
  while (!classes.allDiffer) {
    if (board) yield* showPairs(board, classes, order);
    order.sort((a, b) => classes.comparePairs(a, b));
    tally.writes += order.length;
    if (board) {
      board.begin(`Length ${2 * classes.length}: sort the pairs`);
      yield board
        .at('sort')
        .step(
          `Sort the rows by pair: by its first class, then by its second. That sorts the suffixes by their first ` +
            `${2 * classes.length} symbols, without reading the text.`,
          { cells: { Pair: [...order.keys()] } },
        );
    }
    yield* classes.numberByPair();
  }
  yield* classes.conclude();
  return order;
}

function* showPairs(board: Board, classes: Classes, order: Int32Array): Steps {
  const { length } = classes;
  board.begin(`Length ${2 * length}: form the pairs`, { sortedBy: () => 2 * length });
  for (const [row, position] of order.entries()) {
    board.show({ byRow: { Pair: (other) => (other <= row ? classes.pair(board, order[other]) : '') } });
    const second = classes.secondHalf(position);
    const secondHalf =
      second === NONE
        ? 'nothing, written –, which sorts first'
        : `${board.quote(position + length, length)}, class ${board.number(second)} at position ${board.number(position + length)}`;
    yield board
      .at('pair')
      .step(
        `Suffix ${board.number(position)} starts with ${board.quote(position, length)}, class ` +
          `${board.number(classes.of[position])}. Then comes ${secondHalf}. So the pair ${classes.pair(board, position)} ` +
          `stands for ${board.quote(position, 2 * length)}.`,
        { prefixes: [[position, 2 * length]], cells: { Class: [position, position + length] } },
      );
  }
}
