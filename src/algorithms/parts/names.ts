import { quantity } from '../../display/quantity';
import { type Job, subJob } from '../steps/job';
import type { Steps } from '../steps/step';

export type Sort = (job: Job) => Steps<Int32Array>;

/**
 * Sorts the suffixes at `positions`, given the name of the substring at each. The names, read in the order of
 * `positions`, must make a string whose suffixes sort as those do. `sort` is the caller, for the recursion.
 */
export function* sortByNames(
  job: Job,
  positions: Int32Array,
  nameOf: Int32Array,
  nameCount: number,
  sort: Sort,
): Steps<Int32Array> {
  const { tally, board } = job;
  const names = positions.map((position) => nameOf[position]);
  tally.writes += 2 * names.length;
  const reads = board && { cells: { Name: [...positions] } };

  if (nameCount === names.length) {
    const sorted = new Int32Array(names.length);
    for (const position of positions) sorted[nameOf[position]] = position;
    if (board) {
      yield board.step(
        `No name occurs twice, so no recursion is needed: the names alone put these suffixes in the order ${board.numbers(sorted)}.`,
        reads,
      );
    }
    return sorted;
  }

  if (board) {
    board.begin('Recurse');
    yield board.step(
      `There are ${names.length} substrings but only ${quantity(nameCount, 'name')}, so some suffixes still tie. The names ` +
        `at positions ${board.numbers(positions)} make a shorter text, ${board.numbers(names)}, whose suffixes sort ` +
        'just as these do. Sort it with the same algorithm, one level down.',
      reads,
    );
  }
  const order = yield* sort(subJob(job, names, nameCount));
  const sorted = order.map((index) => positions[index]);
  if (board) {
    board.begin('Return from the recursion');
    yield board.step(
      `The level below gave the order ${board.numbers(order)}. Its positions stand for positions ` +
        `${board.numbers(positions)} here, so these suffixes sort as ${board.numbers(sorted)}.`,
      reads,
    );
  }
  return sorted;
}
