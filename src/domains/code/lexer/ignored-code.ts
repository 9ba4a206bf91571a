import { isFirstOnLine } from './characters';

/** A directive is the first thing in its comment, so a comment that merely mentions one does nothing. */
const DIRECTIVE =
  /^\W{1,80}(?:(repeat-lens-ignore-start|jscpd:ignore-start|CPD-OFF)|repeat-lens-ignore-end|jscpd:ignore-end|CPD-ON|pylint ?: ?(disable|disable-next|enable) ?=[\w, -]{0,400}?\b(?:duplicate-code|R0801|similarities))\b/;

/** Follows the comments that turn the search off and on. */
export class IgnoredCode {
  isOn = false;
  /** Pylint's comments hold to the end of a block: a line that is indented less than this ends the ignored code. */
  private leastIndent = 0;
  /** After `disable-next`: the first line is ignored however it is indented. */
  private takesNextLine = false;

  /** Takes in a comment, and returns whether it is one that starts ignored code. */
  startsAfterComment(text: string, start: number, end: number): boolean {
    const directive = DIRECTIVE.exec(text.slice(start, end));
    if (!directive) return false;
    const [, opening, pylint] = directive as (string | undefined)[];
    this.isOn = opening !== undefined || (pylint !== undefined && pylint !== 'enable');
    this.takesNextLine = pylint === 'disable-next';
    // A comment that ends a line is about that line's statement, and one on a line of its own about the rest of its
    // block.
    const isAboutStatement = this.takesNextLine || !isFirstOnLine(text, start);
    this.leastIndent = pylint ? indentOfLineAt(text, start) + Number(isAboutStatement) : 0;
    return this.isOn;
  }

  /** Whether the token at `start` is ignored. Ask only while `isOn`. */
  holds(text: string, start: number): boolean {
    if (this.leastIndent === 0 || !isFirstOnLine(text, start) || ')]}'.includes(text[start])) return true;
    this.isOn = this.takesNextLine || indentOfLineAt(text, start) >= this.leastIndent;
    this.takesNextLine &&= text[start] === '@';
    return this.isOn;
  }
}

function indentOfLineAt(text: string, offset: number): number {
  const lineStart = text.lastIndexOf('\n', offset) + 1;
  return text.slice(lineStart, offset + 1).search(/\S/);
}
