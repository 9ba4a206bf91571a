// Kim, Sim, Park and Park's odd and even scheme: sort the 1st, 3rd, 5th… suffixes by recursion, derive the others,
// and merge. The merge follows the paper's idea of coupled pairs, but its details may differ from the paper's.

import { sortWithMarker } from '../parts/end-marker';
import { sortByFirstSymbol } from '../parts/first-symbol';
import { BY_NAMES, sortByNames } from '../parts/names';
import { nameTuples } from '../parts/tuples';
import { type Job, positionsOf } from '../steps/job';
import type { Pseudocode, Steps } from '../steps/step';
import { Half } from './half';
import { Merge } from './merge';

export const KSP: Pseudocode = {
  marker: 'end the text with a marker',
  odd: 'odd = the 1st, 3rd, 5th, … suffixes',
  radix: 'radix-sort them by their first two symbols',
  name: 'name those pairs in order',
  ...BY_NAMES,
  list: 'list the even suffixes by the odd one after each',
  'first-symbol': 'counting-sort them by first symbol',
  lcp: 'find each half’s LCP array, with range minima',
  start: 'split both halves on the first symbol; couple or settle',
  stages: 'for k = 1, 2, …, for each pair that waits for stage k:',
  decide: '  look up, one symbol on, if it agrees on k symbols',
  settle: '  if not: settle one class before the other',
  split: '  if so: split both on the next symbol, and',
  couple: '    couple the parts with equal symbols',
  alone: '    settle the others',
  done: 'return the array',
};

export function ksp(job: Job): Steps<Int32Array> {
  return sortWithMarker(job, sortMarked, 'The merge needs any two suffixes to differ before either ends.');
}

/** The last symbol must occur only once. A string of names keeps that, since the last pair holds that symbol. */
function* sortMarked(job: Job): Steps<Int32Array> {
  const { symbols, board } = job;
  if (symbols.length === 1) return Int32Array.of(0);
  const odd = yield* sortOdd(job);
  const even = yield* sortEven(job, odd);
  const order = yield* new Merge(job, new Half(job, 'Odd', odd), new Half(job, 'Even', even)).run();
  if (board) yield board.conclude(order, 'No pair waits, so every class is settled.');
  return order;
}

/** "Odd" counts from 1, as the paper does. */
const isOdd = (position: number): boolean => position % 2 === 0;
const HALVES = { Half: (position: number): string => (isOdd(position) ? 'O' : 'E') };

function* sortOdd(job: Job): Steps<Int32Array> {
  const { board } = job;
  const positions = positionsOf(job).filter(isOdd);
  if (board) {
    board.begin('Take the odd suffixes', { heading: 'Odd', order: positions, byPosition: HALVES, sortedBy: () => 2 });
    yield board
      .at('odd')
      .step(
        'Call the 1st, 3rd, 5th, … suffixes odd (O), and the others even (E). Read two symbols at a time, the odd ones ' +
          'are all the suffixes of a text half as long, so a recursion can sort them. First each pair needs a name.',
      );
  }
  return yield* sortByNames(job, positions, yield* nameTuples(job, positions, 'pair', HALVES), sortMarked);
}

function* sortEven(job: Job, odd: Int32Array): Steps<Int32Array> {
  const { symbols, tally, board } = job;
  const last = symbols.length - 1;
  const followed = odd.filter((position) => position > 0).map((position) => position - 1);
  const listed = isOdd(last) ? followed : Int32Array.from([last, ...followed]);
  tally.writes += listed.length;
  if (board) {
    board.begin('Sort the even suffixes', {
      heading: 'Even',
      order: listed,
      byPosition: HALVES,
      byRow: {},
      sortedBy: () => Infinity,
    });
    yield board
      .at('list')
      .step(
        `An even suffix is one symbol and then an odd suffix, and those are sorted: ${board.numbers(odd)}. So taking the ` +
          'position before each lists the even suffixes in order of all but their first symbol.' +
          (isOdd(last) ? '' : ` Nothing follows suffix ${board.number(last)}, so it goes first.`),
      );
  }
  return yield* sortByFirstSymbol(job, listed, 'the even half');
}
