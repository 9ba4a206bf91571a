import { LONGEST_HOLE, WASTED_PASSES } from '../tuning';
import { CharacterClass, classAt, classOf, isFirstOnLine, isWordAt, lineEnd } from './characters';
import type { Delimiter } from './delimiters';

export const UNCLOSED = -1;

const REGEX: Delimiter = { open: '/' };

/**
 * Finds where strings, comments and regular expressions end.
 *
 * When one is not closed, the lexer moves on by a character, and may start the same search again. So once the
 * allowance is spent, a delimiter is not tried within a stretch where it has failed, which keeps the time linear.
 */
export class Closer {
  /** Whether the last search stopped at embedded code, and not at the end of its string. */
  atHole = false;
  /** How far a failed search has read. The tokens after that search's start depend on the text up to here. */
  reach = 0;
  private allowance: number;
  private readonly failedUntil = new Map<Delimiter, number>();

  constructor(private readonly text: string) {
    this.allowance = WASTED_PASSES * text.length;
  }

  /** The end of the string or comment that opens at `start`, or `UNCLOSED` if none does. */
  endOf(delimiter: Delimiter, start: number): number {
    const { text } = this;
    const { open, tail, opensAt } = delimiter;
    if (!text.startsWith(open, start) || opensAt?.(text, start) === false) return UNCLOSED;
    let { close } = delimiter;
    let from = start + open.length;
    if (tail) {
      tail.lastIndex = from;
      const match = tail.exec(text);
      if (!match) return UNCLOSED;
      from = tail.lastIndex;
      close = close?.replace('$1', () => match[1]);
    }
    this.atHole = false;
    if (close === undefined) return lineEnd(text, from);
    return close === '' ? from : this.search(delimiter, close, from);
  }

  /** The offset after the string's `close`, or after the opening of its next embedded code, searching from `from`. */
  search(delimiter: Delimiter, close: string, from: number): number {
    if (this.isHopeless(delimiter, from)) return UNCLOSED;
    const { text } = this;
    const { open, escape, hole, nests, multiline, closesLine } = delimiter;
    // Most of the text that is searched lies in block comments, where only the closing mark matters.
    const found =
      delimiter.comment && multiline && !nests && !closesLine && close !== open ? text.indexOf(close, from) : -1;
    if (found >= 0) return found + close.length;
    const closeUnit = close.charCodeAt(0);
    const escapeUnit = escape ? escape.charCodeAt(0) : -1;
    const holeUnit = hole ? hole.charCodeAt(0) : -1;
    const nested = nests ? open : (delimiter.inner ?? '');
    const nestUnit = nested ? nested.charCodeAt(0) : -1;
    let depth = 1;
    let spansLines = false;
    let offset = from;
    while (offset < text.length) {
      const unit = text.charCodeAt(offset);
      if (unit === holeUnit && hole && text.startsWith(hole, offset)) {
        const isEscaped = hole === '{' && text[offset + 1] === '{';
        offset += isEscaped ? 2 : hole.length;
        if (!isEscaped && this.closesSoon(hole, offset, multiline)) {
          this.atHole = true;
          return offset;
        }
      } else if (unit === escapeUnit && (unit !== closeUnit || text.charCodeAt(offset + 1) === unit)) {
        offset += text.startsWith('\r\n', offset + 1) ? 3 : 2;
      } else if (
        unit === closeUnit &&
        text.startsWith(close, offset) &&
        (!closesLine || this.standsAlone(close, offset))
      ) {
        offset += close.length;
        // A quote on a later line that runs into a word opens another string: this one was left unclosed.
        if (spansLines && close === open && (isWordAt(text, offset) || text[offset] === '{')) break;
        this.atHole = false;
        if (--depth === 0) return offset;
      } else if (unit === nestUnit && text.startsWith(nested, offset)) {
        depth++;
        offset += nested.length;
      } else {
        if (classOf(unit) === CharacterClass.lineBreak) {
          if (!multiline) break;
          spansLines = true;
        }
        offset++;
      }
    }
    return this.fail(delimiter, from, offset);
  }

  /** The end of the regular expression that opens at `start`, flags included. */
  endOfRegex(start: number): number {
    if (this.isHopeless(REGEX, start)) return UNCLOSED;
    const { text } = this;
    let inClass = false;
    let escaped = false;
    let offset = start + 1;
    while (classAt(text, offset) !== CharacterClass.lineBreak) {
      const character = text[offset++];
      if (escaped) escaped = false;
      else if (character === '\\') escaped = true;
      else if (character === '[') inClass = true;
      else if (character === ']') inClass = false;
      else if (character === '/' && !inClass) {
        while (isWordAt(text, offset)) offset++;
        return offset;
      }
    }
    return this.fail(REGEX, start, offset);
  }

  /**
   * Whether embedded code has a closing bracket nearby. If not, it is read as text, or it would take in the rest of the
   * file.
   */
  private closesSoon(hole: string, from: number, multiline = false): boolean {
    if (this.allowance < -this.text.length) return false;
    const { reach } = this;
    this.reach = Math.max(reach, from + LONGEST_HOLE);
    const closer = hole.includes('(') ? ')' : '}';
    for (let offset = from; offset < Math.min(this.text.length, from + LONGEST_HOLE); offset++) {
      if (this.text[offset] === closer) {
        this.reach = reach;
        return true;
      }
      if (this.text[offset] === '\n' && !multiline && !/[{(,]\r?$/.test(this.text.slice(offset - 2, offset)))
        return false;
      multiline ||= this.text[offset] === '\n';
    }
    this.allowance -= LONGEST_HOLE;
    return false;
  }

  private standsAlone(word: string, offset: number): boolean {
    return isFirstOnLine(this.text, offset) && !isWordAt(this.text, offset + word.length);
  }

  private isHopeless(delimiter: Delimiter, from: number): boolean {
    return this.allowance < 0 && from < (this.failedUntil.get(delimiter) ?? 0);
  }

  private fail(delimiter: Delimiter, from: number, until: number): number {
    this.allowance -= until - from;
    this.failedUntil.set(delimiter, until);
    this.reach = this.allowance < 0 ? Infinity : Math.max(this.reach, until + 1);
    return UNCLOSED;
  }
}
