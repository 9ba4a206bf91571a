// Where an offset lies along an axis of the map. The worker and the page both need it.

import type { Span } from '../../engine/results';

/** A stretch of a document, laid out evenly by offset, except that its gaps take no room. */
export interface Layout extends Span {
  /** In order. They are the annotations between a sequence file's records. */
  gaps?: Span[];
}

/** From 0 at the start to 1 at the end. */
export function shareAt(layout: Layout, offset: number): number {
  const first = roomBefore(layout, layout.start);
  return (roomBefore(layout, offset) - first) / Math.max(1, roomBefore(layout, layout.end) - first);
}

/** The offset that lies `part / whole` of the way along. It need not be a whole number. */
export function offsetAlong(layout: Layout, part: number, whole: number): number {
  const first = roomBefore(layout, layout.start);
  let offset = first + (part * (roomBefore(layout, layout.end) - first)) / whole;
  for (const { start, end } of layout.gaps ?? []) if (start < offset) offset += end - start;
  return offset;
}

function roomBefore({ gaps = [] }: Layout, offset: number): number {
  return gaps.reduce((room, { start, end }) => room - Math.max(0, Math.min(offset, end) - start), offset);
}
