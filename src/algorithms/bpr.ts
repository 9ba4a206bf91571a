// Bucket-pointer refinement, after Schürmann and Stoye. A bucket is a range of rows whose suffixes share a prefix.
// Its label is its first row, so labels compare as the prefixes do.

import { QUICKSORT_FROM, sortByKey } from './parts/sort-by-key';
import { NONE } from './steps/board';
import type { Job } from './steps/job';
import type { Pseudocode, Steps } from './steps/step';

export const BPR: Pseudocode = {
  count: 'reserve a bucket for each first two symbols',
  place: 'put each p in its bucket; label[p] = its first row',
  pass: 'for h = 2, 4, 8, … while a bucket holds several:',
  buckets: '  for each such bucket:',
  key: '    key[p] = label[p + h]',
  sort: '    sort the bucket by key',
  split: '    split it where the key changes, and relabel',
  done: 'return the positions',
};

interface Buckets {
  order: Int32Array;
  /** The label of each position's bucket. */
  labels: Int32Array;
}

export function* bpr(job: Job): Steps<Int32Array> {
  const { board } = job;
  const buckets = yield* bucketByPairs(job);
  const { order, labels } = buckets;
  for (let h = 2; order.some((position, row) => labels[position] !== row); h *= 2) {
    if (board) {
      board.begin(`Refine with h = ${h}`, { sortedBy: () => h, byRow: {}, pointer: () => '' });
      yield board
        .at('pass')
        .step(
          `The suffixes in a bucket share at least ${h} symbols, so their order is that of the suffixes ${h} positions ` +
            'later, and the labels already say much about those. Visit each bucket that holds more than one suffix.',
        );
    }
    for (let from = 0, to = 0; from < order.length; from = to) {
      while (to < order.length && labels[order[to]] === from) to++;
      if (to - from > 1) yield* refine(job, buckets, from, to, h);
    }
  }
  if (board) yield board.conclude(order, 'Every bucket holds one suffix, so no tie is left to break.');
  return order;
}

function* bucketByPairs({ symbols, alphabetSize, tally, board }: Job): Steps<Buckets> {
  const order = new Int32Array(symbols.length).fill(NONE);
  const labels = order.slice();
  const pairAt = (position: number): number =>
    symbols[position] * (alphabetSize + 1) + (symbols[position + 1] ?? NONE) + 1;

  // A table of all pairs would not fit for a large alphabet, so only those that occur have an entry.
  const byPair = new Map<number, { first: number; size: number; label: number; filled: number }>();
  for (const position of symbols.keys()) {
    const bucket = byPair.get(pairAt(position)) ?? { first: position, size: 0, label: 0, filled: 0 };
    bucket.size++;
    byPair.set(pairAt(position), bucket);
  }
  const sorted = [...byPair].sort(([a], [b]) => a - b).map(([, bucket]) => bucket);
  for (let i = 1; i < sorted.length; i++) sorted[i].label = sorted[i - 1].label + sorted[i - 1].size;
  tally.writes += symbols.length + sorted.length;
  if (board) {
    const names = new Map(sorted.map(({ label, first }) => [label, board.quote(first, 2)]));
    board.begin('Bucket by two symbols', {
      order,
      byPosition: { Label: (position) => board.cell(labels[position]) },
      groupOf: (row) => sorted.findLast(({ label }) => label <= row),
      pointer: (row) => (names.has(row) ? `bucket ${names.get(row)}` : ''),
      sortedBy: () => 2,
    });
    yield board
      .at('count')
      .step(
        'Count the suffixes that start with each pair of symbols. That reserves each pair a bucket of rows, whose ' +
          `label is its first row: ${[...names].map(([label, name]) => `${name} ${board.number(label)}`).join(', ')}.`,
      );
  }

  for (const position of symbols.keys()) {
    const bucket = byPair.get(pairAt(position))!;
    const row = bucket.label + bucket.filled++;
    order[row] = position;
    labels[position] = bucket.label;
    tally.writes += 2;
    if (!board) continue;
    yield board
      .at('place')
      .step(
        `Suffix ${board.number(position)} starts with ${board.quote(position, 2)}, so it takes that bucket’s next free ` +
          `row, ${board.number(row)}, and points at the bucket’s label, ${board.number(bucket.label)}.`,
        { prefixes: [[position, 2]] },
      );
  }
  if (board) board.show({ groupOf: (row) => labels[order[row]] });
  return { order, labels };
}

/** Splits the bucket in rows [from, to), whose suffixes share `h` symbols. */
function* refine({ tally, board }: Job, { order, labels }: Buckets, from: number, to: number, h: number): Steps {
  const suffixes = order.subarray(from, to);
  // All keys are read before any label changes, since a key may be this bucket's own label.
  const keys = suffixes.map((position) => labels[position + h] ?? NONE);
  tally.writes += keys.length;
  if (board) {
    board.show({ pointer: (row) => (row === from ? `bucket ${board.number(from)}` : '') });
    for (const [i, position] of suffixes.entries()) {
      board.show({ byRow: { Key: (row) => (row >= from && row <= from + i ? board.number(keys[row - from]) : '') } });
      const key =
        keys[i] === NONE
          ? 'nothing, so its key is –, which sorts first'
          : `${board.suffix(position + h)}, whose label ${board.number(keys[i])} becomes its key`;
      yield board
        .at('key')
        .step(
          `In bucket ${board.number(from)}, suffix ${board.number(position)} is the shared ${board.quote(position, h)} ` +
            `followed by ${key}. Only what follows can break the tie.`,
          { rows: [from + i], cells: { Label: [position + h] } },
        );
    }
  }

  sortByKey(suffixes, keys, tally);
  if (board) {
    const method = keys.length < QUICKSORT_FROM ? 'insertion sort, as it is small' : 'quicksort, as it is large';
    yield board
      .at('sort')
      .step(
        `Sort bucket ${board.number(from)} by key, since a smaller label means a smaller rest. Use ${method}. The keys are now ${board.numbers(keys)}.`,
        {
          cells: { Key: Array.from(keys, (_, i) => from + i) },
        },
      );
  }

  for (const [i, position] of suffixes.entries()) {
    labels[position] = i > 0 && keys[i] === keys[i - 1] ? labels[suffixes[i - 1]] : from + i;
  }
  tally.comparisons += keys.length - 1;
  tally.writes += keys.length;
  if (board) {
    const tied = new Set(suffixes.map((position) => labels[position]).filter((label, i) => label !== from + i));
    const outcome =
      tied.size === 0
        ? 'Each suffix is now alone, in its final row.'
        : `Equal keys stay together for the next pass, as bucket${tied.size > 1 ? 's' : ''} ${board.numbers([...tied])}.`;
    yield board
      .at('split')
      .step(
        `Split the bucket wherever the key changes, and update the labels at once, so that later buckets gain from it. ${outcome}`,
      );
  }
}
