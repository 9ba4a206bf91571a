// The statements of any language, and how they nest, from brackets and indentation alone. A parser for each
// language would be larger than the rest of the extension, and slower than the whole search.

import { FIRST_ON_LINE, has, IN_DATA, IN_IMPORT, KIND_BITS, Role, TokenKind } from '../lexer/roles';
import { ROLES, type Spelling, spellings, SPELLINGS } from '../lexer/spellings';
import type { Spelled } from '../lexer/tokens';
import { LONGEST_HEADER } from '../tuning';
import { NONE, type StatementTree } from './statement-tree';

interface Open {
  statement: number;
  depth: number;
  indent: number;
  /** The statement has had its `;` or `}`, or is a directive, so a line that is indented further is not inside it. */
  isComplete: boolean;
  /** A line of it starts with `where`. The bounds after that may end in a comma, and are followed by the body. */
  hasBounds: boolean;
}

/** Each key continues a statement only if that statement began with its value, as in `do … while`. */
const SEQUEL_OF = new Map<Spelling, Spelling>([
  ['while', 'do'],
  ['when', 'case'],
  ['next', 'for'],
  ['loop', 'do'],
  ['until', 'repeat'],
]);
const DEFINITIONS = spellings('def class func fn public private export');

/** Reads the statements of a file. A stretch between two boundaries counts as a file of its own. */
export class StatementReader {
  /** The position of each opening bracket's partner, or 0. */
  readonly closers: Int32Array;
  /** The statements that have not ended are the first `openCount`. The objects beyond those are used again. */
  private readonly open: Open[] = [];
  private openCount = 0;
  private readonly brackets: { position: number; indent: number }[] = [];
  private indent = 0;
  private lineStart = 0;

  /**
   * `indentAt` gives the indentation of a token that is first on its line. `tree` must have room for one statement a
   * token, and one more.
   */
  constructor(
    private readonly tokens: Spelled,
    private readonly indentAt: (position: number) => number,
    private readonly tree: StatementTree,
  ) {
    this.closers = new Int32Array(tokens.marks.length);
  }

  /** Fills the tree, in time proportional to the tokens. */
  read(): void {
    const { marks } = this.tokens;
    this.tree.count = 0;
    for (let from = 0, to; from < marks.length; from = to + 1) {
      to = (marks.indexOf(0, from) + 1 || marks.length + 1) - 1;
      this.readPart(from, to);
    }
    this.tree.link();
  }

  private readPart(from: number, to: number): void {
    const { marks, spellings } = this.tokens;
    const { brackets, tree } = this;
    this.begin(from, -1, -1);
    for (let position = from; position < to; position++) {
      const kind = marks[position] & KIND_BITS;
      const isFirst = position === from;
      const startsLine = isFirst || has(marks[position], FIRST_ON_LINE);
      if (startsLine) this.indent = this.indentAt(position);
      if (kind === TokenKind.close && !isFirst) this.closeBracket(position, startsLine);
      else if (startsLine) this.startLine(position);
      else if (has(ROLES[spellings[position - 1]], Role.semicolon | Role.openBrace | Role.closeBrace))
        this.startWithinLine(position);
      if (startsLine) this.lineStart = position;
      if (kind === TokenKind.open) brackets.push({ position, indent: this.indent });
      const { top } = this;
      if (top.depth === brackets.length && !(top.isComplete && this.spelling(tree.start[top.statement]) === '#'))
        top.isComplete = has(ROLES[spellings[position]], Role.semicolon | Role.closeBrace);
    }
    while (this.openCount > 0) this.end(to);
    brackets.length = 0;
  }

  private startLine(position: number): void {
    const { indent, brackets, tree } = this;
    // A definition inside `(` or `[` would be indented further than the line that opened it. If it is not, that bracket
    // was left unclosed.
    while (
      brackets.length > 0 &&
      brackets[brackets.length - 1].indent >= indent &&
      DEFINITIONS.has(this.spelling(position)) &&
      this.spelling(brackets[brackets.length - 1].position) !== '{'
    )
      brackets.pop();
    while (this.top.depth > brackets.length) this.end(position);
    const depth = this.brackets.length;
    while (this.top.depth === depth && this.top.indent > indent) this.end(position);
    if (this.top.depth === depth) {
      if (this.carriesOn(position)) return this.followBounds(position);
      const { statement } = this.top;
      if (this.isAnnotation(tree.head[statement], position)) return void (tree.head[statement] = position);
      if (this.top.indent === indent || this.top.isComplete) this.end(position);
    }
    this.begin(position, depth, indent);
    // A preprocessor directive is not indented, yet the indented lines below it are not its children.
    if (this.spelling(position) === '#' && !has(this.tokens.marks[position], IN_DATA)) this.top.isComplete = true;
  }

  private followBounds(position: number): void {
    const { top } = this;
    if (top.hasBounds && this.spelling(position) === '{') this.markHeaderLines(top.statement, position);
    top.hasBounds = this.spelling(position) === 'where';
  }

  /** Makes elements of a statement's lines before its `{`. Returns the number of the first statement after those. */
  private markHeaderLines(owner: number, brace: number): number {
    const { tree } = this;
    let inner = owner + 1;
    for (; inner < tree.count && tree.start[inner] < brace; inner++)
      if (tree.parent[inner] === owner) tree.isElement[inner] = 1;
    return inner;
  }

  /** Starts a statement in the middle of a line, if one starts after this `{`, `;` or `}`. */
  private startWithinLine(position: number): void {
    const depth = this.brackets.length;
    if (depth > 0 && this.spelling(this.brackets[depth - 1].position) !== '{') return;
    if (this.top.depth === depth) {
      const kind = this.tokens.marks[position] & KIND_BITS;
      const isWord = kind === TokenKind.name || kind === TokenKind.keyword;
      if (this.spelling(position - 1) === '}' && !isWord) return;
      if (this.carriesOn(position) || this.spelling(position) === 'from' || this.spelling(position) === 'as') return;
      this.end(position);
    }
    this.begin(position, depth, this.top.depth === depth ? this.indent + 1 : this.indent);
  }

  private closeBracket(position: number, startsLine: boolean): void {
    const { brackets } = this;
    // An unindented `}` closes a bracket from an unindented line. This limits the harm of a bracket that an `#if` left
    // open.
    if (
      startsLine &&
      this.indent === 0 &&
      this.spelling(position) === '}' &&
      brackets.some(({ indent }) => indent === 0)
    ) {
      while (brackets[brackets.length - 1].indent > 0) brackets.pop();
    }
    const opener = brackets.pop();
    if (opener) this.closers[opener.position] = position;
    while (this.top.depth > brackets.length) this.end(position);
    if (opener && startsLine && this.top.indent > this.indent && this.spelling(position) === '}')
      this.giveBlockToHeader(opener.position);
  }

  /**
   * A header may wrap, so that its `{` stands on a line that is indented further. The `}` then lines up with the header's
   * first line. The block belongs to the statement that starts there, and the lines between are only elements.
   */
  private giveBlockToHeader(brace: number): void {
    const { open, tree } = this;
    const { statement: line, depth } = this.top;
    let level = this.openCount - 1;
    while (level > 0 && open[level].indent > this.indent && open[level - 1].depth === depth) level--;
    const owner = open[level].statement;
    const isLabel = this.spelling(tree.head[owner] + 1) === ':' || this.spelling(tree.head[owner]) === 'case';
    if (owner === line || open[level].indent !== this.indent || isLabel) return;
    if (brace <= tree.start[line] || brace - tree.head[owner] > LONGEST_HEADER) return;
    while (this.openCount > level + 1) this.end(brace);
    for (let inner = this.markHeaderLines(owner, brace); inner < tree.count; inner++)
      if (tree.parent[inner] === line) tree.parent[inner] = owner;
  }

  /** Whether a token belongs to the open statement though it starts a line. */
  private carriesOn(position: number): boolean {
    const { marks, spellings } = this.tokens;
    const role = ROLES[spellings[position]];
    const word = this.spelling(position);
    switch (marks[position] & KIND_BITS) {
      case TokenKind.keyword:
        if (has(marks[position], IN_IMPORT)) return false;
        return (
          has(role, Role.sequel) ||
          word === 'where' ||
          SEQUEL_OF.get(word) === this.spelling(this.tree.head[this.top.statement])
        );
      case TokenKind.operator:
        if (word === '<')
          return this.spelling(position + 1) === '/' && this.spelling(this.tree.start[this.top.statement]) === '<';
        return has(marks[position], IN_DATA) ? word === '>' || word === '/' : !has(role, Role.prefix);
      default:
        return word === '{' && !this.top.isComplete && (this.spelling(position - 1) !== ',' || this.top.hasBounds);
    }
  }

  /** Whether the tokens are an annotation on lines of its own: `@name(…)`, `#[…]`, `[…]` or `template <…>`. */
  private isAnnotation(start: number, end: number): boolean {
    const word = this.spelling(start);
    if (has(this.tokens.marks[start], IN_DATA) || this.top.indent !== this.indent) return false;
    if (word === 'template') return this.spelling(end - 1) === '>' && this.lineStart === start;
    if (word !== '@')
      return this.closers[word === '#' ? start + 1 : start] === end - 1 && this.spelling(end - 1) === ']';
    let position = start + 2;
    while (position < end && (this.spelling(position) === '.' || this.spelling(position) === '@')) position += 2;
    return position === end || this.closers[position] === end - 1;
  }

  private get top(): Open {
    return this.open[this.openCount - 1];
  }

  private spelling(position: number): Spelling {
    return SPELLINGS[this.tokens.spellings[position]];
  }

  private begin(start: number, depth: number, indent: number): void {
    const parent = this.openCount > 0 ? this.top.statement : NONE;
    const isElement = depth > 0 && this.spelling(this.brackets[depth - 1].position) !== '{';
    if (this.openCount++ === this.open.length)
      this.open.push({ statement: 0, depth, indent, isComplete: false, hasBounds: false });
    const { top } = this;
    top.statement = this.tree.add(start, parent, isElement);
    top.depth = depth;
    top.indent = indent;
    top.isComplete = top.hasBounds = false;
  }

  private end(position: number): void {
    this.tree.end[this.open[--this.openCount].statement] = position;
  }
}
