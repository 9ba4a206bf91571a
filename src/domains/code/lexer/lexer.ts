import { EMPTY_HASH, hashText, hashWith } from '../../../engine/fingerprint';
import { CharacterClass, classAt, classOf, isWordAt, lineEnd } from './characters';
import { Closer, UNCLOSED } from './closer';
import type { Delimiter } from './delimiters';
import { byFirstUnit, type Grammar, Keyword } from './grammar';
import { Jsx } from './jsx';
import { TokenKind } from './roles';
import { OTHER, OTHER_LOWER_CASE } from './spellings';
import type { TokenWriter } from './token-writer';

const [EXCLAMATION, QUOTE, APOSTROPHE, PLUS, HYPHEN, SMALL_A, SMALL_Z] = Array.from('!"\'+-az', (it) =>
  it.charCodeAt(0),
);
const LOWER_CASE_BIT = 0x20;
/** A depth that parentheses never reach, even in a text with more closing ones than opening ones. */
const NO_CONDITION = -(2 ** 30);

const OPERATORS = byFirstUnit(
  `>>>= === !== <=> ... ..= **= <<= >>= >>> &&= ||= ??=
   == != <= >= && || ?? ?. ++ -- += -= *= /= %= &= |= ^= := << >> ** => -> :: ..`.split(/\s+/),
  (operator) => operator,
);

const FORMAT = /:[^{}\r\n]{0,80}(?=[{}])/y;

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
    const { delimiters } = this.grammar;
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
      const end = unit < delimiters.length && delimiters[unit].length > 0 ? this.readDelimited(unit, offset) : UNCLOSED;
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
    if (unit === APOSTROPHE && this.touchesName(start)) return UNCLOSED;
    for (const delimiter of this.grammar.delimiters[unit]) {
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
    this.writer.verbatim(kind, start, end);
    this.valueDue = atHole;
  }

  private readWord(start: number): number {
    const { text, grammar } = this;
    let hash = EMPTY_HASH;
    let end = start;
    for (; end < text.length; end++) {
      const unit = text.charCodeAt(end);
      const found = classOf(unit);
      if (
        found !== CharacterClass.letter &&
        found !== CharacterClass.digit &&
        !(unit === HYPHEN && grammar.hyphens && isWordAt(text, end + 1))
      )
        break;
      hash = hashWith(hash, unit);
    }
    const folded = grammar.ignoreCase ? hashText(text.slice(start, end).toLowerCase()) : hash;
    const keyword = grammar.keywords.get(folded);
    if (keyword !== 0 && !(text[start - 1] === '.' && text[start - 2] !== '.')) {
      this.writer.token(TokenKind.keyword, folded, start, end);
      this.valueDue = keyword !== Keyword.value;
      if (keyword === Keyword.condition) this.condition = this.parentheses;
    } else {
      const first = text.charCodeAt(start) | (grammar.foldsNames ? LOWER_CASE_BIT : 0);
      this.writer.token(
        TokenKind.name,
        grammar.foldsNames ? folded : hash,
        start,
        end,
        first >= SMALL_A && first <= SMALL_Z ? OTHER_LOWER_CASE : OTHER,
      );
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
    this.writer.verbatim(TokenKind.literal, start, end);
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
    this.writer.token(kind, hashWith(EMPTY_HASH, this.text.charCodeAt(start)), start, start + 1);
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
    let end = start + 1;
    if (unit < OPERATORS.length && OPERATORS[unit].length > 0 && classAt(text, end) === CharacterClass.punctuation) {
      for (const longer of OPERATORS[unit])
        if (start + longer.length > end && text.startsWith(longer, start)) end = start + longer.length;
    }
    this.writer.verbatim(TokenKind.operator, start, end);
    // `i++` and TypeScript's `x!` are still values.
    const keepsValue =
      end === start + 1
        ? unit === EXCLAMATION
        : (unit === PLUS || unit === HYPHEN) && text.charCodeAt(start + 1) === unit;
    if (!keepsValue) this.valueDue = true;
    return end;
  }
}
