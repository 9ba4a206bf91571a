// The skew algorithm of Kärkkäinen and Sanders. The sample is the suffixes at positions 1 and 2 mod 3, from 0. It is
// sorted by recursion on two thirds of the text, the rest follows from it, and a merge joins the two.

import { sortByFirstSymbol } from './parts/first-symbol';
import { BY_NAMES, sortByNames } from './parts/names';
import { nameTuples } from './parts/tuples';
import { type Board, NONE } from './steps/board';
import { type Job, keyAt, positionsOf } from './steps/job';
import type { Pseudocode, Steps } from './steps/step';

export const DC3: Pseudocode = {
  sample: 'deal the positions into A, B, C; sample = B and C',
  radix: 'radix-sort the sample by its first three symbols',
  name: 'name those triples in order',
  ...BY_NAMES,
  rank: 'rank[p] = the row of p in the sorted sample',
  list: 'list A in order of rank[p + 1]',
  'first-symbol': 'counting-sort A by first symbol',
  merge: 'merge A with the sample:',
  take: '  compare one or two symbols, then ranks; take the smaller',
  append: '  append what is left',
  done: 'return the merged list',
};

const groupAt = (position: number): string => 'ABC'[position % 3];

export function* dc3(job: Job): Steps<Int32Array> {
  const { symbols, tally, board } = job;
  const { length } = symbols;
  // The names of group B must end in one that is unique, or their suffixes would run on into those of group C.
  const padded = length % 3 === 1;
  const candidates = Int32Array.from({ length: length + Number(padded) }, (_, position) => position);
  const sample = Int32Array.from([1, 2].flatMap((residue) => [...candidates.filter((p) => p % 3 === residue)]));
  if (board) {
    board.begin('Take the sample', {
      heading: 'Sample',
      order: sample,
      byPosition: { Group: groupAt },
      sortedBy: () => 3,
    });
    yield board
      .at('sample')
      .step(
        'Deal the positions into groups A, B and C in turn. B and C are the sample, and are sorted first, by the ' +
          'triples that they begin with. Two groups are needed so that any two suffixes soon continue in the sample together.' +
          (padded
            ? ` An empty suffix, ${board.number(length)}, joins B, so that B’s last triple is like no other.`
            : ''),
      );
  }

  const names = yield* nameTuples(job, sample, 'triple', { Group: groupAt });
  const sorted = (yield* sortByNames(job, sample, names, dc3)).subarray(Number(padded));
  const ranks = new Int32Array(length + 2).fill(NONE);
  sorted.forEach((position, rank) => (ranks[position] = rank));
  tally.writes += sorted.length;
  if (board) {
    board.begin('Rank the sample', {
      order: sorted,
      byPosition: { Group: groupAt, Rank: (position) => board.cell(ranks[position]) },
      sortedBy: () => Infinity,
    });
    yield board
      .at('rank')
      .step(
        `The sample is sorted${padded ? ', and the empty suffix can go' : ''}. Note each suffix’s row as its rank. ` +
          'From now on, comparing two ranks compares two whole suffixes.',
      );
  }

  const order = yield* merge(job, ranks, yield* sortRest(job, ranks, sorted), sorted);
  if (board) yield board.conclude(order, 'Both lists are used up, so every suffix has its row.');
  return order;
}

/** Sorts group A. Each of its suffixes is one symbol and then a suffix of group B. */
function* sortRest(job: Job, ranks: Int32Array, sample: Int32Array): Steps<Int32Array> {
  const { symbols, tally, board } = job;
  const followedByNothing = positionsOf(job).filter(
    (position) => position % 3 === 0 && position === symbols.length - 1,
  );
  const followedBySample = sample.filter((position) => position % 3 === 1).map((position) => position - 1);
  const order = Int32Array.from([...followedByNothing, ...followedBySample]);
  tally.writes += order.length;
  if (board) {
    const byRow = { Key: (row: number) => describeKey(board, ranks, order[row], 1) };
    board.begin('Sort group A', { heading: 'Group A', order, byRow });
    yield board
      .at('list')
      .step(
        'A suffix of group A is one symbol followed by a suffix of group B, so its key is that symbol and that suffix’s ' +
          'rank. Taking the position before each B in the sorted sample lists group A in order of rank.',
        { cells: { Rank: Array.from(order, (position) => position + 1) } },
      );
  }
  return yield* sortByFirstSymbol(job, order, 'group A');
}

function* merge(job: Job, ranks: Int32Array, rest: Int32Array, sample: Int32Array): Steps<Int32Array> {
  const { symbols, tally, board } = job;
  const order = new Int32Array(symbols.length).fill(NONE);
  let [i, j] = [0, 0];
  if (board) {
    const byRow = {
      'Group A': (row: number) => board.cell(rest[row]),
      Sample: (row: number) => board.cell(sample[row]),
    };
    board.begin('Merge', { heading: 'Suffix array', order, byRow });
    yield board
      .at('merge')
      .step(
        'Merge the two sorted lists on the right, from the top. Each comparison takes constant time: after one or two symbols, both suffixes ' +
          'continue in the sample, and their ranks decide.',
      );
  }
  while (i < rest.length && j < sample.length) {
    const [a, b] = [rest[i], sample[j]];
    const skip = b % 3;
    const difference =
      keyAt(job, a) - keyAt(job, b) ||
      (skip === 2 && keyAt(job, a + 1) - keyAt(job, b + 1)) ||
      ranks[a + skip] - ranks[b + skip];
    const row = i + j;
    order[row] = difference < 0 ? rest[i++] : sample[j++];
    tally.comparisons++;
    if (!board) continue;
    yield board
      .at('take')
      .step(
        `Suffix ${board.number(a)} (A) and suffix ${board.number(b)} (${groupAt(b)}) both reach a rank after ` +
          `${skip === 1 ? 'one symbol' : 'two symbols'}. ${describeKey(board, ranks, a, skip)} is ` +
          `${difference < 0 ? 'smaller' : 'larger'} than ${describeKey(board, ranks, b, skip)}, so suffix ` +
          `${board.number(order[row])} takes row ${board.number(row)}.`,
        {
          prefixes: [a, b].map((position) => [position, skip]),
          cells: { Rank: [a + skip, b + skip], 'Group A': [rest.indexOf(a)], Sample: [sample.indexOf(b)] },
        },
      );
  }
  const left = i < rest.length ? rest.subarray(i) : sample.subarray(j);
  order.set(left, i + j);
  tally.writes += order.length;
  if (board)
    yield board.at('append').step(`One list is used up, so what is left of the other follows: ${board.numbers(left)}.`);
  return order;
}

function describeKey(board: Board, ranks: Int32Array, position: number, skip: number): string {
  const rank = ranks[position + skip];
  return `(${board.quote(position, skip)}, ${rank === NONE ? 'end' : `rank ${board.number(rank)}`})`;
}
