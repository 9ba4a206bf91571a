import { firstWhere, lastAtMost } from '../../arrays/binary-search';
import { IntList } from '../../arrays/int-list';

/**
 * Where each symbol lies in the text. It is kept as runs of adjoining symbols of one width, so a text
 * whose symbols are its code units needs a single entry.
 */
export interface OffsetMap {
  /** The position of each run's first symbol. */
  positions: Int32Array;
  offsets: Int32Array;
  widths: Int32Array;
}

export function startOffset(map: OffsetMap, position: number): number {
  const run = lastAtMost(map.positions, position);
  return map.offsets[run] + (position - map.positions[run]) * map.widths[run];
}

export function endOffset(map: OffsetMap, position: number): number {
  const run = lastAtMost(map.positions, position);
  return map.offsets[run] + (position - map.positions[run] + 1) * map.widths[run];
}

/** The first of `length` symbols that ends after `offset`, or `length`. */
export function positionAt(map: OffsetMap, length: number, offset: number): number {
  return firstWhere(0, length, (position) => endOffset(map, position) > offset);
}

/** Visits the symbols from `from` up to `to` in order, which is quicker than looking each one up. */
export function forEachSpan(
  { positions, offsets, widths }: OffsetMap,
  from: number,
  to: number,
  visit: (position: number, start: number, end: number) => void,
): void {
  for (let position = from, run = lastAtMost(positions, from); position < to; position++) {
    if (run + 1 < positions.length && positions[run + 1] === position) run++;
    const start = offsets[run] + (position - positions[run]) * widths[run];
    visit(position, start, start + widths[run]);
  }
}

export class OffsetMapWriter {
  private readonly positions = new IntList();
  private readonly offsets = new IntList();
  private readonly widths = new IntList();
  private width = -1;
  private end = -1;

  /** Notes `count` adjoining symbols, each `width` wide. */
  add(position: number, offset: number, width: number, count: number): void {
    if (offset !== this.end || width !== this.width) {
      this.positions.push(position);
      this.offsets.push(offset);
      this.widths.push(width);
      this.width = width;
    }
    this.end = offset + width * count;
  }

  finish(): OffsetMap {
    return { positions: this.positions.toArray(), offsets: this.offsets.toArray(), widths: this.widths.toArray() };
  }
}
