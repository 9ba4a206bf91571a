/** How a character of a document appears to its reader. */
export const Seen = {
  text: 0,
  /** Invisible markup, such as the asterisks of emphasis. */
  nothing: 1,
  /** Something that is not words, such as a formula or a URL. */
  object: 2,
  /** The end of a heading, a paragraph, an item or a cell. */
  break: 3,
} as const;

export type Seen = (typeof Seen)[keyof typeof Seen];

/** Records how each character of a text is `Seen`. The first mark on a character wins. */
export class Marking {
  /** The first mark that was never closed. An edit anywhere after it could close it, so the reading cannot restart there. */
  unclosedFrom = Infinity;
  /** Where a parser has found a paragraph that lies in no other block. */
  readonly paragraphStarts = new Set<number>();
  private readonly missingMarks = new Set<string>();

  constructor(
    readonly text: string,
    readonly seen: Uint8Array = new Uint8Array(text.length),
  ) {}

  noteUnclosed(offset: number): void {
    this.unclosedFrom = Math.min(this.unclosedFrom, offset);
  }

  /** The offset after the next `closing`, or -1. One that is missing is not looked for again, which keeps the time linear. */
  endOfNext(closing: string, from: number): number {
    const found = this.missingMarks.has(closing) ? -1 : this.text.indexOf(closing, from);
    if (found >= 0) return found + closing.length;
    this.missingMarks.add(closing);
    this.noteUnclosed(from);
    return -1;
  }

  mark(start: number, end: number, as: Seen): void {
    const { seen } = this;
    for (let offset = Math.max(0, start); offset < end; offset++) seen[offset] ||= as;
  }

  /** Marks each match that starts in unmarked text. The pattern must be global. */
  markAll(pattern: RegExp, as: Seen): void {
    this.forEach(pattern, (match) => this.mark(match.index, match.index + match[0].length, as));
  }

  /** Visits each match that starts in unmarked text. `visit` may return the offset to continue from. */
  forEach(pattern: RegExp, visit: (match: RegExpExecArray) => number | void): void {
    pattern.lastIndex = 0;
    for (let match = pattern.exec(this.text); match; match = pattern.exec(this.text)) {
      const next = this.seen[match.index] === Seen.text ? visit(match) : match.index + 1;
      pattern.lastIndex = Math.max(match.index + 1, next ?? pattern.lastIndex);
    }
  }
}

const BLANK_LINE = /(?:\r\n|\r(?!\n)|\n)[ \t]*[\r\n]/g;

/** The offset of the next blank line, where unclosed markup is taken to end. */
export function paragraphEnd(text: string, from: number): number {
  BLANK_LINE.lastIndex = from;
  return BLANK_LINE.exec(text)?.index ?? text.length;
}

/** Marks what every format shares: blank lines, list items, URLs, email addresses and HTML entities. */
export function markCommon(marking: Marking): void {
  marking.markAll(BLANK_LINE, Seen.break);
  marking.markAll(/^[ \t]{0,12}(?:[-*+•]|\d{1,3}[.)])[ \t]/gm, Seen.break);
  marking.markAll(
    /\b(?:[a-z]{2,10}:\/\/|www\.|mailto:)[^\s<>"]*[^\s<>".,;:!?)\]]|(?<![\w.+-])[\w.+-]{1,64}@[\w-]+\.[\w.-]*\w/g,
    Seen.object,
  );
  marking.markAll(/&nbsp;|&shy;/g, Seen.nothing);
  marking.markAll(/&#?\w{2,8};/g, Seen.object);
}
