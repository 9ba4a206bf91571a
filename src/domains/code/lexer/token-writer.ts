import type { SymbolSink } from '../../../engine/encoding/lens';
import { MAX_IMPORT_TOKENS } from '../tuning';
import type { Grammar } from './grammar';
import { FIRST_ON_LINE, IN_DATA, IN_IMPORT, RESTART, TokenKind } from './roles';

/** The key of every identifier under `renamed`. No keyword is spelled so. */
const ANY_NAME = 'ID';

/** A directive is the first thing in its comment, so a comment that merely mentions one does nothing. */
const DIRECTIVE =
  /^\W{1,80}(?:(repeat-lens-ignore-start|jscpd:ignore-start|CPD-OFF)|repeat-lens-ignore-end|jscpd:ignore-end|CPD-ON)\b/;

/** Where a lexed part lies in its file: at one offset, or for a notebook's cell, at an offset for each character. */
export type Origin = number | { starts: number[]; ends: number[] };

/** Passes the lexer's tokens to the sink with their marks, apart from those between ignore comments. */
export class TokenWriter {
  /** Whether the next token gets the `RESTART` mark. The lexer sets it. */
  restarts = false;
  private firstOnLine = true;
  private previousKey = '';
  private ignoring = false;
  /** How many more tokens the current import may take. Outside an import, 0. */
  private importRoom = 0;
  private importDepth = 0;

  private text = '';
  private grammar!: Grammar;
  private origin: Origin = 0;

  constructor(
    private readonly sink: SymbolSink,
    private readonly renamed: boolean,
  ) {}

  /** Call it before each part of the file that the lexer reads on its own. */
  enter(text: string, grammar: Grammar, origin: Origin): void {
    [this.text, this.grammar, this.origin] = [text, grammar, origin];
    this.importRoom = 0;
    this.firstOnLine = true;
  }

  lineBreak(): void {
    this.firstOnLine = true;
  }

  comment(start: number, end: number): void {
    this.restarts = false;
    const directive = DIRECTIVE.exec(this.text.slice(start, end));
    if (!directive) return;
    this.ignoring = directive[1] !== undefined;
    if (this.ignoring)
      this.sink.boundary(typeof this.origin === 'number' ? this.origin + start : this.origin.starts[start]);
  }

  token(kind: TokenKind, key: string, start: number, end: number): void {
    let mark = this.restarts ? kind | RESTART : kind;
    this.restarts = false;
    if (this.ignoring) return;
    if (this.firstOnLine) mark |= FIRST_ON_LINE;
    if (this.grammar.data) mark |= IN_DATA;
    if (this.followImport(kind, key, start)) mark |= IN_IMPORT;
    const { origin } = this;
    const written = this.renamed && kind === TokenKind.name ? ANY_NAME : key;
    if (typeof origin === 'number') this.sink.token(written, origin + start, origin + end, mark);
    else this.sink.token(written, origin.starts[start], origin.ends[end - 1], mark);
    this.firstOnLine = false;
    this.previousKey = key;
  }

  /** Whether the token is part of an import, which runs to a semicolon or to a line's end outside brackets. */
  private followImport(kind: TokenKind, key: string, start: number): boolean {
    const { previousKey } = this;
    if (
      previousKey === ';' ||
      (this.firstOnLine && this.importDepth <= 0 && previousKey !== ',' && previousKey !== '\\')
    ) {
      this.importRoom = (kind === TokenKind.keyword || key === '#') && this.startsImport(start) ? MAX_IMPORT_TOKENS : 0;
    }
    if (this.importRoom === 0) {
      this.importDepth = 0;
      return false;
    }
    this.importRoom--;
    if (kind === TokenKind.open) this.importDepth++;
    if (kind === TokenKind.close) this.importDepth--;
    return true;
  }

  private startsImport(offset: number): boolean {
    const { imports } = this.grammar;
    if (!imports) return false;
    imports.lastIndex = offset;
    return imports.test(this.text);
  }
}
