// Sorts the suffixes as one would sort any strings: O(n log n) comparisons, of up to n symbols each.

import { mergeSort } from './parts/merge-sort';
import { type Job, positionsOf } from './steps/job';
import type { Steps } from './steps/step';

export function* naive(job: Job): Steps<Int32Array> {
  const { board } = job;
  if (board) {
    board.begin('List the suffixes', { order: positionsOf(job) });
    yield board.step(
      'A suffix is the text from one position to the end, and is known by that position. The suffix array lists the ' +
        'suffixes in dictionary order. Start with them in text order, and sort them like any strings, by merge sort.',
    );
  }
  return yield* mergeSort(job, (a, b) => scan(job, a, b));
}

function* scan({ symbols, tally, board }: Job, a: number, b: number): Steps<number> {
  const most = symbols.length - Math.max(a, b);
  let shared = 0;
  while (shared < most && symbols[a + shared] === symbols[b + shared]) shared++;
  tally.comparisons += shared;
  if (board) {
    const finding =
      shared === 0 ? 'They differ at once.' : `They share ${board.quote(a, shared)}, all of which had to be read.`;
    yield board.step(`Compare ${board.suffix(a)} with ${board.suffix(b)}, symbol by symbol. ${finding}`, {
      prefixes: [a, b].map((position) => [position, shared + 1]),
    });
  }
  return shared;
}
