// SA-IS, after Nong, Zhang and Chan. Only the leftmost S-type suffixes (LMS) are sorted by recursion, and two scans
// induce the rest. `src/kernel` is its tuned form.

import { Induction } from './parts/induction';
import { sortSeeds } from './parts/seeds';
import { END_MARKER, type Job, positionsOf, withEndMarker } from './steps/job';
import type { Steps } from './steps/step';

export function* saIs(job: Job): Steps<Int32Array> {
  if (job.symbols.at(-1) === END_MARKER) return yield* sortMarked(job);

  const symbols = withEndMarker(job.symbols);
  const board = job.board?.over(symbols);
  if (board) {
    board.begin('Add an end marker');
    yield board.step(
      `SA-IS needs the text to end in a symbol smaller than all others. Append ${board.quote(symbols.length - 1)} for now.`,
      { cells: { Text: [symbols.length - 1] } },
    );
  }
  const order = (yield* sortMarked({ ...job, symbols, board })).subarray(1);
  if (job.board) yield job.board.conclude(order, 'Drop the end marker, and its row at the top.');
  return order;
}

/** The last symbol must be smaller than all others. A string of names keeps that, since the marker is LMS. */
function* sortMarked(job: Job): Steps<Int32Array> {
  const { symbols, board } = job;
  const induction = new Induction(job, 'S');
  const { types } = induction;
  yield* induction.classify();

  const isLms = (position: number): boolean =>
    position === symbols.length - 1 || (types[position] === 'S' && types[position - 1] === 'L');
  const positions = positionsOf(job).filter(isLms);
  if (board) {
    board.begin('Find the LMS suffixes');
    yield board.step(
      'An S-type just after an L-type is called leftmost S-type, or LMS. No two are neighbours, so at most half the ' +
        'suffixes are LMS.',
      { cells: { Type: [...positions].flatMap((position) => [position - 1, position]) } },
    );
  }
  const sorted = yield* sortSeeds(induction, { kind: 'LMS', type: 'S', positions }, sortMarked);

  board?.begin('Finish: place the LMS suffixes');
  const why =
    'Empty the array, and put the LMS suffixes back in their true order. The same two scans will now sort everything.';
  yield* induction.place(sorted, 'S', why);
  for (const type of ['L', 'S'] as const) {
    board?.begin(`Finish: induce the ${type}-types`);
    yield* induction.induce(type);
  }
  if (board) yield board.conclude(induction.order, 'The LMS suffixes have ordered the L-types, and those the S-types.');
  return induction.order;
}
