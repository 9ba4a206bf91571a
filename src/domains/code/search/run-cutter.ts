// Cuts two stretches that align to runs of whole statements that are alike.

import type { Stretch } from '../../../engine/alignment/aligner';
import { Flag } from '../analysis/analysed-file';
import { NONE } from '../structure/statement-tree';
import { EDIT_WEIGHT, MAX_EDIT_LOSS, MAX_RUN_SHIFT, MAX_RUNS_PER_SEED, MIN_STATEMENT_INSIDE } from '../tuning';
import type { CodeFile, Piece } from './code-file';
import type { Comparer } from './comparer';
import { overlapOf, type Pair } from './pairs';

export class RunCutter {
  constructor(
    private readonly comparer: Comparer,
    private readonly minLength: number,
    private readonly trimRounds: number,
  ) {}

  /** The pairs do not overlap in the first stretch. */
  pairsIn(fileA: CodeFile, a: Stretch, fileB: CodeFile, b: Stretch): Pair[] {
    const left = this.runsWithin(fileA, a);
    const right = left.length > 0 ? this.runsWithin(fileB, b) : [];
    const pairs = left.flatMap((x) =>
      right
        .filter((y) => Math.abs(y.start - b.start - (x.start - a.start)) < MAX_RUN_SHIFT * x.length)
        .flatMap((y) => this.trimmed(x, y) ?? []),
    );
    // A block and the function around it may both fit. Of pairs that overlap, only the one with the best score is kept.
    const taken: Pair[] = [];
    for (const pair of pairs.sort((p, q) => this.worth(q) - this.worth(p)))
      if (taken.every((other) => overlapOf(other.a, pair.a) <= 0)) taken.push(pair);
    return taken;
  }

  /** The pair, if the pieces lie apart, are long enough and are alike. */
  pairOf(a: Piece, b: Piece): Pair | undefined {
    if (Math.max(a.length, b.length) < this.minLength || overlapOf(a, b) > 0) return undefined;
    const similarity = this.comparer.measure(a, b);
    return similarity > 0 ? { a, b, similarity } : undefined;
  }

  /** The longest few runs of statements that lie mostly within a stretch. */
  private runsWithin(file: CodeFile, stretch: Stretch): Piece[] {
    const { minLength } = this;
    const { parent, next } = file.statements;
    const runs: Piece[] = [];
    let top = file.statementAt(stretch.start);
    const around = new Map<number, number>();
    for (; parent[top] !== NONE && file.endOf(top) < stretch.end; top = parent[top]) around.set(parent[top], top);
    // The first child that may lie in the stretch. In order of number, a statement's first child follows it.
    const childOf = (statement: number): number =>
      around.get(statement) ?? (parent[statement + 1] === statement ? statement + 1 : NONE);

    const pending = [parent[top] === NONE ? childOf(top) : top];
    while (pending.length > 0) {
      let [first, last] = [NONE, NONE];
      const finish = (): void => {
        if (first !== NONE && file.endOf(last) - file.startOf(first) >= minLength) runs.push(file.piece(first, last));
        first = NONE;
      };
      for (let child = pending.pop()!; child !== NONE && file.startOf(child) < stretch.end; child = next[child]) {
        const length = file.endOf(child) - file.startOf(child);
        const inside = Math.min(file.endOf(child), stretch.end) - Math.max(file.startOf(child), stretch.start);
        if (inside >= MIN_STATEMENT_INSIDE * length && file.is(child, Flag.standsAlone))
          [first, last] = [first === NONE ? child : first, child];
        else finish();
        if (inside >= minLength && (inside < length || last !== child)) pending.push(childOf(child));
      }
      finish();
    }
    return runs.sort((x, y) => y.length - x.length).slice(0, MAX_RUNS_PER_SEED);
  }

  /** Two runs without the statements at their ends that they do not share. */
  private trimmed(x: Piece, y: Piece): Pair | undefined {
    let best = this.pairOf(x, y);
    for (let round = 0; round < this.trimRounds && best?.similarity !== 1; round++) {
      const before = best;
      for (const cuts of CUTS) {
        const a = shortened(before?.a ?? x, cuts & 1, cuts & 2);
        const b = shortened(before?.b ?? y, cuts & 4, cuts & 8);
        // Even without an edit, a pair scores no more than its length.
        const pair = a && b && Math.max(a.length, b.length) + 1 > this.worth(best) ? this.pairOf(a, b) : undefined;
        if (this.worth(pair) > this.worth(best)) best = pair;
      }
      if (best === before) break;
    }
    return best;
  }

  /** A pair's score: its length less a cost for each edit. */
  private worth(pair: Pair | undefined): number {
    const editWeight = Math.min(EDIT_WEIGHT, MAX_EDIT_LOSS / (1 - this.comparer.least));
    return pair ? 1 + Math.max(pair.a.length, pair.b.length) * (1 - editWeight * (1 - pair.similarity)) : 0;
  }
}

/** From the lowest bit up: drop the first statement of one run, its last, the first of the other, and its last. */
const CUTS = [0b0101, 0b1010, 0b0001, 0b0100, 0b0010, 0b1000, 0b1111];

function shortened({ file, first, last }: Piece, dropsFirst: number, dropsLast: number): Piece | undefined {
  const from = dropsFirst ? file.statements.next[first] : first;
  const to = dropsLast ? file.statements.previous[last] : last;
  return from === NONE || from > to ? undefined : file.piece(from, to);
}
