// The skew algorithm of Kärkkäinen and Sanders. The sample is the suffixes at positions 1 and 2 mod 3, from 0. It is
// sorted by recursion on two thirds of the text, the rest follows from it, and a merge joins the two.

import { countingSort } from './parts/counting-sort';
import { sortByNames } from './parts/names';
import { type Board, NONE } from './steps/board';
import { type Job, positionsOf } from './steps/job';
import type { Steps } from './steps/step';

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
    yield board.step(
      'Deal the positions into groups A, B and C in turn. B and C are the sample, two thirds of the suffixes, which ' +
        'is sorted first, starting with the triple of symbols that each begins with.' +
        (padded ? ` An empty suffix, ${board.number(length)}, joins B, so that B’s last triple is like no other.` : ''),
    );
  }

  const { nameOf, nameCount } = yield* nameTriples(job, yield* sortTriples(job, sample));
  const sorted = (yield* sortByNames(job, sample, nameOf, nameCount, dc3)).subarray(Number(padded));
  const ranks = new Int32Array(length + 2).fill(NONE);
  sorted.forEach((position, rank) => (ranks[position] = rank));
  tally.writes += sorted.length;
  if (board) {
    board.begin('Rank the sample', {
      order: sorted,
      byPosition: { Group: groupAt, Rank: (position) => board.cell(ranks[position]) },
      sortedBy: () => Infinity,
    });
    yield board.step(
      `The sample is sorted${padded ? ', and the empty suffix can go' : ''}. Note each suffix’s row as its rank. ` +
        'From now on, comparing two ranks compares two whole suffixes.',
    );
  }

  const order = yield* merge(job, ranks, yield* sortRest(job, ranks, sorted), sorted);
  if (board) yield board.conclude(order, 'Both lists are used up.');
  return order;
}

/** The symbol at a position, as a key for counting sort. Past the end of the text it is 0. */
function keyAt({ symbols }: Job, position: number): number {
  return position < symbols.length ? symbols[position] + 1 : 0;
}

function* sortTriples(job: Job, sample: Int32Array): Steps<Int32Array> {
  const { symbols, alphabetSize, tally, board } = job;
  let order = sample;
  for (const offset of [2, 1, 0]) {
    order = countingSort(order, (position) => keyAt(job, position + offset), alphabetSize + 1, tally);
    if (!board) continue;
    const place = ['first', 'second', 'third'][offset];
    const Key = (row: number): string =>
      keyAt(job, order[row] + offset) ? board.spell(symbols[order[row] + offset]) : '–';
    board.begin('Radix sort the triples', { order, byRow: { Key } });
    const effect = [
      'Ties keep their order again, so the triples are now sorted.',
      'Ties keep their order, so the rows are sorted by the last two symbols of their triples.',
      'Radix sort starts from the last symbol. One past the end, written –, sorts first.',
    ][offset];
    yield board.step(`Counting-sort the sample by the ${place} symbol of each triple. ${effect}`, {
      cells: { Text: Array.from(order, (position) => position + offset) },
    });
  }
  return order;
}

function* nameTriples(job: Job, order: Int32Array): Steps<{ nameOf: Int32Array; nameCount: number }> {
  const { symbols, tally, board } = job;
  const nameOf = new Int32Array(symbols.length + 1).fill(NONE);
  let nameCount = 0;
  board?.begin('Name the triples', {
    byPosition: { Group: groupAt, Name: (position) => board.cell(nameOf[position]) },
    byRow: { 'Its name': (row) => board.cell(nameOf[order[row]]) },
  });
  for (const [row, position] of order.entries()) {
    const tied = row > 0 && [0, 1, 2].every((i) => keyAt(job, position + i) === keyAt(job, order[row - 1] + i));
    if (!tied) nameCount++;
    nameOf[position] = nameCount - 1;
    tally.comparisons++;
    tally.writes++;
    if (!board) continue;
    const verdict = tied
      ? 'equals the one above, so it shares'
      : `is ${row === 0 ? 'the smallest' : 'new'}, so it gets`;
    yield board.step(
      `The triple at position ${board.number(position)}, ${board.quote(position, 3)}, ${verdict} name ` +
        `${board.number(nameCount - 1)}. Names compare as their triples do.`,
      { prefixes: Array.from(order.subarray(Math.max(0, row - 1), row + 1), (p) => [p, 3]) },
    );
  }
  board?.show({ byRow: {} });
  return { nameOf, nameCount };
}

/** Sorts group A. Each of its suffixes is one symbol and then a suffix of group B. */
function* sortRest(job: Job, ranks: Int32Array, sample: Int32Array): Steps<Int32Array> {
  const { symbols, alphabetSize, tally, board } = job;
  const followedByNothing = positionsOf(job).filter(
    (position) => position % 3 === 0 && position === symbols.length - 1,
  );
  const followedBySample = sample.filter((position) => position % 3 === 1).map((position) => position - 1);
  let order: Int32Array = Int32Array.from([...followedByNothing, ...followedBySample]);
  tally.writes += order.length;
  if (board) {
    const byRow = { Key: (row: number) => describeKey(board, ranks, order[row], 1) };
    board.begin('Sort group A', { heading: 'Group A', order, byRow });
    yield board.step(
      'A suffix of group A is one symbol followed by a suffix of group B, so its key is that symbol and that suffix’s ' +
        'rank. Taking the position before each B in the sorted sample lists group A in order of rank.',
      { cells: { Rank: Array.from(order, (position) => position + 1) } },
    );
  }
  order = countingSort(order, (position) => symbols[position], alphabetSize, tally);
  if (board) {
    board.show({ order });
    yield board.step('One counting sort by first symbol finishes group A, since ties stay in order of rank.', {
      prefixes: Array.from(order, (position) => [position, 1]),
    });
  }
  return order;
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
    yield board.step(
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
    yield board.step(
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
  if (board) yield board.step(`One list is used up, so what is left of the other follows: ${board.numbers(left)}.`);
  return order;
}

function describeKey(board: Board, ranks: Int32Array, position: number, skip: number): string {
  const rank = ranks[position + skip];
  return `(${board.quote(position, skip)}, ${rank === NONE ? 'end' : `rank ${board.number(rank)}`})`;
}
