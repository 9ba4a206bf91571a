import type { Job } from '../steps/job';
import type { Steps } from '../steps/step';
import { countingSort } from './counting-sort';

/** Finishes sorting suffixes that are listed in order of all but their first symbol. `what` names them. */
export function* sortByFirstSymbol(job: Job, listed: Int32Array, what: string): Steps<Int32Array> {
  const { symbols, alphabetSize, tally, board } = job;
  const order = countingSort(listed, (position) => symbols[position], alphabetSize, tally);
  if (board) {
    const Key = (row: number): string => board.spell(symbols[order[row]]);
    board.at('first-symbol').show({ order, byRow: { Key } });
    yield board.step(
      `One counting sort by first symbol finishes ${what}, since ties stay in the order of what follows.`,
      {
        prefixes: Array.from(order, (position) => [position, 1]),
      },
    );
  }
  return order;
}
