// SA-IS, after Nong, Zhang and Chan. Only the leftmost S-type suffixes (LMS) are sorted by recursion, and two scans
// induce the rest. `src/kernel` is its tuned form.

import { sortWithMarker } from './parts/end-marker';
import { Induction } from './parts/induction';
import { BY_NAMES } from './parts/names';
import { sortSeeds } from './parts/seeds';
import { type Job, positionsOf } from './steps/job';
import type { Pseudocode, Steps } from './steps/step';

export const SA_IS: Pseudocode = {
  marker: 'end the text with a marker',
  classify: 'classify each suffix as S or L, from the right',
  choose: 'LMS = each S-type just after an L-type',
  buckets: 'reserve a bucket for each first symbol',
  scatter: 'put the LMS suffixes in their buckets',
  'first-scan': 'scan down, to induce the L-types',
  'second-scan': 'scan up, to induce the S-types',
  name: 'name the substrings between LMS positions',
  ...BY_NAMES,
  place: 'put the LMS suffixes in their buckets, in order',
  'finish-L': 'scan down, to induce the L-types',
  'finish-S': 'scan up, to induce the S-types',
  done: 'return the array',
};

export function saIs(job: Job): Steps<Int32Array> {
  return sortWithMarker(
    job,
    sortMarked,
    'The first scan needs a suffix to start from whose row is known: the top one.',
  );
}

/** The last symbol must be smaller than all others. A string of names keeps that, since the marker is LMS. */
function* sortMarked(job: Job, order: Int32Array = new Int32Array(job.symbols.length)): Steps<Int32Array> {
  const { symbols, board } = job;
  if (symbols.length === 1) return order;
  const induction = new Induction(job, order, 'S');
  yield* induction.classify();

  const isSeed = (position: number): boolean =>
    position > 0 && induction.typeAt(position) === 'S' && induction.typeAt(position - 1) === 'L';
  if (board) {
    board.begin('Find the LMS suffixes');
    yield board
      .at('choose')
      .step(
        'An S-type just after an L-type is called leftmost S-type, or LMS. Each run of L-types ends at one, so these are ' +
          'enough to induce the L-types. No two are neighbours, so at most half the suffixes are LMS.',
        { cells: { Type: [...positionsOf(job).filter(isSeed)].flatMap((position) => [position - 1, position]) } },
      );
  }
  const count = yield* sortSeeds(induction, { kind: 'LMS', type: 'S', isSeed }, sortMarked);

  board?.at('place').begin('Finish: place the LMS suffixes');
  const why =
    'The LMS suffixes are in their true order, so from their buckets the same two scans will sort everything.';
  yield* induction.placeSorted(count, 'S', why);
  for (const type of ['L', 'S'] as const) {
    board?.at(`finish-${type}`).begin(`Finish: induce the ${type}-types`);
    yield* induction.induce(type);
  }
  if (board) yield board.conclude(order, 'The LMS suffixes have ordered the L-types, and those the S-types.');
  return order;
}
