// Ko and Aluru's induced sorting. The rarer of the two types is sorted, by recursion on at most half the text, and
// one scan induces the other. There is no end marker, and the recursion works inside the result.

import { Induction } from './parts/induction';
import { BY_NAMES } from './parts/names';
import { sortSeeds } from './parts/seeds';
import { type Job, positionsOf } from './steps/job';
import type { Pseudocode, Steps } from './steps/step';

export const KO_ALURU: Pseudocode = {
  classify: 'classify each suffix as S or L, from the right',
  choose: 'choose the type that has fewer suffixes',
  buckets: 'reserve a bucket for each first symbol',
  scatter: 'put the chosen suffixes in their buckets',
  'first-scan': 'scan, to induce the other type',
  'second-scan': 'scan back, to induce the chosen type again',
  name: 'name the substrings between chosen positions',
  ...BY_NAMES,
  place: 'put the chosen suffixes in their buckets, in order',
  finish: 'scan, to induce the other type',
  done: 'return the array',
};

export function* koAluru(job: Job, order: Int32Array = new Int32Array(job.symbols.length)): Steps<Int32Array> {
  const { symbols, board } = job;
  if (symbols.length === 0) return order;
  const induction = new Induction(job, order, 'L');
  yield* induction.classify();

  let smallCount = 0;
  for (const position of symbols.keys()) if (induction.typeAt(position) === 'S') smallCount++;
  const [type, other] = 2 * smallCount <= symbols.length ? (['S', 'L'] as const) : (['L', 'S'] as const);
  const isSeed = (position: number): boolean => induction.typeAt(position) === type;
  if (board) {
    board.begin('Choose a type');
    yield board
      .at('choose')
      .step(
        `Count the types: ${smallCount} S and ${symbols.length - smallCount} L. The order of either gives the order of ` +
          `the other, so choose the ${type}-types, which are at most half.` +
          (smallCount === 0 ? ' There are none, so only the L-types remain to be placed.' : ''),
        { cells: { Type: [...positionsOf(job).filter(isSeed)] } },
      );
  }

  if (smallCount > 0) {
    const count = yield* sortSeeds(induction, { kind: 'chosen', type, isSeed }, koAluru);
    board?.at('place').begin('Finish: place the chosen suffixes');
    yield* induction.placeSorted(
      count,
      type,
      'The chosen suffixes are in their true order, so their rows will be final.',
    );
  } else if (board) {
    yield* induction.showBuckets(board);
  }
  board?.at('finish').begin(`Finish: induce the ${other}-types`);
  yield* induction.induce(other);
  if (board) yield board.conclude(order, `The sorted ${type}-types have put every ${other}-type in its place.`);
  return order;
}
