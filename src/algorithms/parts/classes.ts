import { quantity } from '../../display/quantity';
import { type Board, NONE } from '../steps/board';
import type { Job } from '../steps/job';
import type { Steps } from '../steps/step';

/** The state of prefix doubling. Suffixes are in one class if their first `length` symbols are equal. */
export class Classes {
  length = 1;
  count = 0;
  /** The class of each position. Classes are numbered in sorted order. */
  of: Int32Array;

  /** `order` holds the suffixes sorted by first symbol. The caller keeps it sorted as the length doubles. */
  constructor(
    private readonly job: Job,
    private readonly order: Int32Array,
  ) {
    this.of = new Int32Array(order.length);
  }

  get allDiffer(): boolean {
    return this.count === this.order.length;
  }

  /** The class of the `length` symbols that follow the first `length`. */
  secondHalf(position: number): number {
    return position + this.length < this.of.length ? this.of[position + this.length] : NONE;
  }

  comparePairs(a: number, b: number): number {
    this.job.tally.comparisons++;
    return this.of[a] - this.of[b] || this.secondHalf(a) - this.secondHalf(b);
  }

  pair(board: Board, position: number): string {
    return position === NONE ? '' : `(${board.numbers([this.of[position], this.secondHalf(position)])})`;
  }

  *numberBySymbol(): Steps {
    const { order, job } = this;
    const { symbols, tally, board } = job;
    order.forEach((position, row) => {
      if (row === 0 || symbols[position] !== symbols[order[row - 1]]) this.count++;
      this.of[position] = this.count - 1;
    });
    tally.comparisons += order.length;
    tally.writes += order.length;
    if (!board) return;
    board.begin('Length 1');
    this.showClasses(board);
    yield board
      .at('first')
      .step(
        'Prefix doubling sorts the suffixes by their first 1, 2, 4, … symbols. Start with the first symbol alone. ' +
          `Suffixes that tie so far form a class, and the classes are numbered in order: here ${this.progress()}.`,
        { prefixes: Array.from(order, (position) => [position, 1]) },
      );
  }

  /** Doubles the length. `order` must be sorted by pairs. */
  *numberByPair(): Steps {
    const { order, job } = this;
    const { tally, board } = job;
    const next = new Int32Array(order.length).fill(NONE);
    board?.begin(`Length ${2 * this.length}: number the classes`, {
      byRow: { Pair: (row) => this.pair(board, order[row]), 'New class': (row) => board.cell(next[order[row]]) },
      groupOf: (row) => next[order[row]],
      pointer: () => '',
    });
    this.count = 0;
    for (const [row, position] of order.entries()) {
      const tied = row > 0 && this.comparePairs(order[row - 1], position) === 0;
      if (!tied) this.count++;
      next[position] = this.count - 1;
      tally.writes++;
      if (!board) continue;
      const verdict = tied
        ? 'the same as in the row above, so it shares'
        : `${row === 0 ? 'the smallest' : 'unlike the row above'}, so it starts`;
      yield board
        .at('number')
        .step(
          `The pair of suffix ${board.number(position)} is ${this.pair(board, position)}, which stands for ` +
            `${board.quote(position, 2 * this.length)}. That is ${verdict} class ${board.number(next[position])}.`,
          { cells: { Pair: [row - 1, row] } },
        );
    }
    this.of = next;
    this.length *= 2;
    if (!board) return;
    this.showClasses(board);
    yield board
      .at('double')
      .step(
        `The new classes replace the old, and each stands for ${this.length} symbols. There are ${this.progress()}` +
          (this.allDiffer ? ', so no tie is left.' : ', so some still tie, and the length doubles again.'),
      );
  }

  *conclude(): Steps {
    const { board } = this.job;
    if (board)
      yield board.conclude(this.order, 'Every suffix has a class of its own, so longer prefixes would change nothing.');
  }

  private showClasses(board: Board): void {
    const { order, length } = this;
    board.show({
      order,
      byPosition: { Class: (position) => board.number(this.of[position]) },
      byRow: {},
      groupOf: (row) => this.of[order[row]],
      sortedBy: () => length,
    });
  }

  private progress(): string {
    return `${this.count} for ${quantity(this.order.length, 'position')}`;
  }
}
