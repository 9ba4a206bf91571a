// Sorts the seeds of an induced sort in place. At most half the suffixes are seeds, so the result has room for both
// the string of their names, in its bottom rows, and that string's suffix array, in its top rows.

import { type Board, NONE } from '../steps/board';
import { type Job, positionsOf, subJob } from '../steps/job';
import type { Steps } from '../steps/step';
import type { Induction, SuffixType } from './induction';
import { explainRecursion, explainReturn, explainUniqueNames } from './names';

/** The suffixes from whose order an induced sort derives all the others. */
export interface Seeds {
  /** What the sentences call one: "LMS", "chosen". */
  kind: string;
  type: SuffixType;
  isSeed: (position: number) => boolean;
}

/** Writes the suffix array of the job's text into `order`. */
export type SortInto = (job: Job, order: Int32Array) => Steps<Int32Array>;

/** Leaves the sorted seeds in the top rows of the array, and returns how many they are. `sort` is the caller. */
export function* sortSeeds(induction: Induction, seeds: Seeds, sort: SortInto): Steps<number> {
  const { job, order } = induction;
  const { board, tally } = job;
  yield* sortSubstrings(induction, seeds);
  const { count, nameCount } = yield* nameSubstrings(induction, seeds);
  const [top, bottom] = [order.subarray(0, count), order.subarray(order.length - count)];
  board?.show({
    byRow: {},
    groupOf: (row) => row < count || (row < order.length - count ? 'free' : 'names'),
    pointer: () => '',
    sortedBy: () => Infinity,
  });
  if (nameCount === count) {
    order.fill(NONE, count);
    if (board) yield explainUniqueNames(board, top);
    return count;
  }

  writeNames(order, count, seeds);
  if (board) yield* showNames(board, order, seedsOf(job, seeds));
  yield* sort(subJob(job, bottom, nameCount), top);

  // The string of names is no longer needed, so its rows now map each of its indexes to a seed's position.
  for (let position = 0, index = 0; index < count; position++) if (seeds.isSeed(position)) bottom[index++] = position;
  for (const [row, index] of top.entries()) top[row] = bottom[index];
  order.fill(NONE, count);
  tally.writes += 4 * count + (order.length >> 1);
  if (board) {
    board.show({ holdsSuffix: () => true, pointer: () => '', groupOf: (row) => row < count });
    yield explainReturn(board, seedsOf(job, seeds), top);
  }
  return count;
}

/** For sentences only: the algorithm keeps no such list. */
function seedsOf(job: Job, { isSeed }: Seeds): Int32Array {
  return positionsOf(job).filter(isSeed);
}

/** The tracks by position. `nameOf` is what the student has seen named so far. */
function showSeeds(board: Board, induction: Induction, { kind, isSeed }: Seeds, nameOf?: Map<number, number>): void {
  board.show({
    byPosition: {
      Type: (position) => induction.typeAt(position),
      [kind[0].toUpperCase() + kind.slice(1)]: (position) => (isSeed(position) ? '★' : ''),
      Name: (position) => board.cell(nameOf?.get(position)),
    },
  });
}

function* sortSubstrings(induction: Induction, seeds: Seeds): Steps {
  const { job } = induction;
  const { board } = job;
  const { kind, type, isSeed } = seeds;
  if (board) {
    showSeeds(board, induction, seeds);
    yield board.step(
      `The ${kind} suffixes, marked ★, are ${board.numbers(seedsOf(job, seeds))}. Once they are sorted, the rest follow by ` +
        `scanning. To sort them, first sort the ${kind} substrings, which run from each ★ to the next, both included.`,
    );
    yield* induction.showBuckets(board);
  }
  board?.at('scatter').begin(`Sort the substrings: place the ${kind} suffixes`);
  yield* induction.placeUnsorted(
    isSeed,
    type,
    `Put the ${kind} suffixes in their buckets, in any order. That sorts them by first symbol, which is enough for ` +
      'two scans to sort their substrings.',
  );
  for (const induced of [type === 'S' ? 'L' : 'S', type] as const) {
    board
      ?.at(induced === type ? 'second-scan' : 'first-scan')
      .begin(`Sort the substrings: induce the ${induced}-types`);
    yield* induction.induce(induced);
  }
}

/**
 * Compares each seed's substring with the one before, and gathers the seeds in the top rows. One that ties is stored
 * as `~position`, which is all that is needed to number them later.
 */
function* nameSubstrings(induction: Induction, seeds: Seeds): Steps<{ count: number; nameCount: number }> {
  const { job, order } = induction;
  const { symbols, tally, board } = job;
  const { kind, isSeed } = seeds;
  /** The length of a seed's substring, including the next seed. The last one runs past the text, so it is unique. */
  const lengthAt = (position: number): number => {
    let end = position + 1;
    while (end < symbols.length && !isSeed(end)) end++;
    return end - position + 1;
  };
  const equal = (a: number, b: number): boolean => {
    const length = lengthAt(a);
    if (length !== lengthAt(b)) return false;
    for (let i = 0; i < length; i++) {
      tally.comparisons++;
      if (symbols[a + i] !== symbols[b + i]) return false;
    }
    return true;
  };
  const shownNames = new Map<number, number>();
  if (board) {
    showSeeds(board, induction, seeds, shownNames);
    const sortedBy = (position: number): number => (isSeed(position) ? lengthAt(position) : 0);
    board.at('name').begin('Name the substrings', { order: order.slice(), byRow: {}, sortedBy });
  }
  let [count, nameCount, previous] = [0, 0, NONE];
  for (const [row, position] of order.entries()) {
    if (position === NONE || !isSeed(position)) continue;
    const tied = previous !== NONE && equal(previous, position);
    if (!tied) nameCount++;
    order[count++] = tied ? ~position : position;
    tally.writes++;
    if (board) {
      shownNames.set(position, nameCount - 1);
      const quote = (seed: number): string =>
        board.quote(seed, lengthAt(seed)) + (seed + lengthAt(seed) > symbols.length ? ' (to the end)' : '');
      const verdict =
        previous === NONE
          ? 'is the smallest, so it gets'
          : tied
            ? 'equals the previous one, so it shares'
            : `differs from the previous one, ${quote(previous)}, so it gets`;
      yield board.step(
        `${previous === NONE ? `The ${kind} substrings are now in order, so number them from the top. ` : ''}The ` +
          `substring at position ${board.number(position)}, ${quote(position)}, ${verdict} name ${board.number(nameCount - 1)}.`,
        { rows: [row], prefixes: (previous === NONE ? [position] : [previous, position]).map((p) => [p, lengthAt(p)]) },
      );
    }
    previous = position;
  }
  board?.show({ order });
  return { count, nameCount };
}

/** Turns the gathered seeds into the string of their names, in text order, in the last `count` rows. */
function writeNames(order: Int32Array, count: number, { isSeed }: Seeds): void {
  const [top, free] = [order.subarray(0, count), order.subarray(count)];
  // A name's index in the string is the number of seeds before its seed. The free rows have room to store that count
  // for every second position.
  for (let position = 0, before = 0; position < order.length; position++) {
    if (position % 2 === 0) free[position / 2] = before;
    if (isSeed(position)) before++;
  }
  for (const [row, stored] of top.entries()) {
    const position = stored < 0 ? ~stored : stored;
    const place = free[position >> 1] + Number(position % 2 === 1 && isSeed(position - 1));
    top[row] = stored < 0 ? ~place : place;
  }
  let name = -1;
  for (const stored of top) order[order.length - count + (stored < 0 ? ~stored : stored)] = stored < 0 ? name : ++name;
  order.fill(NONE, 0, order.length - count);
}

function* showNames(board: Board, order: Int32Array, positions: Int32Array): Steps {
  const first = order.length - positions.length;
  const use = (row: number): string =>
    row >= first ? `name at ${board.number(positions[row - first])}` : row < positions.length ? 'for its order' : '';
  board.show({ holdsSuffix: () => false, pointer: use });
  const room = ' It is at most half as long, so it fits in the bottom rows, and its order in the top rows.';
  yield explainRecursion(board, positions, order.subarray(first), room);
}
