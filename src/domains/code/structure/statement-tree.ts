/** No such statement. */
export const NONE = -1;

/**
 * A file's statements, by number: in order of their starts, each before those inside it. The file, or each part of it
 * between boundaries, is one too. They are kept in columns, since objects would be most of a search's garbage.
 */
export class StatementTree {
  count = 0;
  /** Positions of tokens. `head` is where it starts without its annotations. */
  readonly start: Int32Array;
  readonly head: Int32Array;
  readonly end: Int32Array;
  /** The numbers of the statement around it, and of those beside it. */
  readonly parent: Int32Array;
  readonly previous: Int32Array;
  readonly next: Int32Array;
  /** 1 if it is only a line of the statement around it, such as an argument or the rest of a header. */
  readonly isElement: Uint8Array;

  constructor(readonly capacity: number) {
    const column = (): Int32Array => new Int32Array(capacity);
    [this.start, this.head, this.end] = [column(), column(), column()];
    [this.parent, this.previous, this.next] = [column(), column(), column()];
    this.isElement = new Uint8Array(capacity);
  }

  /** Returns its number. */
  add(start: number, parent: number, isElement: boolean): number {
    const statement = this.count++;
    this.start[statement] = this.head[statement] = start;
    this.parent[statement] = parent;
    this.isElement[statement] = isElement ? 1 : 0;
    return statement;
  }

  /** Fills in `previous` and `next`, once every parent is final. */
  link(): void {
    const { parent, previous, next } = this;
    for (let statement = 0; statement < this.count; statement++) {
      let before = parent[statement] === NONE ? NONE : statement - 1;
      while (before > parent[statement] && parent[before] !== parent[statement]) before = parent[before];
      next[statement] = NONE;
      previous[statement] = before > parent[statement] ? before : NONE;
      if (before > parent[statement]) next[before] = statement;
    }
  }

  firstChildOf(statement: number): number {
    return statement + 1 < this.count && this.parent[statement + 1] === statement ? statement + 1 : NONE;
  }

  /** Those that start at `from` or later. */
  childrenOf(statement: number, from = 0): number[] {
    const children: number[] = [];
    for (let child = this.firstChildOf(statement); child !== NONE; child = this.next[child])
      if (this.start[child] >= from) children.push(child);
    return children;
  }

  lengthOf(statement: number): number {
    return this.end[statement] - this.start[statement];
  }
}
