import { lastAtMost } from '../../../arrays/binary-search';
import type { Stretch } from '../../../engine/alignment/aligner';
import { fingerprintOf } from '../../../engine/fingerprint';
import type { Span } from '../../../engine/results';
import { type AnalysedFile, Flag, type StatementColumns, type TokenColumns } from '../analysis/analysed-file';
import { CODE_SEED, keyOf } from '../analysis/hashes';
import { has } from '../lexer/roles';
import { NONE } from '../structure/statement-tree';
import { Matter } from '../structure/units';

/** A file in a search. Its methods take and give positions in the store, where its columns count from its own start. */
export class CodeFile {
  /** Its place in the list of files that was last given. */
  document = 0;
  name = '';
  /** Whether the user named it, and not only a folder that holds it. */
  isNamed = false;
  /** In a comparison, only copies on different sides count. */
  side = 0;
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

  /** Whether the innermost function around one token holds another too. */
  shareFunction(position: number, other: number): boolean {
    let around = this.statementAt(position);
    while (around !== NONE && !this.is(around, Flag.isFunction)) around = this.statements.parent[around];
    return around !== NONE && this.startOf(around) <= other && other < this.endOf(around);
  }

  /** The part of the file around a token, between its boundaries. */
  partAt(position: number): Stretch {
    const { parent, end } = this.statements;
    let root = end[0] === this.analysis.length ? 0 : this.statementAt(position);
    while (parent[root] !== NONE) root = parent[root];
    return { start: this.startOf(root), end: this.endOf(root) };
  }

  /** The same object each time, so that pieces can be compared by identity and remember what is known of them. */
  piece(first: number, last: number, start = this.startOf(first), end = this.endOf(last)): Piece {
    let known = this.pieces.get(first);
    if (!known) this.pieces.set(first, (known = []));
    for (const piece of known) if (piece.last === last && piece.start === start && piece.end === end) return piece;
    return known[known.push(new Piece(this, first, last, start, end)) - 1];
  }

  /** The equal blocks of one function that are shorter than `minLength`. */
  twinBlocks(minLength: number): Piece[][] {
    const lists = this.analysis.twinBlocks.map((blocks) => blocks.map((block) => this.piece(block, block)));
    const equal = lists.filter(
      ([first, ...others]) => first.length < minLength && others.every(({ key }) => key === first.key),
    );
    for (const piece of equal.flat()) piece.isTwinBlock = true;
    return equal;
  }

  /** The pieces that have been asked for which start with a statement. */
  piecesFrom(first: number): readonly Piece[] {
    return this.pieces.get(first) ?? [];
  }
}

/**
 * Consecutive whole statements with one parent. A function or a class is a piece of one statement. So is a part of one:
 * a function without its annotations, or an expression.
 */
export class Piece implements Stretch {
  /** Equal for equal copies, and 0 until it is known. */
  knownKey = 0;
  /** For a unit that is compared whole, the one around it. */
  outer: Piece | undefined = undefined;
  /** Whether it is a block that comes twice in one function, and so counts below the default minimum length. */
  isTwinBlock = false;
  private knownFingerprint = 0;
  private knownLogic = -1;

  constructor(
    readonly file: CodeFile,
    readonly first: number,
    readonly last: number,
    /** Positions in the store. */
    readonly start: number,
    readonly end: number,
  ) {}

  get isExpression(): boolean {
    const { file, first, last } = this;
    return (this.start !== file.startOf(first) || this.end !== file.endOf(last)) && !file.is(first, Flag.isUnit);
  }

  get length(): number {
    return this.end - this.start;
  }

  get key(): number {
    return (this.knownKey ||= keyOf(this.file.tokens, this.start - this.file.base, this.end - this.file.base));
  }

  get fingerprint(): number {
    const { tokens, base } = this.file;
    if (!tokens.naming) return this.key;
    return (this.knownFingerprint ||= fingerprintOf(tokens.hashes, this.start - base, this.end - base, CODE_SEED));
  }

  /** How many of its tokens are worth merging. */
  get logic(): number {
    if (this.knownLogic >= 0) return this.knownLogic;
    const matter = this.of(this.file.tokens.matter);
    let count = 0;
    for (let p = 0; p < matter.length; p++) if (matter[p] === Matter.logic) count++;
    return (this.knownLogic = count);
  }

  /** Whether it is one statement, which has this flag. */
  is(flag: number): boolean {
    return this.first === this.last && this.file.is(this.first, flag);
  }

  /** Whether the two lie in one list of statements. */
  isBeside({ file, first }: Piece): boolean {
    return file === this.file && file.statements.parent[first] === file.statements.parent[this.first];
  }

  /** Its part of one of its file's columns of tokens. */
  of<T extends Int32Array | Uint8Array>(column: T): T {
    return column.subarray(this.start - this.file.base, this.end - this.file.base) as T;
  }

  get span(): Span {
    const { tokens, base } = this.file;
    return { start: tokens.starts[this.start - base], end: tokens.ends[this.end - 1 - base] };
  }
}
