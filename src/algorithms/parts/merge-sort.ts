import type { Layout } from '../steps/board';
import { type Job, positionsOf } from '../steps/job';
import type { Steps } from '../steps/step';

export const SHIFTS: Partial<Layout> = { heading: 'Start', cyclic: true };
export const WHY_SHIFTS_NEED_MARKER =
  'The cyclic shifts of a text sort as its suffixes do only if something marks where the text ends.';

/** Finds how many symbols the cyclic shifts at two positions share. The end marker stops that before either wraps. */
export type CommonPrefix = (a: number, b: number) => Steps<number>;

/** Sorts the cyclic shifts in O(n log n) comparisons. The first symbol after the common prefix decides each. */
export function* mergeSort(job: Job, commonPrefix: CommonPrefix): Steps<Int32Array> {
  const { board } = job;
  const order = positionsOf(job);
  for (let width = 1; width < order.length; width *= 2) {
    if (board) {
      board.begin(`Merge runs of ${width}`, { order, groupOf: (row) => Math.floor(row / width), pointer: () => '' });
      yield board
        .at('width')
        .step(
          (width === 1 ? 'A single shift is a sorted run.' : `Each run of ${width} rows is now sorted.`) +
            ' Merge the runs in pairs, which is cheap because only the first shift left in each can be the smallest.',
        );
    }
    for (let from = 0; from + width < order.length; from += 2 * width) {
      yield* merge(job, order, from, width, commonPrefix);
    }
  }
  if (board) {
    yield board.conclude(
      order,
      'One sorted run holds every shift, and cutting each after the marker leaves the sorted suffixes. The second half ' +
        'of a shift is the start of another shift: prefix doubling uses that to stop reading symbols again.',
    );
  }
  return order;
}

function* merge(job: Job, order: Int32Array, from: number, width: number, commonPrefix: CommonPrefix): Steps {
  const { symbols, tally, board } = job;
  const upper = order.slice(from, from + width);
  const lower = order.slice(from + width, from + 2 * width);
  const end = from + upper.length + lower.length;
  let [i, j] = [0, 0];
  /** What is left of both runs goes below the merged rows, so that every shift has a row. */
  const putBack = (): void => {
    order.set(upper.subarray(i), from + i + j);
    order.set(lower.subarray(j), from + upper.length + j);
  };
  const partOf = (row: number): string => {
    if (row < from || row >= end) return '';
    if (row < from + i + j || i === upper.length || j === lower.length) return 'merged';
    return row < from + upper.length + j ? 'first run' : 'second run';
  };
  board?.show({ pointer: partOf, groupOf: (row) => partOf(row) || Math.floor(row / (row < from ? 2 * width : width)) });

  while (i < upper.length && j < lower.length) {
    const shared = yield* commonPrefix(upper[i], lower[j]);
    const row = from + i + j;
    const upperFirst = symbols[upper[i] + shared] < symbols[lower[j] + shared];
    const [smaller, larger] = upperFirst ? [upper[i++], lower[j]] : [lower[j++], upper[i]];
    order[row] = smaller;
    tally.comparisons++;
    if (!board) continue;
    putBack();
    const why = `At the first difference, ${board.quote(smaller + shared)} is smaller than ${board.quote(larger + shared)}`;
    const rest = partOf(end - 1) === 'merged' ? ' Its run is used up, so the rest of the other follows as it is.' : '';
    yield board.at('take').step(`${why}, so ${board.shift(smaller)} takes row ${board.number(row)}.${rest}`, {
      prefixes: [smaller, larger].map((position) => [position, shared + 1]),
    });
  }
  putBack();
  tally.writes += end - from;
}
