// Ko and Aluru's induced sorting. The rarer of the two types is sorted, by recursion on at most half the text, and
// one scan induces the other. There is no end marker.

import { Induction } from './parts/induction';
import { sortSeeds } from './parts/seeds';
import { type Job, positionsOf } from './steps/job';
import type { Steps } from './steps/step';

export function* koAluru(job: Job): Steps<Int32Array> {
  const { symbols, board } = job;
  if (symbols.length === 0) return new Int32Array(0);
  const induction = new Induction(job, 'L');
  yield* induction.classify();

  const smallCount = induction.types.filter((type) => type === 'S').length;
  const [type, other] = 2 * smallCount <= symbols.length ? (['S', 'L'] as const) : (['L', 'S'] as const);
  const positions = positionsOf(job).filter((position) => induction.types[position] === type);
  if (board) {
    board.begin('Choose a type');
    yield board.step(
      `Count the types: ${smallCount} S and ${symbols.length - smallCount} L. The order of either gives the order of ` +
        `the other, so choose the ${type}-types, which are at most half.` +
        (positions.length === 0 ? ' There are none, so only the L-types remain to be placed.' : ''),
      { cells: { Type: [...positions] } },
    );
  }

  if (positions.length > 0) {
    const sorted = yield* sortSeeds(induction, { kind: 'chosen', type, positions }, koAluru);
    board?.begin('Finish: place the chosen suffixes');
    const why = `Empty the array, and put the chosen suffixes back in their true order. These rows are final.`;
    yield* induction.place(sorted, type, why);
  } else if (board) {
    yield* induction.showBuckets(board);
  }
  board?.begin(`Finish: induce the ${other}-types`);
  yield* induction.induce(other);
  if (board)
    yield board.conclude(induction.order, `The sorted ${type}-types have put every ${other}-type in its place.`);
  return induction.order;
}
