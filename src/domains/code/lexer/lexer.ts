import { CharacterClass, classAt, classOf, isWordAt, lineEnd } from './characters';
import { Closer, UNCLOSED } from './closer';
import type { Delimiter } from './delimiters';
import { byFirstUnit, type Grammar } from './grammar';
import { Jsx } from './jsx';
import { TokenKind } from './roles';
import type { TokenWriter } from './token-writer';

const [QUOTE, APOSTROPHE] = [0x22, 0x27];
/** A depth that parentheses never reach, even in a text with more closing ones than opening ones. */
const NO_CONDITION = -(2 ** 30);

const OPERATORS = byFirstUnit(
  `>>>= === !== <=> ... ..= **= <<= >>= >>> &&= ||= ??=
   == != <= >= && || ?? ?. ++ -- += -= *= /= %= &= |= ^= := << >> ** => -> :: ..`.split(/\s+/),
  (operator) => operator,
);

/** The keywords that are values, so that a `/` after one divides. */
const VALUES = new Set(['this', 'self', 'super', 'true', 'false', 'null', 'nil', 'undefined', 'end']);
const FORMAT = /:[^{}\r\n]{0,80}(?=[{}])/y;
const CONDITIONS = new Set(['if', 'while', 'for']);

/** Splits a text into tokens in O(n). A quote or comment mark that is never closed is plain punctuation. */
export class Lexer {
  private readonly closer: Closer;
  /** The strings whose embedded code is being read, innermost last, and the depths of brackets at each. */
  private readonly holes: { delimiter: Delimiter; braces: number; parentheses: number; squares: number }[] = [];
  private readonly jsx: Jsx | undefined;
  private squares = 0;
  private braces = 0;
  private parentheses = 0;
  /** The depth of parentheses outside the condition being read. */
  private condition = NO_CONDITION;
  /** Whether a value may come next, which tells a regular expression from a division. */
  private valueDue = true;

  constructor(
    private readonly text: string,
    private readonly grammar: Grammar,
    private readonly writer: TokenWriter,
  ) {
    this.closer = new Closer(text);
    this.jsx = grammar.jsx ? new Jsx(text, writer) : undefined;
  }

  run(): void {
    const { text } = this;
    let offset = text.startsWith('#!/') ? lineEnd(text, 0) : 0;
    let atMargin = false;
    while (offset < text.length) {
      const unit = text.charCodeAt(offset);
      const found = classOf(unit);
      if (found <= CharacterClass.lineBreak) {
        if (found === CharacterClass.lineBreak) {
          this.writer.lineBreak();
          atMargin = true;
        }
        offset++;
        continue;
      }
      // A word or a string is a safe place to restart, since it reads the same whether or not a value is expected.
      if (atMargin && (found === CharacterClass.letter || unit === QUOTE))
        this.writer.restarts = this.isSettledAt(offset);
      atMargin = false;
      const end = this.readDelimited(unit, offset);
      if (end !== UNCLOSED) offset = end;
      else if (found === CharacterClass.letter) offset = this.readWord(offset);
      else if (found === CharacterClass.digit) offset = this.readNumber(offset);
      else offset = this.readPunctuation(unit, offset);
    }
  }

  private isSettledAt(offset: number): boolean {
    const { regexes, apostrophes, jsx } = this.grammar;
    const conditionMatters = this.condition !== NO_CONDITION && (regexes || apostrophes || jsx);
    return this.holes.length === 0 && this.closer.reach <= offset && !conditionMatters && (this.jsx?.isSettled ?? true);
  }

  private readDelimited(unit: number, start: number): number {
    const { delimiters } = this.grammar;
    if (unit >= delimiters.length || (unit === APOSTROPHE && this.touchesName(start))) return UNCLOSED;
    for (const delimiter of delimiters[unit]) {
      const end = this.closer.endOf(delimiter, start);
      if (end === UNCLOSED) continue;
      if (delimiter.comment) this.writer.comment(start, end);
      else this.writeString(delimiter, start, end, false);
      return end;
    }
    return UNCLOSED;
  }

  private touchesName(offset: number): boolean {
    return this.grammar.apostrophes && !this.valueDue && isWordAt(this.text, offset - 1);
  }

  /** The parts of a string around its embedded code are written as brackets, so that the code nests inside them. */
  private writeString(delimiter: Delimiter, start: number, end: number, resumed: boolean): void {
    const { atHole } = this.closer;
    if (atHole)
      this.holes.push({ delimiter, braces: this.braces, parentheses: this.parentheses, squares: this.squares });
    const kind = resumed
      ? atHole
        ? TokenKind.operator
        : TokenKind.close
      : atHole
        ? TokenKind.open
        : TokenKind.literal;
    const source = this.text.slice(start, end);
    this.writer.token(kind, source.includes('\r') ? source.replace(/\r\n?/g, '\n') : source, start, end);
    this.valueDue = atHole;
  }

  private readWord(start: number): number {
    const { text, grammar } = this;
    let end = start + 1;
    while (isWordAt(text, end) || (grammar.hyphens && text[end] === '-' && isWordAt(text, end + 1))) end++;
    const word = text.slice(start, end);
    const folded = grammar.ignoreCase ? word.toLowerCase() : word;
    const isMember = text[start - 1] === '.' && text[start - 2] !== '.';
    if (!isMember && grammar.keywords.has(folded)) {
      this.writer.token(TokenKind.keyword, folded, start, end);
      this.valueDue = !VALUES.has(folded);
      if (CONDITIONS.has(folded)) this.condition = this.parentheses;
    } else {
      this.writer.token(TokenKind.name, grammar.foldsNames ? folded : word, start, end);
      this.valueDue = false;
    }
    return end;
  }

  private readNumber(start: number): number {
    const { text } = this;
    let end = start + 1;
    while (isWordAt(text, end) || this.joinsDigits(start, end)) end++;
    return this.writeLiteral(start, end);
  }

  /** Whether the character at `offset` is the point of a number, or the sign of its exponent. */
  private joinsDigits(start: number, offset: number): boolean {
    const { text } = this;
    if (classAt(text, offset + 1) !== CharacterClass.digit) return false;
    if (text[offset] === '.') return true;
    return '+-'.includes(text[offset]) && 'eE'.includes(text[offset - 1]) && !'xX'.includes(text[start + 1]);
  }

  private writeLiteral(start: number, end: number): number {
    this.writer.token(TokenKind.literal, this.text.slice(start, end), start, end);
    this.valueDue = false;
    return end;
  }

  private readPunctuation(unit: number, start: number): number {
    switch (this.text[start]) {
      case '(':
        this.parentheses++;
        return this.writeBracket(TokenKind.open, start, true);
      case '[':
        this.squares++;
        return this.writeBracket(TokenKind.open, start, true);
      case '{':
        this.braces++;
        return this.writeBracket(TokenKind.open, start, true);
      case ')': {
        const resumed = this.resumeString(')', start);
        if (resumed !== UNCLOSED) return resumed;
        const endsCondition = --this.parentheses === this.condition;
        if (endsCondition) this.condition = NO_CONDITION;
        return this.writeBracket(TokenKind.close, start, endsCondition);
      }
      case ']':
        this.squares--;
        return this.writeBracket(TokenKind.close, start, false);
      case '}':
        return this.readClosingBrace(start);
      case '<':
        if (!this.jsx || !(this.valueDue || this.jsx.isInTag(this.braces)) || !this.jsx.open(start, this.braces))
          return this.readOperator(unit, start);
        return start + 1;
      case '>':
        if (!this.jsx?.isInTag(this.braces)) return this.readOperator(unit, start);
        this.jsx.close(start);
        this.valueDue = false;
        return this.readJsxText(start + 1);
      case ':':
        return this.readColon(unit, start);
      case '/':
        return this.readSlash(unit, start);
      default:
        return this.readOperator(unit, start);
    }
  }

  private writeBracket(kind: TokenKind, start: number, valueDue: boolean): number {
    this.writer.token(kind, this.text[start], start, start + 1);
    this.valueDue = valueDue;
    return start + 1;
  }

  private readJsxText(offset: number): number {
    return this.jsx?.isInText(this.braces) ? this.jsx.readText(offset, this.braces) : offset;
  }

  /** The end of the string's next piece, if the bracket at `start` closes its embedded code. */
  private resumeString(bracket: string, start: number): number {
    const hole = this.holes.at(-1);
    if (!hole || hole.delimiter.hole!.includes('(') !== (bracket === ')')) return UNCLOSED;
    if (bracket === ')' ? hole.parentheses !== this.parentheses : hole.braces !== this.braces) return UNCLOSED;
    this.holes.pop();
    const end = this.closer.search(hole.delimiter, hole.delimiter.close!, start + 1);
    if (end === UNCLOSED) return this.writeBracket(TokenKind.close, start, false);
    this.writeString(hole.delimiter, start, end, true);
    return end;
  }

  /** In `{total:#,0}`, what follows the colon is a format specifier and not code. */
  private readColon(unit: number, start: number): number {
    const hole = this.holes.at(-1);
    const isFormat =
      hole?.delimiter.hole === '{' &&
      hole.braces === this.braces &&
      hole.parentheses === this.parentheses &&
      hole.squares === this.squares;
    FORMAT.lastIndex = start;
    return isFormat && FORMAT.test(this.text)
      ? this.writeLiteral(start, FORMAT.lastIndex)
      : this.readOperator(unit, start);
  }

  private readClosingBrace(start: number): number {
    const resumed = this.resumeString('}', start);
    if (resumed !== UNCLOSED) return resumed;
    this.jsx?.leave(this.braces);
    this.braces--;
    if (this.jsx?.isInText(this.braces)) return this.readJsxText(this.writeBracket(TokenKind.close, start, false));
    // Only a brace that ends its line surely ends a block. In JSX, `/>` may follow one.
    return this.writeBracket(TokenKind.close, start, classAt(this.text, start + 1) === CharacterClass.lineBreak);
  }

  private readSlash(unit: number, start: number): number {
    const { text } = this;
    const mayOpen =
      this.grammar.regexes &&
      this.valueDue &&
      !this.jsx?.isInTag(this.braces) &&
      text[start - 1] !== '<' &&
      text[start + 1] !== '*';
    const end = mayOpen ? this.closer.endOfRegex(start) : UNCLOSED;
    return end === UNCLOSED ? this.readOperator(unit, start) : this.writeLiteral(start, end);
  }

  private readOperator(unit: number, start: number): number {
    const { text } = this;
    let operator = text[start];
    if (unit < OPERATORS.length && classAt(text, start + 1) === CharacterClass.punctuation) {
      for (const longer of OPERATORS[unit]) {
        if (longer.length > operator.length && text.startsWith(longer, start)) operator = longer;
      }
    }
    this.writer.token(TokenKind.operator, operator, start, start + operator.length);
    // `i++` and TypeScript's `x!` are still values.
    if (operator !== '++' && operator !== '--' && operator !== '!') this.valueDue = true;
    return start + operator.length;
  }
}
