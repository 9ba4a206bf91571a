// Sorts the cyclic shifts as one would sort any strings: O(n log n) comparisons, of up to n symbols each.

import { sortWithMarker } from './parts/end-marker';
import { mergeSort, SHIFTS, WHY_SHIFTS_NEED_MARKER } from './parts/merge-sort';
import { type Job, positionsOf } from './steps/job';
import type { Pseudocode, Steps } from './steps/step';

export const NAIVE: Pseudocode = {
  marker: 'end the text with a marker',
  list: 'list its n cyclic shifts',
  width: 'for width = 1, 2, 4, … below n:',
  runs: '  for each two runs of that width, until one is used up:',
  compare: '    read the first shift of each, up to a difference',
  take: '    take the one with the smaller symbol there',
  done: 'cut each shift after the marker',
};

export function naive(job: Job): Steps<Int32Array> {
  return sortWithMarker(job, sortShifts, WHY_SHIFTS_NEED_MARKER);
}

function* sortShifts(job: Job): Steps<Int32Array> {
  const { board } = job;
  if (board) {
    board.begin('List the cyclic shifts', { ...SHIFTS, order: positionsOf(job) });
    yield board
      .at('list')
      .step(
        'A suffix array lists the suffixes in dictionary order. A cyclic shift is a suffix with the rest of the text ' +
          'wrapped round behind it. The marker occurs once, so two shifts differ before either wraps, and sort just as ' +
          'their suffixes do. Sort them like any strings, by merge sort.',
      );
  }
  return yield* mergeSort(job, (a, b) => scan(job, a, b));
}

function* scan({ symbols, tally, board }: Job, a: number, b: number): Steps<number> {
  let shared = 0;
  while (symbols[a + shared] === symbols[b + shared]) shared++;
  tally.comparisons += shared;
  if (board) {
    const outcome =
      shared === 0 ? 'They differ at once.' : `They share ${board.quote(a, shared)}, all of which had to be read.`;
    yield board
      .at('compare')
      .step(
        `The smallest of both runs is at the head of one, so compare ${board.shift(a)} with ${board.shift(b)}, symbol by symbol. ${outcome}`,
        { prefixes: [a, b].map((position) => [position, shared + 1]) },
      );
  }
  return shared;
}
