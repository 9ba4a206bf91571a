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
  /** The runs by offset, if that is not their order, as in an alignment whose sequences are interleaved. */
  order?: Int32Array;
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
  const { order, positions } = map;
  const endsAfter = (position: number): boolean => endOffset(map, position) > offset;
  if (!order) return firstWhere(0, length, endsAfter);
  const endOf = (run: number): number => positions.at(run + 1) ?? length;
  const run = order.at(firstWhere(0, order.length, (i) => endsAfter(endOf(order[i]) - 1)));
  return run === undefined ? length : firstWhere(positions[run], endOf(run), endsAfter);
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
  private isInOrder = true;

  /** Notes `count` adjoining symbols, each `width` wide. */
  add(position: number, offset: number, width: number, count: number): void {
    if (offset !== this.end || width !== this.width) {
      if (offset < this.offsets.items[this.offsets.length - 1]) this.isInOrder = false;
      this.positions.push(position);
      this.offsets.push(offset);
      this.widths.push(width);
      this.width = width;
    }
    this.end = offset + width * count;
  }

  finish(): OffsetMap {
    const offsets = this.offsets.toArray();
    const map = { positions: this.positions.toArray(), offsets, widths: this.widths.toArray() };
    return this.isInOrder
      ? map
      : { ...map, order: offsets.map((_, run) => run).sort((a, b) => offsets[a] - offsets[b]) };
  }
}
