// Finds a pattern in a finished array. The suffixes that start with it are neighbours, so two binary searches find
// them all, in O(m log n).

import { quantity } from '../display/quantity';
import { NONE } from './steps/board';
import type { Job } from './steps/job';
import type { Pseudocode, Steps } from './steps/step';

export const SEARCH: Pseudocode = {
  start: 'take the sorted suffixes, and a pattern',
  begin: 'from = first row not smaller than the pattern:',
  'halve-begin': '  compare the middle row, and keep one half',
  end: 'to = first row whose start is larger than it:',
  'halve-end': '  compare the middle row, and keep one half',
  done: 'return the rows from “from” to just before “to”',
};

/** Returns the rows [from, to) that start with the job's pattern. An empty pattern occurs nowhere. */
export function* search(job: Job, order: Int32Array): Steps<[from: number, to: number]> {
  const { pattern, board } = job;
  board?.at('start').begin('The finished array', { order, sortedBy: () => pattern.length });
  if (pattern.length === 0) {
    if (board) yield board.step('Type a pattern to search for. An empty one occurs nowhere.');
    return [0, 0];
  }
  if (board) {
    yield board.step(
      `Wherever ${quotePattern(job)} occurs, a suffix starts with it. The array is sorted, so those suffixes are in ` +
        'neighbouring rows. One binary search finds where they begin, and another where they end.',
    );
  }
  const from = yield* findBound(job, order, 0, 'begin');
  const to = yield* findBound(job, order, from, 'end');
  if (board) {
    const matches = order.subarray(from, to);
    const isMatch = (row: number): boolean => row >= from && row < to;
    board.at('done').begin('Done', { groupOf: isMatch, pointer: (row) => (isMatch(row) ? 'match' : '') });
    const rows =
      to - from === 1 ? `row ${board.number(from)}` : `rows ${board.number(from)} to ${board.number(to - 1)}`;
    yield board.step(
      from === to
        ? `Both searches end at the same place, so ${quotePattern(job)} does not occur.`
        : `${quotePattern(job)} is at the start of ${rows}, so it occurs ${quantity(matches.length, 'time')}, at position${to - from > 1 ? 's' : ''} ${board.numbers(matches)}.`,
      { prefixes: Array.from(matches, (position) => [position, pattern.length]) },
    );
  }
  return [from, to];
}

function* findBound(job: Job, order: Int32Array, start: number, side: 'begin' | 'end'): Steps<number> {
  const { pattern, board } = job;
  let [low, high] = [start, order.length];
  const isOpen = (row: number): boolean => row >= low && row < high;
  if (board) {
    board.begin(`Find where the matches ${side}`, {
      groupOf: isOpen,
      pointer: (row) => (isOpen(row) ? 'in question' : ''),
    });
    yield board
      .at(side)
      .step(
        `Look for the first row whose start is ${side === 'begin' ? 'not smaller' : 'larger'} than ${quotePattern(job)}. ` +
          'Each look at the middle row halves the rows in question.',
      );
  }
  while (low < high) {
    const middle = (low + high) >> 1;
    const { difference, read } = compare(job, order[middle]);
    const below = difference < 0 || (difference === 0 && side === 'end');
    if (below) low = middle + 1;
    else high = middle;
    if (!board) continue;
    const relation = difference === 0 ? 'equal to' : difference < 0 ? 'smaller than' : 'larger than';
    const place = low < order.length ? `just above row ${board.number(low)}` : 'after the last row';
    yield board
      .at(`halve-${side}`)
      .step(
        `The middle row, ${board.number(middle)}, starts with ${board.quote(order[middle], pattern.length)}, which is ` +
          `${relation} ${quotePattern(job)}. So the matches ${side} ${below ? 'below' : 'above'} it` +
          (low < high ? '.' : `, and no row is left in question: they ${side} ${place}.`),
        { rows: [middle], prefixes: [[order[middle], read]] },
      );
  }
  return low;
}

/** Compares the start of a suffix with the pattern, and says how many symbols that read. */
function compare({ symbols, pattern, tally }: Job, position: number): { difference: number; read: number } {
  let [difference, read] = [0, 0];
  for (; difference === 0 && read < pattern.length; read++)
    difference = (symbols[position + read] ?? NONE) - pattern[read];
  tally.comparisons += read;
  return { difference, read };
}

function quotePattern({ pattern, board }: Job): string | undefined {
  return board?.over(pattern).quote(0, pattern.length);
}
