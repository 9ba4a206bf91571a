import { NONE } from '../steps/board';
import type { Steps } from '../steps/step';
import type { Induction, SuffixType } from './induction';
import { type Sort, sortByNames } from './names';

/** The suffixes from whose order an induced sort derives all the others. */
export interface Seeds {
  /** What the sentences call one: "LMS", "chosen". */
  kind: string;
  type: SuffixType;
  /** In text order. */
  positions: Int32Array;
}

/** Sorts the seeds: by their substrings, each from one seed to the next, and then by recursion on their names. */
export function* sortSeeds(induction: Induction, seeds: Seeds, sort: Sort): Steps<Int32Array> {
  const { job, order, types } = induction;
  const { symbols, tally, board } = job;
  const { kind, type, positions } = seeds;
  /** Of each seed's substring, with the next seed included. The last runs one past the text, and so equals no other. */
  const lengths = new Int32Array(symbols.length);
  positions.forEach((position, i) => (lengths[position] = (positions[i + 1] ?? symbols.length) - position + 1));
  tally.writes += positions.length;
  const nameOf = new Int32Array(symbols.length).fill(NONE);
  const other = type === 'S' ? 'L' : 'S';

  board?.show({
    byPosition: {
      Type: (position) => types[position],
      [kind[0].toUpperCase() + kind.slice(1)]: (position) => (lengths[position] > 0 ? '★' : ''),
      Name: (position) => board.cell(nameOf[position]),
    },
  });
  if (board) {
    yield board.step(
      `The ${kind} suffixes, marked ★, are ${board.numbers(positions)}. Once they are sorted, the rest follow by ` +
        `scanning. To sort them, first sort the ${kind} substrings, which run from each ★ to the next, both included.`,
    );
    yield* induction.showBuckets(board);
  }
  board?.begin(`Sort the substrings: place the ${kind} suffixes`);
  yield* induction.place(
    positions,
    type,
    `Put the ${kind} suffixes in their buckets, in any order. That sorts them by first symbol, which is enough for ` +
      'two scans to sort their substrings.',
  );
  for (const induced of [other, type] as const) {
    board?.begin(`Sort the substrings: induce the ${induced}-types`);
    yield* induction.induce(induced);
  }

  const equal = (a: number, b: number): boolean => {
    if (lengths[a] !== lengths[b]) return false;
    for (let i = 0; i < lengths[a]; i++) {
      tally.comparisons++;
      if (symbols[a + i] !== symbols[b + i]) return false;
    }
    return true;
  };
  board?.begin('Name the substrings', { sortedBy: (position) => lengths[position] });
  let [nameCount, previous] = [0, NONE];
  for (const [row, position] of order.entries()) {
    if (lengths[position] === 0) continue;
    const tied = previous !== NONE && equal(previous, position);
    if (!tied) nameCount++;
    nameOf[position] = nameCount - 1;
    tally.writes++;
    if (board) {
      const quote = (seed: number): string =>
        board.quote(seed, lengths[seed]) + (seed + lengths[seed] > symbols.length ? ' (to the end)' : '');
      const verdict =
        previous === NONE
          ? 'is the smallest, and gets'
          : tied
            ? 'equals the previous one, so it shares'
            : `differs from the previous one, ${quote(previous)}, so it gets`;
      yield board.step(
        `${previous === NONE ? `The ${kind} substrings are now in order, so number them from the top. ` : ''}The ` +
          `substring at position ${board.number(position)}, ${quote(position)}, ${verdict} name ${board.number(nameCount - 1)}.`,
        { rows: [row], prefixes: (previous === NONE ? [position] : [previous, position]).map((p) => [p, lengths[p]]) },
      );
    }
    previous = position;
  }
  const sorted = yield* sortByNames(job, positions, nameOf, nameCount, sort);
  board?.show({ sortedBy: () => Infinity });
  return sorted;
}
