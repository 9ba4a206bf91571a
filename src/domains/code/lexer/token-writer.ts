import { EMPTY_HASH, hashWith } from '../../../engine/fingerprint';
import { MAX_IMPORT_TOKENS } from '../tuning';
import type { Grammar } from './grammar';
import { IgnoredCode } from './ignored-code';
import { FIRST_ON_LINE, IN_DATA, IN_IMPORT, RESTART, TokenKind } from './roles';
import { OTHER, SPELLING_NUMBERS, SPELLINGS } from './spellings';
import type { TokenSink } from './tokens';

const [LF, CR] = [0x0a, 0x0d];
const [SEMICOLON, COMMA, BACKSLASH, HASH_SIGN] = ([';', ',', '\\', '#'] as const).map((it) => SPELLINGS.indexOf(it));

/** Where a lexed part lies in its file: at one offset, or for a notebook's cell, at an offset for each character. */
export type Origin = number | { starts: number[]; ends: number[] };

/** Passes the lexer's tokens to the sink with their marks, apart from those between ignore comments. */
export class TokenWriter {
  /** Whether the next token gets the `RESTART` mark. The lexer sets it. */
  restarts = false;
  private firstOnLine = true;
  private previous = OTHER;
  private readonly ignored = new IgnoredCode();
  /** How many more tokens the current import may take. Outside an import, 0. */
  private importRoom = 0;
  private importDepth = 0;

  private text = '';
  private grammar!: Grammar;
  private origin: Origin = 0;
  /** The token that is being written, for `keyOf`. */
  private readonly latest = { kind: 0, start: 0, end: 0 };

  constructor(private readonly sink: TokenSink) {}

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
    if (typeof this.origin === 'number') this.sink.comment?.(this.origin + start, this.origin + end);
    if (this.ignored.startsAfterComment(this.text, start, end))
      this.sink.boundary(typeof this.origin === 'number' ? this.origin + start : this.origin.starts[start]);
  }

  /** `hash` is that of its key, and `other` its spelling if that is none of the known ones. */
  token(kind: TokenKind, hash: number, start: number, end: number, other = OTHER): void {
    let mark = this.restarts ? kind | RESTART : kind;
    this.restarts = false;
    if (this.ignored.isOn && this.ignored.holds(this.text, start)) return;
    if (this.firstOnLine) mark |= FIRST_ON_LINE;
    if (this.grammar.data) mark |= IN_DATA;
    const spelling = SPELLING_NUMBERS.get(hash) || other;
    if (this.followImport(kind, spelling, start)) mark |= IN_IMPORT;
    const { origin, latest } = this;
    latest.kind = kind;
    latest.start = start;
    latest.end = end;
    if (typeof origin === 'number') this.sink.token(hash, spelling, mark, origin + start, origin + end, this);
    else this.sink.token(hash, spelling, mark, origin.starts[start], origin.ends[end - 1], this);
    this.firstOnLine = false;
    this.previous = spelling;
  }

  /** A token that is spelled as it stands in the text, but for its line breaks. */
  verbatim(kind: TokenKind, start: number, end: number): void {
    const { text } = this;
    let hash = EMPTY_HASH;
    for (let offset = start; offset < end; offset++) {
      const unit = text.charCodeAt(offset);
      if (unit !== CR) hash = hashWith(hash, unit);
      else if (offset + 1 === end || text.charCodeAt(offset + 1) !== LF) hash = hashWith(hash, LF);
    }
    this.token(kind, hash, start, end);
  }

  /** The text that the token being written is compared by. */
  keyOf(): string {
    const { kind, start, end } = this.latest;
    const { ignoreCase, foldsNames } = this.grammar;
    const source = this.text.slice(start, end);
    if (kind === TokenKind.keyword || kind === TokenKind.name)
      return ignoreCase && (foldsNames || kind === TokenKind.keyword) ? source.toLowerCase() : source;
    return source.includes('\r') ? source.replace(/\r\n?/g, '\n') : source;
  }

  /** Whether the token is part of an import, which runs to a semicolon or to a line's end outside brackets. */
  private followImport(kind: TokenKind, spelling: number, start: number): boolean {
    const { previous } = this;
    if (
      previous === SEMICOLON ||
      (this.firstOnLine && this.importDepth <= 0 && previous !== COMMA && previous !== BACKSLASH)
    ) {
      this.importRoom =
        (kind === TokenKind.keyword || spelling === HASH_SIGN) && this.startsImport(start) ? MAX_IMPORT_TOKENS : 0;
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
