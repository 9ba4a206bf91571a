// The longest common substring of two strings. In the suffix array of both, joined, it is the longest prefix shared by
// two neighbours that come from different strings.

import { quantity } from '../display/quantity';
import { kasai } from './kasai';
import { saIs } from './sa-is';
import type { Board } from './steps/board';
import { END_MARKER, type Job, unwatched } from './steps/job';
import { finish, type Pseudocode, type Step, type Steps } from './steps/step';

export const LCS: Pseudocode = {
  join: 'join A and B, with a separator between them',
  sort: 'sort the suffixes of the joined text',
  lcp: 'find the LCP of each row with the row above',
  scan: 'for each row and the row above:',
  skip: '  if they are not one from A and one from B: skip them',
  shorter: '  if their LCP is no longer than the best: keep the best',
  better: '  otherwise: it is the new best',
  done: 'return the best',
};

/** The separator sorts just after the end marker, and the symbols of both strings move up to make room. */
const SEPARATOR = END_MARKER + 1;

export interface CommonSubstring {
  length: number;
  /** Its position in the text, and in the pattern. */
  starts: [number, number];
}

/** The two strings are the job's text and its pattern. */
export function* lcs(job: Job): Steps<CommonSubstring> {
  const joined = join(job);
  const { symbols, tally, board } = joined;
  const separator = symbols.indexOf(SEPARATOR);
  const stringAt = (position: number): string =>
    symbols[position] <= SEPARATOR ? '' : position < separator ? 'A' : 'B';
  const order = finish(saIs(unwatched(joined)));
  const lcp = finish(kasai(unwatched(joined), order));
  if (board) yield* prepare(board, separator, order, lcp, stringAt);

  let best = { length: 0, positions: [0, separator + 1] };
  board?.begin('Scan the neighbours', {
    status: () => `Best so far: ${board.quote(best.positions[0], best.length)}.`,
  });
  for (let row = 1; row < order.length; row++) {
    const positions = [order[row - 1], order[row]].sort((a, b) => a - b);
    const line = positions.map(stringAt).join('') !== 'AB' ? 'skip' : lcp[row] > best.length ? 'better' : 'shorter';
    if (line === 'better') best = { length: lcp[row], positions };
    tally.comparisons++;
    if (!board) continue;
    const shared =
      lcp[row] === 0
        ? 'come from different strings, but share no symbol.'
        : `come from different strings, so both strings hold what they share: ${board.quote(order[row], lcp[row])}.`;
    const [a, b] = positions.map(stringAt);
    const outcome = {
      skip:
        a && b
          ? `both come from ${a}, so what they share need not be in the other string.`
          : 'include one that starts in neither string, so they share nothing.',
      shorter: `${shared} That is no longer than the best.`,
      better: `${shared} That is the longest so far.`,
    }[line];
    yield board.at(line).step(`Rows ${board.number(row - 1)} and ${board.number(row)} ${outcome}`, {
      rows: [row - 1, row],
      prefixes: line === 'skip' ? [] : positions.map((position) => [position, lcp[row]]),
      cells: { From: [row - 1, row], LCP: line === 'skip' ? [] : [row] },
    });
  }
  const { length, positions } = best;
  const result: CommonSubstring = { length, starts: [positions[0], positions[1] - separator - 1] };
  if (board) yield conclude(board, result, positions);
  return result;
}

function join(job: Job): Job {
  const { symbols, pattern, alphabetSize, board } = job;
  const marked = symbols.at(-1) === END_MARKER;
  const raised = (part: Int32Array): Int32Array => part.map((symbol) => symbol + 1);
  const first = raised(marked ? symbols.subarray(0, -1) : symbols);
  const joined = Int32Array.from([...first, SEPARATOR, ...raised(pattern), ...(marked ? [END_MARKER] : [])]);
  const hasHash = [...symbols, ...pattern].some((symbol) => board?.spell(symbol) === '#');
  return {
    ...job,
    symbols: joined,
    alphabetSize: alphabetSize + 1,
    board: board?.over(joined, (symbol) =>
      symbol === SEPARATOR ? (hasHash ? '◆' : '#') : board.spell(symbol === END_MARKER ? symbol : symbol - 1),
    ),
  };
}

function* prepare(
  board: Board,
  separator: number,
  order: Int32Array,
  lcp: Int32Array,
  stringAt: (position: number) => string,
): Steps {
  board.begin('Join the strings', { byPosition: { String: stringAt } });
  yield board
    .at('join')
    .step(
      'A common substring starts a suffix of A and a suffix of B, so put both in one text. The separator ' +
        `${board.quote(separator)} occurs only once, so no shared prefix can run on from A into B.`,
      { cells: { Text: [separator] } },
    );
  const From = (row: number): string => stringAt(order[row]);
  board.begin('Sort the suffixes', { order, byRow: { From } });
  yield board
    .at('sort')
    .step(
      'Sort the suffixes, by any of the algorithms. Those that start with one substring are then in one block of rows. If ' +
        'the block holds both an A and a B, two of its neighbours are an A and a B. So only neighbours need comparing.',
    );
  board.show({ byRow: { From, LCP: (row) => String(lcp[row]) } });
  yield board
    .at('lcp')
    .step(
      'Note how many symbols each row shares with the one above, its LCP. Kasai’s method finds them all in linear time, ' +
        'so the scan need not read the text.',
    );
}

function conclude(board: Board, { length, starts }: CommonSubstring, positions: number[]): Step {
  board.at('done').begin('Done', { status: () => '' });
  if (length === 0)
    return board.step('No neighbours from different strings share a symbol, so the strings have none in common.');
  return board.step(
    `No other neighbours from different strings share more, so the longest common substring is ${board.quote(positions[0], length)}, ` +
      `${quantity(length, 'symbol')} long, at position ${board.number(starts[0])} of A and ${board.number(starts[1])} of B.`,
    { prefixes: positions.map((position) => [position, length]) },
  );
}
