import { quantity } from '../../display/quantity';
import type { Board } from '../steps/board';
import { type Job, subJob } from '../steps/job';
import type { Step, Steps } from '../steps/step';

export type Sort = (job: Job) => Steps<Int32Array>;

/** The name of the substring at each position that has one. Names compare as their substrings do. */
export interface Names {
  nameOf: Int32Array;
  nameCount: number;
}

/**
 * Sorts the suffixes at `positions`. Their names, read in the order of `positions`, must make a string whose suffixes
 * sort as those do. `sort` is the caller, for the recursion.
 */
export function* sortByNames(
  job: Job,
  positions: Int32Array,
  { nameOf, nameCount }: Names,
  sort: Sort,
): Steps<Int32Array> {
  const { tally, board } = job;
  const names = positions.map((position) => nameOf[position]);
  tally.writes += 2 * names.length;

  if (nameCount === names.length) {
    const sorted = new Int32Array(names.length);
    for (const position of positions) sorted[nameOf[position]] = position;
    if (board) yield explainUniqueNames(board, sorted);
    return sorted;
  }

  if (board) yield explainRecursion(board, positions, names);
  const order = yield* sort(subJob(job, names, nameCount));
  const sorted = order.map((index) => positions[index]);
  if (board) yield explainReturn(board, positions, sorted);
  return sorted;
}

export function explainUniqueNames(board: Board, sorted: Int32Array): Step {
  return board
    .at('unique')
    .step(
      `No name occurs twice, so no recursion is needed: the names alone put these suffixes in the order ${board.numbers(sorted)}.`,
      { cells: { Name: [...sorted] } },
    );
}

export function explainRecursion(board: Board, positions: Int32Array, names: Int32Array, more = ''): Step {
  board.begin('Recurse');
  return board
    .at('recurse')
    .step(
      `There are ${names.length} substrings but only ${quantity(new Set(names).size, 'name')}, so some suffixes still tie. ` +
        `The names at positions ${board.numbers(positions)} make a shorter text, ${board.numbers(names)}, whose suffixes ` +
        `sort just as these do. Sort it with the same algorithm, one level down.${more}`,
      { cells: { Name: [...positions] } },
    );
}

export function explainReturn(board: Board, positions: Int32Array, sorted: Int32Array): Step {
  const order = sorted.map((position) => positions.indexOf(position));
  board.begin('Return from the recursion');
  return board
    .at('recurse')
    .step(
      `The level below gave the order ${board.numbers(order)}. Its positions stand for positions ` +
        `${board.numbers(positions)} here, so these suffixes sort as ${board.numbers(sorted)}.`,
      { cells: { Name: [...positions] } },
    );
}

/** The lines of pseudocode that the steps above carry out. */
export const BY_NAMES = {
  unique: 'if all names differ: they give the order',
  recurse: 'otherwise: recurse on the string of names',
};
