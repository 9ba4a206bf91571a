import { detached, type DigestEntry, type Digester, type KeptText } from './digest';

const KEPT_OCCURRENCES = 10_000;
/** How many characters of context are kept on each side of an occurrence. */
const CONTEXT = 60;

/**
 * Counts a pattern's occurrences in a stream as the `exact` lens does, overlapping ones too. The digest has an entry
 * for each of the first `KEPT_OCCURRENCES`, and the last entry's weight counts the rest.
 */
export class StreamSearch implements Digester {
  private readonly pattern: RegExp;
  /** An occurrence that starts this near the end of the window waits for the next piece. */
  private readonly reach: number;
  private window = '';
  /** The offset in the file of the window's start, and of the first place that has not been searched. */
  private base = 0;
  private searched = 0;
  /** The line at `offset`. Lines are counted only while occurrences are kept. */
  private readonly cursor = { offset: 0, line: 0, lineStart: 0 };
  private readonly entries: DigestEntry[] = [];
  private text = '';

  constructor(pattern: string) {
    const lines = pattern.split(/\r\n?|\n/).map((line) => line.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
    this.pattern = new RegExp(lines.join(String.raw`(?:\r\n|\r(?!\n)|(?<!\r)\n)`), 'g');
    this.reach = 2 * pattern.length + CONTEXT;
  }

  add(piece: string): void {
    this.window += piece;
    this.searchUpTo(this.window.length - this.reach);
  }

  finish(): Required<KeptText> {
    this.searchUpTo(this.window.length);
    return { text: this.text, digest: { entries: this.entries, lost: 0 } };
  }

  private searchUpTo(limit: number): void {
    const { window, pattern, entries } = this;
    pattern.lastIndex = this.searched - this.base;
    if (limit <= pattern.lastIndex) return;
    for (let match = pattern.exec(window); match && match.index < limit; match = pattern.exec(window)) {
      if (entries.length < KEPT_OCCURRENCES) this.keep(match.index, match[0]);
      else entries[KEPT_OCCURRENCES - 1].weight++;
      pattern.lastIndex = match.index + 1;
    }
    if (entries.length < KEPT_OCCURRENCES) this.moveCursor(limit);
    this.searched = this.base + limit;
    const done = Math.max(0, limit - CONTEXT);
    this.window = window.slice(done);
    this.base += done;
  }

  private keep(index: number, found: string): void {
    const { window, cursor } = this;
    this.moveCursor(index);
    const start = this.base + index;
    const column = start - cursor.lineStart;
    const lines = found.split(/\r\n?|\n/);
    const before = window.slice(index - Math.min(column, CONTEXT), index);
    const after = window.slice(index + found.length, index + found.length + CONTEXT).replace(/[\r\n][^]*/, '');
    this.entries.push({
      start,
      end: start + found.length,
      line: cursor.line,
      column,
      endLine: cursor.line + lines.length - 1,
      endColumn: (lines.length > 1 ? 0 : column) + lines[lines.length - 1].length,
      at: this.text.length + before.length,
      weight: 1,
    });
    this.text += detached(`${before}${lines.join('\n')}${after}\n`);
  }

  private moveCursor(index: number): void {
    const { window, cursor, base } = this;
    for (let i = cursor.offset - base; i < index; i++) {
      const unit = window.charCodeAt(i);
      if (unit > 0x0d || (unit !== 0x0a && (unit !== 0x0d || window[i + 1] === '\n'))) continue;
      cursor.line++;
      cursor.lineStart = base + i + 1;
    }
    cursor.offset = base + index;
  }
}
