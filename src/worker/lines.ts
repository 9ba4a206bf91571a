import { lastAtMost } from '../arrays/binary-search';
import { IntList } from '../arrays/int-list';
import type { Place } from '../reports/listing';
import type { Mirror } from './mirror';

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
