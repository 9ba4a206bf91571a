// The statements of any language, and how they nest, from brackets and indentation alone. A parser for each
// language would be larger than the rest of the extension, and slower than the whole search.

import { FIRST_ON_LINE, has, IN_DATA, IN_IMPORT, KIND_BITS, Role, TokenKind } from '../lexer/roles';
import { ROLES, type Spelling, spellings, SPELLINGS } from '../lexer/spellings';
import type { Spelled } from '../lexer/tokens';

export interface Statement {
  start: number;
  end: number;
  /** Where it starts without its annotations. */
  head: number;
  /** A file has none. */
  parent?: Statement;
  /** Its number among the file's statements, which are in order of their starts, each before those inside it. */
  number: number;
  children: Statement[];
  /** Whether it is a line between parentheses or square brackets, such as an argument. */
  isElement: boolean;
}

interface Open {
  statement: Statement;
  depth: number;
  indent: number;
  /** The statement has had its `;` or `}`, or is a directive, so a line that is indented further is not inside it. */
  isComplete: boolean;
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
const LEAF: Statement[] = [];

/** Reads the statements of a file. A stretch between two boundaries counts as a file of its own. */
export class StatementReader {
  /** The position of each opening bracket's partner, or 0. */
  readonly closers: Int32Array;
  private readonly all: Statement[] = [];
  private readonly open: Open[] = [];
  private readonly brackets: { position: number; indent: number }[] = [];
  private indent = 0;
  private lineStart = 0;

  /** `indentAt` gives the indentation of a token that is first on its line. */
  constructor(
    private readonly tokens: Spelled,
    private readonly indentAt: (position: number) => number,
  ) {
    this.closers = new Int32Array(tokens.marks.length);
  }

  /** The statements by their numbers. Takes time in proportion to the tokens. */
  read(): Statement[] {
    const { marks } = this.tokens;
    for (let from = 0, to; from < marks.length; from = to + 1) {
      to = (marks.indexOf(0, from) + 1 || marks.length + 1) - 1;
      this.readPart(from, to);
    }
    return this.all;
  }

  private readPart(from: number, to: number): void {
    const { marks, spellings } = this.tokens;
    const { open, brackets } = this;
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
      const top = open[open.length - 1];
      if (top.depth === brackets.length && !(top.isComplete && this.spelling(top.statement.start) === '#'))
        top.isComplete = has(ROLES[spellings[position]], Role.semicolon | Role.closeBrace);
    }
    while (open.length > 0) this.end(to);
    brackets.length = 0;
  }

  private startLine(position: number): void {
    const { open, indent, brackets } = this;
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
      if (this.carriesOn(position)) return;
      if (this.isAnnotation(this.top.statement.head, position)) return void (this.top.statement.head = position);
      if (this.top.indent === indent || this.top.isComplete) this.end(position);
    }
    this.begin(position, depth, indent);
    // A preprocessor directive is not indented, yet the indented lines below it are not its children.
    if (this.spelling(position) === '#' && !has(this.tokens.marks[position], IN_DATA))
      open[open.length - 1].isComplete = true;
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
          has(role, Role.sequel) || word === 'where' || SEQUEL_OF.get(word) === this.spelling(this.top.statement.head)
        );
      case TokenKind.operator:
        if (word === '<') return this.spelling(position + 1) === '/' && this.spelling(this.top.statement.start) === '<';
        return has(marks[position], IN_DATA) ? word === '>' || word === '/' : !has(role, Role.prefix);
      default:
        return word === '{' && !this.top.isComplete && this.spelling(position - 1) !== ',';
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
    return this.open[this.open.length - 1];
  }

  private spelling(position: number): Spelling {
    return SPELLINGS[this.tokens.spellings[position]];
  }

  private begin(start: number, depth: number, indent: number): void {
    const parent = this.open.length > 0 ? this.top.statement : undefined;
    const isElement = depth > 0 && this.spelling(this.brackets[depth - 1].position) !== '{';
    const statement = {
      start,
      end: start,
      head: start,
      parent,
      number: this.all.length,
      children: LEAF,
      isElement,
    };
    if (parent?.children === LEAF) parent.children = [statement];
    else parent?.children.push(statement);
    this.all.push(statement);
    this.open.push({ statement, depth, indent, isComplete: false });
  }

  private end(position: number): void {
    this.open.pop()!.statement.end = position;
  }
}
