// Kasai's LCP construction. From one suffix to the next in the text, the prefix shared with the row above shrinks by
// at most one, so the comparisons total O(n).

import { quantity } from '../display/quantity';
import { type Board, NONE } from './steps/board';
import type { Job } from './steps/job';
import type { Pseudocode, Step, Steps } from './steps/step';

export const KASAI: Pseudocode = {
  start: 'take the sorted suffixes; known = 0',
  rank: 'rank[p] = the row of suffix p',
  loop: 'for each position p, from the left:',
  top: '  if p is in the top row: its LCP is 0; otherwise',
  extend: '  match it with the row above, skipping known symbols; that length is its LCP, and known = LCP − 1',
  done: 'return the LCP array',
};

/** Returns, for each row of a finished array, the length of the prefix that it shares with the row above. */
export function* kasai({ symbols, tally, board }: Job, order: Int32Array): Steps<Int32Array> {
  const lcp = new Int32Array(order.length).fill(NONE);
  const ranks = new Int32Array(order.length);
  order.forEach((position, row) => (ranks[position] = row));
  tally.writes += 2 * order.length;
  if (board) {
    board.begin('Invert the array', { order, byRow: { LCP: (row) => (lcp[row] === NONE ? '' : String(lcp[row])) } });
    yield board
      .at('start')
      .step(
        'The LCP of a row is the length of the longest common prefix of its suffix and the one above. Visiting the ' +
          'suffixes in text order, not row by row, lets each reuse the work done for the one before.',
      );
    board.show({ byPosition: { Rank: (position) => board.number(ranks[position]) } });
    yield board
      .at('rank')
      .step('First note each suffix’s row, called its rank. It leads from a position to the suffix above.');
    board.begin('Visit the suffixes in text order');
  }

  let known = 0;
  for (const [position, row] of ranks.entries()) {
    if (row === 0) {
      lcp[row] = known = 0;
      if (!board) continue;
      yield board
        .at('top')
        .step(`Suffix ${board.number(position)} is in the first row. Nothing is above it, so its LCP is 0.`, {
          rows: [row],
          cells: { Rank: [position] },
        });
      continue;
    }
    const above = order[row - 1];
    let shared = known;
    while (position + shared < symbols.length && symbols[position + shared] === symbols[above + shared]) shared++;
    lcp[row] = shared;
    tally.comparisons += shared - known + 1;
    if (board) {
      const start =
        known === 0
          ? 'No match carries over from an earlier suffix, so compare them from the start'
          : `The previous suffix shared ${known + 1} symbols and this is that suffix less its first, so skip ${board.quote(position, known)} unread`;
      const found =
        shared === known
          ? `no ${known > 0 ? 'more ' : ''}symbols match`
          : `${board.quote(position + known, shared - known)} matches`;
      const compared = Array.from({ length: shared - known + 1 }, (_, i) => [position + known + i, above + known + i]);
      board.show({ sortedBy: (other) => (other === position || other === above ? shared : 0) });
      yield board
        .at('extend')
        .step(
          `Suffix ${board.number(position)} is in row ${board.number(row)}, below suffix ${board.number(above)}. ` +
            `${start}: ${found}, so the LCP is ${shared}.`,
          { rows: [row - 1, row], cells: { Rank: [position], Text: compared.flat() } },
        );
    }
    known = Math.max(0, shared - 1);
  }
  if (board) yield conclude(board, order, lcp);
  return lcp;
}

function conclude(board: Board, order: Int32Array, lcp: Int32Array): Step {
  const longest = Math.max(...lcp);
  const row = lcp.indexOf(longest);
  const copies = longest > 0 ? [order[row - 1], order[row]] : [];
  board.begin('Done', { sortedBy: (position) => lcp[order.indexOf(position)] });
  const meaning =
    longest > 0
      ? `The largest gives the longest repeat: ${board.quote(order[row], longest)}, ${quantity(longest, 'symbol')} long, at ${board.numbers(copies)}.`
      : 'No symbol repeats.';
  return board.at('done').step(`The LCP array is ${lcp.join(', ')}. ${meaning}`, {
    prefixes: copies.map((position) => [position, longest]),
    cells: { LCP: longest > 0 ? [row] : [] },
  });
}
