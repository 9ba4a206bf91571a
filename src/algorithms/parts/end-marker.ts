import { END_MARKER, type Job, withEndMarker } from '../steps/job';
import type { Steps } from '../steps/step';
import type { Sort } from './names';

/** Runs a sort that needs an end marker, adding one temporarily if the text has none. `why` tells the student why. */
export function* sortWithMarker(job: Job, sort: Sort, why: string): Steps<Int32Array> {
  if (job.symbols.at(-1) === END_MARKER) return yield* sort(job);

  const symbols = withEndMarker(job.symbols);
  const board = job.board?.over(symbols);
  if (board) {
    const last = symbols.length - 1;
    board.begin('Add an end marker');
    yield board.at('marker').step(`${why} So append ${board.quote(last)}, which is smaller than all others, for now.`, {
      cells: { Text: [last] },
    });
  }
  const order = (yield* sort({ ...job, symbols, board })).subarray(1);
  if (job.board) yield job.board.conclude(order, 'The end marker is no part of the text, so drop its row at the top.');
  return order;
}
