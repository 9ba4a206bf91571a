// What Ko–Aluru and SA-IS share: the types, the buckets, and the scan in which one type's order induces the other's.

import { type Board, NONE } from '../steps/board';
import { type Job, positionsOf } from '../steps/job';
import type { Steps } from '../steps/step';
import { firstRows } from './counting-sort';

/** A suffix is L-type if it is larger than the next one, and S-type if smaller. */
export type SuffixType = 'L' | 'S';

const END_OF_BUCKET = { L: 'first', S: 'last' };

export class Induction {
  readonly order: Int32Array;
  readonly types: SuffixType[];
  /** The first row of each symbol's bucket. */
  private readonly bucketStarts: Int32Array;

  /** The last suffix is S-type if it is an end marker, and otherwise L-type. */
  constructor(
    readonly job: Job,
    private readonly lastType: SuffixType,
  ) {
    const { symbols, alphabetSize, tally } = job;
    this.order = new Int32Array(symbols.length).fill(NONE);
    this.types = new Array<SuffixType>(symbols.length);
    this.bucketStarts = firstRows(positionsOf(job), (position) => symbols[position], alphabetSize, tally);
  }

  *classify(): Steps {
    const { types, job } = this;
    const { symbols, tally, board } = job;
    const last = symbols.length - 1;
    types[last] = this.lastType;
    if (board) {
      board.begin('Classify', { byPosition: { Type: (position) => types[position] ?? '' } });
      yield board.step(
        'A suffix is S-type if it is smaller than the one that starts a position later, and L-type if it is larger. ' +
          `Work from the right. The last, ${board.suffix(last)}, is ` +
          (this.lastType === 'S' ? 'S-type by definition.' : 'L-type: it is larger than the nothing that follows it.'),
      );
    }
    for (let position = last - 1; position >= 0; position--) {
      const difference = symbols[position] - symbols[position + 1];
      types[position] = difference === 0 ? types[position + 1] : difference < 0 ? 'S' : 'L';
      tally.comparisons++;
      tally.writes++;
      if (!board) continue;
      const relation = difference === 0 ? 'equals' : difference < 0 ? 'is smaller than' : 'is larger than';
      yield board.step(
        `${board.quote(position)} ${relation} the ${board.quote(position + 1)} after it, so suffix ` +
          `${board.number(position)} ${difference === 0 ? 'takes the type of the next: it ' : ''}is ${types[position]}-type.`,
        { prefixes: [[position, 2]], cells: { Type: difference === 0 ? [position + 1] : [] } },
      );
    }
  }

  /** Shows the array, still empty, divided into buckets. */
  *showBuckets(board: Board): Steps {
    const { order, types } = this;
    board.begin('Make buckets', {
      order,
      byRow: { 'Its type': (row) => types[order[row]] ?? '' },
      groupOf: (row) => this.bucketOf(row),
    });
    this.showPointers(board);
    yield board.step(
      'Count the symbols, to give the suffixes that start with each a bucket of rows. In a bucket, L-types come ' +
        'before S-types, since they go on to a smaller symbol. So L-types fill it from the top, S-types from the bottom.',
    );
  }

  /** Empties the array, and puts suffixes of one type at that type's end of their buckets, in the order given. */
  *place(positions: Int32Array, type: SuffixType, why: string): Steps {
    const { board } = this.job;
    this.order.fill(NONE);
    const put = this.filler(type);
    if (board) yield board.step(why);
    for (const position of type === 'L' ? positions : positions.toReversed()) {
      const row = put(position);
      if (!board) continue;
      yield board.step(`Put ${board.suffix(position)} in ${this.describeRow(board, row, type)}.`, {
        prefixes: [[position, 1]],
      });
    }
  }

  /** Fills in every suffix of one type, each from the suffix that starts a position later. */
  *induce(type: SuffixType): Steps {
    const { order, types, job } = this;
    const { board } = job;
    const last = order.length - 1;
    const isReplaced = (position: number): boolean => types[position] === type && (position < last || type === 'L');
    const replacing = board && order.some(isReplaced);
    for (const [row, position] of order.entries()) if (position !== NONE && isReplaced(position)) order[row] = NONE;
    const put = this.filler(type);
    if (board) {
      const [relation, direction, side] = type === 'L' ? ['larger', 'down', 'below'] : ['smaller', 'up', 'above'];
      yield board.step(
        (replacing ? `Take out the ${type}-types, which have done their work. ` : '') +
          `An ${type}-type is one symbol plus a suffix that it is ${relation} than, so it belongs ${side} that suffix. ` +
          `Scan ${direction} the rows: each suffix met places the ${type}-type just before it in the text, if there is one.`,
      );
    }
    if (type === 'L' && this.lastType === 'L') {
      const row = put(last);
      if (board) {
        yield board.step(
          `No suffix follows ${board.suffix(last)} to place it. It is the shortest in its bucket, so it goes in ` +
            `first, in row ${board.number(row)}.`,
        );
      }
    }
    for (let scanned = 0; scanned <= last; scanned++) {
      const row = type === 'L' ? scanned : last - scanned;
      const before = order[row] - 1;
      if (order[row] === NONE) continue;
      const target = before >= 0 && types[before] === type ? put(before) : NONE;
      if (!board) continue;
      const outcome =
        before < 0
          ? 'Nothing comes before it in the text.'
          : target === NONE
            ? `Suffix ${board.number(before)}, one position earlier, is ${types[before]}-type, so this scan skips it.`
            : `One position earlier in the text is ${board.suffix(before)}, an ${type}-type, which takes ${this.describeRow(board, target, type)}.`;
      yield board.step(`Row ${board.number(row)} holds suffix ${board.number(order[row])}. ${outcome}`, {
        rows: [row],
        cells: { Type: [before], Text: target === NONE ? [] : [before] },
      });
    }
  }

  /** Returns a function that puts a suffix in the next free row from its type's end of its bucket. */
  private filler(type: SuffixType): (position: number) => number {
    const { symbols, tally } = this.job;
    const bounds = this.bucketStarts.slice(type === 'L' ? 0 : 1);
    tally.writes += bounds.length;
    return (position) => {
      const row = type === 'L' ? bounds[symbols[position]]++ : --bounds[symbols[position]];
      this.order[row] = position;
      tally.writes++;
      return row;
    };
  }

  private showPointers(board: Board): void {
    const pointer = (row: number): string => {
      const symbol = this.bucketOf(row);
      return this.bucketStarts[symbol] === row ? `bucket “${board.spell(symbol)}”` : '';
    };
    board.show({ pointer });
  }

  private describeRow(board: Board, row: number, type: SuffixType): string {
    return `the ${END_OF_BUCKET[type]} free row of bucket ${board.quote(this.order[row])}, row ${board.number(row)}`;
  }

  private bucketOf(row: number): number {
    return this.bucketStarts.findLastIndex((start) => start <= row);
  }
}
