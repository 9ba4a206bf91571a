import { lastAtMost } from '../arrays/binary-search';
import { IntList } from '../arrays/int-list';
import type { Mirror } from './mirror';

/** Lines and columns count from 0, and columns count UTF-16 units, as in VS Code. */
export interface Place {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

const lineStarts = new WeakMap<object, Int32Array>();

/** The offset of each line. An editor's document has no lone CR. */
export function lineStartsOf({ text, cacheKey }: Mirror): Int32Array {
  if (!lineStarts.has(cacheKey)) {
    const starts = new IntList();
    for (let start = 0; start > 0 || starts.length === 0; start = text.indexOf('\n', start) + 1) starts.push(start);
    lineStarts.set(cacheKey, starts.toArray());
  }
  return lineStarts.get(cacheKey)!;
}

/** A span that ends with its line's break ends on the next line, as it does in the editor. */
export function placeIn(document: Mirror, start: number, end: number): Place {
  const starts = lineStartsOf(document);
  const line = lastAtMost(starts, start);
  const endLine = lastAtMost(starts, end);
  return { line, column: start - starts[line], endLine, endColumn: end - starts[endLine] };
}

/** With one kind of line ending, chosen as VS Code chooses it, so that offsets hold when the file is opened. */
export function asInEditor(text: string): string {
  if (!text.includes('\r')) return text;
  const breaks = text.match(/\r\n?|\n/g)!;
  const withCr = breaks.filter((ending) => ending !== '\n').length;
  return text.replace(/\r\n?|\n/g, 2 * withCr > breaks.length ? '\r\n' : '\n');
}

export function startsLine(text: string, offset: number): boolean {
  return offset === 0 || text[offset - 1] === '\n' || text[offset - 1] === '\r';
}
