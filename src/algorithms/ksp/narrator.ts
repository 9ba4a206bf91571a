// The pictures and sentences of the merge.

import { quantity } from '../../display/quantity';
import type { Board, Reads } from '../steps/board';
import type { Step } from '../steps/step';
import type { Class, Half } from './half';

export type Pair = [odd: Class, even: Class];

/** How an earlier stage decides a coupled pair. */
export interface Verdict {
  /** The class that is exactly as deep as the stage. */
  shallow: Class;
  partner: Class;
  /** The row of the partner's first suffix, less its first symbol. */
  probe: number;
  /**
   * The class that agreed, one stage earlier, with the class that holds `shallow` less its first symbol. Missing if
   * those suffixes were already settled.
   */
  earlier: Class | undefined;
  /** Where the probe lies relative to the rows of `earlier`, or without `earlier`, to the settled place. */
  side: 'above' | 'among' | 'below';
}

export class MergeNarrator {
  private stage = 0;
  private restOfStage: Pair[] = [];

  constructor(
    private readonly board: Board,
    private readonly order: Int32Array,
    private readonly halves: Half[],
    private readonly queue: (Pair[] | undefined)[],
  ) {}

  introduce(): Step {
    const { board, order, halves } = this;
    const tracks = halves.flatMap(({ name, order: positions, lcp }): [string, (row: number) => string][] => [
      [name, (row) => board.cell(positions[row])],
      [`${name} LCP`, (row) => String(lcp[row] ?? '')],
    ]);
    board.begin('Measure the halves', {
      heading: 'Suffix array',
      order,
      byRow: Object.fromEntries(tracks),
      status: () => this.waiting(),
    });
    const step = board
      .at('lcp')
      .step(
        'Both halves are sorted, but merging them symbol by symbol could read long repeats again and again. So note how ' +
          'many symbols each row shares with the one above, its LCP. Rows of one half that share a prefix are a class, ' +
          'and the prefix’s length, their smallest LCP, is its depth. A single suffix is as deep as it is long.',
      );
    board.begin('Split on the first symbol');
    return step;
  }

  begin(stage: number, rest: Pair[]): void {
    [this.stage, this.restOfStage] = [stage, rest];
    this.board.begin(`Stage ${stage}`);
  }

  couple(pair: Pair, length: number, stage: number): Step {
    const [odd, even] = pair;
    return this.board
      .at(length === 0 ? 'start' : 'couple')
      .step(
        `Odd ${this.name(odd)} and even ${this.name(even)} both start with ${this.prefix(odd, length + 1)}, so their order ` +
          `is still open, and they are a coupled pair. Their depths are ${odd.depth} and ${even.depth}. Neither class ` +
          `splits before the smaller, so they wait for stage ${stage}.`,
        this.reads(pair, length + 1),
      );
  }

  settlePart(part: Class, length: number): Step {
    return this.board
      .at(length === 0 ? 'start' : 'alone')
      .step(
        `Only the ${part.half.name.toLowerCase()} half has suffixes that start with ${this.prefix(part, length + 1)}, so ` +
          `nothing can come between them: ${this.name(part)} is settled, in ${this.rowsOf(part)}.`,
        this.reads([part], length + 1),
      );
  }

  agreeAtOnce(pair: Pair): Step {
    const [odd, even] = pair;
    return this.board
      .at('decide')
      .step(
        `${this.both(odd, even)} agree on 1 symbol, since ${this.prefix(odd, 1)} is what coupled them. So the next symbol ` +
          'must decide: split both on it.',
        this.reads(pair, 1),
      );
  }

  lookUp({ shallow, partner, probe, earlier, side }: Verdict, stage: number): Step {
    const { board } = this;
    const shortened = shallow.half.order.subarray(shallow.from, shallow.to).map((position) => position + 1);
    const history = earlier
      ? `in a class that agreed with ${this.name(earlier)} at stage ${stage - 1}`
      : 'which an earlier stage settled';
    const outcome =
      side === 'among' ? 'among those. So they agree: split both on the next symbol' : `${side} that. So they differ`;
    const { cells } = this.reads([shallow, partner], 0);
    return board
      .at('decide')
      .step(
        `Do ${this.name(shallow)} and ${this.name(partner)} agree on ${quantity(stage, 'symbol')}? Their first symbols are equal, so drop ` +
          `those and reuse earlier work. ${this.name(shallow)} becomes {${board.numbers(shortened)}}, ${history}. Suffix ` +
          `${board.number(partner.half.order[partner.from])} becomes ${board.number(shallow.half.order[probe])}, which sorts ${outcome}.`,
        { cells: { ...cells, Text: [...shortened, shallow.half.order[probe]] } },
      );
  }

  settlePair(first: Class, second: Class): Step {
    return this.board
      .at('settle')
      .step(
        `${this.both(first, second)} differ before either class splits, so one goes wholly before the other. They are ` +
          `settled: ${this.name(first)} in ${this.rowsOf(first)}, and ${this.name(second)} in ${this.rowsOf(second)}.`,
        this.reads([first, second], 0),
      );
  }

  private waiting(): string {
    const stages = this.queue.flatMap((queued, stage) => {
      const pairs = stage === this.stage ? this.restOfStage : (queued ?? []);
      return pairs.map(([odd, even]) => `${this.name(odd)} with ${this.name(even)} for stage ${stage}`);
    });
    return `Waiting: ${stages.join('; ') || 'no pair'}.`;
  }

  private both(a: Class, b: Class): string {
    return `The classes ${this.name(a)} and ${this.name(b)}`;
  }

  private name({ half, from, to }: Class): string {
    return `{${this.board.numbers(half.order.subarray(from, to))}}`;
  }

  private prefix({ half, from }: Class, length: number): string {
    return this.board.quote(half.order[from], length);
  }

  private rowsOf({ half, from, to }: Class): string {
    const { board } = this;
    const row = this.order.indexOf(half.order[from]);
    return to - from === 1
      ? `row ${board.number(row)}`
      : `rows ${board.number(row)} to ${board.number(row + to - from - 1)}`;
  }

  private reads(classes: Class[], length: number): Reads {
    const rows = ({ from, to }: Class): number[] => Array.from({ length: to - from }, (_, i) => from + i);
    return {
      prefixes: classes.flatMap((it) => rows(it).map((row): [number, number] => [it.half.order[row], length])),
      cells: Object.fromEntries(classes.map((it) => [it.half.name, rows(it)])),
    };
  }
}
