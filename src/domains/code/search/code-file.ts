import { lastAtMost } from '../../../arrays/binary-search';
import type { Stretch } from '../../../engine/alignment/aligner';
import { type AnalysedFile, NONE, type StatementColumns, type TokenColumns } from '../analysis/analysed-file';
import { has } from '../lexer/roles';
import { Piece } from './piece';

/** A file in a search. Its methods take and give positions in the store, where its columns count from its own start. */
export class CodeFile {
  /** Its place in the list of files that was last given. */
  document = 0;
  name = '';
  readonly tokens: TokenColumns;
  readonly statements: StatementColumns;
  private readonly pieces = new Map<number, Piece[]>();

  /** `base` is the position of its first token in the store. */
  constructor(
    readonly analysis: AnalysedFile,
    readonly number: number,
    readonly base: number,
  ) {
    this.tokens = analysis.tokens;
    this.statements = analysis.statements;
  }

  startOf(statement: number): number {
    return this.base + this.statements.start[statement];
  }

  endOf(statement: number): number {
    return this.base + this.statements.end[statement];
  }

  /** False for `NONE`. */
  is(statement: number, flag: number): boolean {
    return statement !== NONE && has(this.statements.flags[statement], flag);
  }

  nameOf(statement: number): string | undefined {
    const { nameEnd } = this.statements;
    return this.analysis.names.slice(statement > 0 ? nameEnd[statement - 1] : 0, nameEnd[statement]) || undefined;
  }

  /** The innermost statement that holds a token. */
  statementAt(position: number): number {
    const { start, parent } = this.statements;
    let statement = lastAtMost(start, position - this.base);
    while (this.endOf(statement) <= position && parent[statement] !== NONE) statement = parent[statement];
    return statement;
  }

  /** The part of the file around a token, between its boundaries. */
  partAt(position: number): Stretch {
    const { parent, end } = this.statements;
    let root = end[0] === this.analysis.length ? 0 : this.statementAt(position);
    while (parent[root] !== NONE) root = parent[root];
    return { start: this.startOf(root), end: this.endOf(root) };
  }

  /** The same object each time, so that pieces can be compared by identity and remember what is known of them. */
  piece(first: number, last: number): Piece {
    let known = this.pieces.get(first);
    if (!known) this.pieces.set(first, (known = []));
    for (const piece of known) if (piece.last === last) return piece;
    return known[known.push(new Piece(this, first, last)) - 1];
  }

  /** The pieces that have been asked for which start with a statement. */
  piecesFrom(first: number): readonly Piece[] {
    return this.pieces.get(first) ?? [];
  }
}

/** By content. Only equal files are ordered by when they were added. */
export function compareFiles(a: CodeFile, b: CodeFile): number {
  return a.analysis.key - b.analysis.key || a.number - b.number;
}
