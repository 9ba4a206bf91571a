import { firstWhere } from '../../../arrays/binary-search';
import type { Stretch } from '../../../engine/alignment/aligner';
import type { Statement } from '../structure/statements';
import type { Units } from '../structure/units';
import { MIN_STATEMENT_INSIDE, PREAMBLE_GAP } from '../tuning';

/** Consecutive whole statements with one parent. A function or a class is a piece of one statement. */
export interface Piece extends Stretch {
  first: Statement;
  last: Statement;
}

/** Interns pieces, so that they can be compared by identity and used as the keys of a map. */
export class Pieces {
  private readonly known = new Map<Statement, Piece[]>();

  constructor(private readonly units: Units) {}

  between(first: Statement, last: Statement): Piece {
    if (!this.known.has(first)) this.known.set(first, []);
    const known = this.known.get(first)!;
    return (
      known.find((piece) => piece.last === last) ??
      known[known.push({ start: first.start, end: last.end, first, last }) - 1]
    );
  }

  /**
   * A statement as a piece. For a file, that is its statements after the imports, so a file of one class gives that
   * class.
   */
  of(statement: Statement): Piece {
    if (statement.parent) return this.between(statement, statement);
    const { children } = statement;
    const isPreamble = (it: Statement): boolean => this.units.isImport(it);
    const lastImport = children.findLastIndex(
      (it, i) =>
        isPreamble(it) &&
        (i === 0 || children.slice(Math.max(0, i - PREAMBLE_GAP), i).some(isPreamble) || i < PREAMBLE_GAP),
    );
    const from = this.units.spelling(statement.start + 2) === 'php' ? Math.max(1, lastImport + 1) : lastImport + 1;
    return this.between(children[from] ?? children[0], children[children.length - 1]);
  }

  /** The runs of statements that lie mostly within a stretch, the longest first. None starts or ends with an import. */
  within(stretch: Stretch, least: number): Piece[] {
    const runs: Piece[] = [];
    const visit = (parent: Statement, from: number): void => {
      let first: Statement | undefined;
      let last: Statement | undefined;
      const finish = (): void => {
        if (first && last && last.end - first.start >= least) runs.push(this.between(first, last));
        first = undefined;
      };
      for (let i = from; i < parent.children.length && parent.children[i].start < stretch.end; i++) {
        const child = parent.children[i];
        const inside = Math.min(child.end, stretch.end) - Math.max(child.start, stretch.start);
        if (inside >= MIN_STATEMENT_INSIDE * (child.end - child.start) && this.canStandAlone(child))
          [first, last] = [first ?? child, child];
        else finish();
        if (inside >= least && (inside < child.end - child.start || last !== child))
          visit(child, startingAt(child, stretch.start));
      }
      finish();
    };
    let top = this.units.statementAt(stretch.start);
    while (top.parent && top.end < stretch.end) top = top.parent;
    visit(top.parent ?? top, top.parent ? top.ordinal : startingAt(top, stretch.start));
    return runs.sort((a, b) => b.end - b.start - (a.end - a.start));
  }

  /** Whether a statement may be part of a run. An import or an argument may not, but an element of markup may. */
  private canStandAlone(statement: Statement): boolean {
    const { start, isElement } = statement;
    return !this.units.isImport(statement) && (!isElement || ['<', '{', '('].includes(this.units.spelling(start)));
  }
}

/** The number of the first child that ends after a position. */
function startingAt({ children }: Statement, position: number): number {
  return firstWhere(0, children.length, (i) => children[i].end > position);
}
