// Finds the long expressions inside statements, such as a condition, which may be pasted where the rest differs.

import { has, IN_DATA, KIND_BITS, TokenKind } from '../lexer/roles';
import { type Spelling, spellings, SPELLINGS } from '../lexer/spellings';
import type { Spelled } from '../lexer/tokens';
import { MAX_EXPRESSION_DEPTH, MIN_EXPRESSION_STEPS } from '../tuning';
import { NONE, type StatementTree } from './statement-tree';
import { COMPUTING, Matter } from './units';

export interface Expression {
  statement: number;
  start: number;
  end: number;
}

const SEPARATORS = spellings(', ; = := => if elif else while until unless guard when case return throw yield');

export class ExpressionReader {
  private readonly found: Expression[] = [];
  private statement = NONE;

  constructor(
    private readonly tokens: Spelled & { matter: Uint8Array },
    private readonly closers: Int32Array,
    private readonly tree: StatementTree,
    private readonly shortest: number,
  ) {}

  read(): Expression[] {
    const { tree, shortest } = this;
    for (let statement = 0; statement < tree.count; statement++) {
      if (tree.lengthOf(statement) <= shortest || tree.isElement[statement] || tree.parent[statement] === NONE)
        continue;
      let from = tree.head[statement];
      if (this.tokens.matter[from] !== Matter.logic || has(this.tokens.marks[from], IN_DATA)) continue;
      this.statement = statement;
      for (let child = tree.firstChildOf(statement); child !== NONE; child = tree.next[child]) {
        if (tree.isElement[child]) continue;
        this.scan(from, tree.start[child], 0);
        from = tree.end[child];
      }
      this.scan(from, tree.end[statement], 0);
    }
    return this.found;
  }

  /** Splits tokens at the separators outside brackets, and then does the same inside each pair of brackets. */
  private scan(from: number, to: number, depth: number): void {
    if (to - from < this.shortest || depth > MAX_EXPRESSION_DEPTH) return;
    let start = from;
    let steps = 0;
    for (let p = from; p < to; p++) {
      const kind = this.tokens.marks[p] & KIND_BITS;
      if (kind === TokenKind.name || kind === TokenKind.literal) continue;
      const word = this.spelling(p);
      const closer = this.closers[p];
      if (closer > p && closer < to) {
        this.scan(p + 1, closer, depth + 1);
        if (this.spelling(closer + 1) === '.') steps++;
        p = closer;
      } else if (kind === TokenKind.open || kind === TokenKind.close || SEPARATORS.has(word)) {
        // What stands before any other bracket that holds statements is only the start of an expression.
        if (kind !== TokenKind.open || word === '{') this.add(start, p, steps);
        start = p + 1;
        steps = 0;
      } else if (COMPUTING.has(word)) steps++;
    }
    this.add(start, this.spelling(to - 1) === ':' ? to - 1 : to, steps);
  }

  private add(start: number, end: number, steps: number): void {
    const { statement, tree } = this;
    const isWhole = start === tree.head[statement] && end + 1 >= tree.end[statement];
    if (end - start >= this.shortest && steps >= MIN_EXPRESSION_STEPS && !isWhole)
      this.found.push({ statement, start, end });
  }

  private spelling(position: number): Spelling {
    return SPELLINGS[this.tokens.spellings[position]];
  }
}
