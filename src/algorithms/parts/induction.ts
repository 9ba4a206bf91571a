// What Ko–Aluru and SA-IS share: the types, the buckets, and the scan in which one type's order induces the other's.
// Beyond the text and the result, it holds one array of types and one of buckets.

import { type Board, NONE } from '../steps/board';
import type { Job } from '../steps/job';
import type { Steps } from '../steps/step';

/** A suffix is L-type if it is larger than the next one, and S-type if smaller. */
export type SuffixType = 'L' | 'S';

const END_OF_BUCKET = { L: 'first', S: 'last' };

export class Induction {
  /** 1 for each S-type. */
  private readonly types: Uint8Array;
  /** For each symbol, the edge of the free rows in its bucket. It is counted afresh for each scan. */
  private readonly buckets: Int32Array;

  /** `order` takes the result. The last suffix is S-type if it is an end marker, and otherwise L-type. */
  constructor(
    readonly job: Job,
    readonly order: Int32Array,
    private readonly lastType: SuffixType,
  ) {
    this.types = new Uint8Array(order.length);
    this.buckets = new Int32Array(job.alphabetSize);
    order.fill(NONE);
  }

  typeAt(position: number): SuffixType {
    return this.types[position] ? 'S' : 'L';
  }

  *classify(): Steps {
    const { types, job } = this;
    const { symbols, tally, board } = job;
    const last = symbols.length - 1;
    let position = last;
    types[last] = Number(this.lastType === 'S');
    if (board) {
      board.begin('Classify', { byPosition: { Type: (other) => (other >= position ? this.typeAt(other) : '') } });
      yield board
        .at('classify')
        .step(
          'A suffix is S-type if it is smaller than the one that starts a position later, and L-type if it is larger. ' +
            `Work from the right, since a tie is settled by the next type. The last, ${board.suffix(last)}, is ` +
            (this.lastType === 'S'
              ? 'S-type by definition.'
              : 'L-type: it is larger than the nothing that follows it.'),
        );
    }
    while (--position >= 0) {
      const difference = symbols[position] - symbols[position + 1];
      types[position] = difference === 0 ? types[position + 1] : Number(difference < 0);
      tally.comparisons++;
      tally.writes++;
      if (!board) continue;
      const relation = difference === 0 ? 'equals' : difference < 0 ? 'is smaller than' : 'is larger than';
      yield board.step(
        `${board.quote(position)} ${relation} the ${board.quote(position + 1)} after it, so suffix ` +
          `${board.number(position)} ${difference === 0 ? 'takes the type of the next: it ' : ''}is ${this.typeAt(position)}-type.`,
        { prefixes: [[position, 2]], cells: { Type: difference === 0 ? [position + 1] : [] } },
      );
    }
  }

  /** Shows the array, still empty, divided into buckets. */
  *showBuckets(board: Board): Steps {
    board.begin('Make buckets');
    this.drawBuckets(board);
    yield board
      .at('buckets')
      .step(
        'Count the symbols, to give the suffixes that start with each a bucket of rows. In a bucket, L-types come ' +
          'before S-types, since they go on to a smaller symbol. So L-types fill it from the top, S-types from the bottom.',
      );
  }

  /** Puts the suffixes that pass a test, all of one type, in the buckets of the empty array. */
  *placeUnsorted(isPlaced: (position: number) => boolean, type: SuffixType, why: string): Steps {
    const { board } = this.job;
    const last = this.order.length - 1;
    const put = this.filler(type);
    if (board) yield board.step(why);
    for (let scanned = 0; scanned <= last; scanned++) {
      const position = type === 'L' ? scanned : last - scanned;
      if (!isPlaced(position)) continue;
      const row = put(position);
      if (!board) continue;
      yield board.step(
        `The ${type}-type ${board.suffix(position)} starts with ${board.quote(position)}, so it takes ${this.describeRow(board, row, type)}.`,
        { prefixes: [[position, 1]] },
      );
    }
  }

  /** Moves the sorted suffixes in the first `count` rows, all of one type, to their buckets, and empties the rest. */
  *placeSorted(count: number, type: SuffixType, why: string): Steps {
    const { order, job } = this;
    const { board } = job;
    // S-types move down from the top rows and L-types up from the bottom rows, so none lands on one that still waits.
    const first = type === 'S' ? 0 : order.length - count;
    order
      .copyWithin(first, 0, count)
      .fill(NONE, 0, first)
      .fill(NONE, first + count);
    const put = this.filler(type);
    if (board) {
      this.drawBuckets(board);
      const [rows, extreme] = type === 'S' ? ['top', 'largest'] : ['bottom', 'smallest'];
      yield board.step(`${why} They wait in the ${rows} rows. Move the ${extreme} first, so that none is overwritten.`);
    }
    for (let moved = 0; moved < count; moved++) {
      const from = type === 'S' ? count - 1 - moved : first + moved;
      const position = order[from];
      order[from] = NONE;
      const row = put(position);
      if (!board) continue;
      yield board.step(
        `The ${type === 'S' ? 'largest' : 'smallest'} that still waits is ${board.suffix(position)}, so it takes ` +
          `${this.describeRow(board, row, type)}.`,
        { prefixes: [[position, 1]] },
      );
    }
  }

  /** Fills in every suffix of one type, each from the suffix that starts a position later. */
  *induce(type: SuffixType): Steps {
    const { order, job } = this;
    const { board } = job;
    const last = order.length - 1;
    const isReplaced = (position: number): boolean =>
      position !== NONE && this.typeAt(position) === type && (position < last || type === 'L');
    const replacing = board && order.some(isReplaced);
    for (const [row, position] of order.entries()) if (isReplaced(position)) order[row] = NONE;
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
      const target = before >= 0 && this.typeAt(before) === type ? put(before) : NONE;
      if (!board) continue;
      yield board.step(
        `Row ${board.number(row)} holds suffix ${board.number(order[row])}. ${this.describeInduced(board, before, target)}`,
        { rows: [row], cells: { Type: [before], Text: target === NONE ? [] : [before] } },
      );
    }
  }

  /** Returns a function that puts a suffix in the next free row from its type's end of its bucket. */
  private filler(type: SuffixType): (position: number) => number {
    const { buckets, order } = this;
    const { symbols, tally } = this.job;
    buckets.fill(0);
    for (const symbol of symbols) buckets[symbol]++;
    let end = 0;
    for (const [symbol, size] of buckets.entries()) {
      end += size;
      buckets[symbol] = type === 'L' ? end - size : end;
    }
    tally.writes += symbols.length + buckets.length;
    return (position) => {
      const row = type === 'L' ? buckets[symbols[position]]++ : --buckets[symbols[position]];
      order[row] = position;
      tally.writes++;
      return row;
    };
  }

  private drawBuckets(board: Board): void {
    const { order } = this;
    const symbolOf = this.job.symbols.toSorted();
    board.show({
      order,
      byRow: { 'Its type': (row) => (order[row] === NONE ? '' : this.typeAt(order[row])) },
      groupOf: (row) => symbolOf[row],
      pointer: (row) => (symbolOf[row] === symbolOf[row - 1] ? '' : `bucket “${board.spell(symbolOf[row])}”`),
    });
  }

  private describeInduced(board: Board, position: number, row: number): string {
    if (position < 0) return 'Nothing comes before it in the text, so it places nothing.';
    const type = this.typeAt(position);
    if (row === NONE)
      return `Suffix ${board.number(position)}, one position earlier, is ${type}-type, so this scan skips it.`;
    return (
      `One position earlier is the ${type}-type ${board.suffix(position)}. Suffixes with one first symbol sort by what ` +
      `follows it, which the scan meets in order, so it takes ${this.describeRow(board, row, type)}.`
    );
  }

  private describeRow(board: Board, row: number, type: SuffixType): string {
    return `the ${END_OF_BUCKET[type]} free row of bucket ${board.quote(this.order[row])}, row ${board.number(row)}`;
  }
}
