import type { Span } from '../../engine/results';
import type { Sliceable } from '../../text/mirror';
import type { DrawnSpan, Viewport } from '../protocol';
import { firstEndingAfter, firstStartingFrom, type SpanList } from './span-list';

/** How many spans one editor can draw without a visible delay. */
const MAX_DRAWN = 2500;
/** How many spans beyond the visible ones are drawn on each side, so that scrolling finds them ready. */
const MAX_BEYOND = 150;
const RULER_MARKS = 200;

/** The spans to draw in an editor. Where one long line holds too many, those around the cursor. */
export function nearViewport(list: SpanList, { visible, near, cursor }: Viewport): DrawnSpan[] {
  const drawn = new Map<number, DrawnSpan>();
  const allowance = Math.floor(MAX_DRAWN / visible.length);
  visible.forEach(({ start, end }, part) => {
    let from = firstEndingAfter(list, start);
    let to = firstStartingFrom(list, end);
    if (to - from > allowance) {
      const centre = cursor >= start && cursor <= end ? firstEndingAfter(list, cursor) : from;
      from = Math.max(from, Math.min(centre - (allowance >> 1), to - allowance));
      to = from + allowance;
    }
    if (part === 0) from = Math.max(from - MAX_BEYOND, firstEndingAfter(list, near.start));
    if (part === visible.length - 1) to = Math.min(to + MAX_BEYOND, firstStartingFrom(list, near.end));
    for (let ordinal = from; ordinal < to; ordinal++) drawn.set(ordinal, { ...list.at(ordinal), ordinal });
  });
  return [...drawn.values()];
}

/** The same for spans that overlap, and of which only some parts are drawn. */
export function partsNearViewport(list: SpanList, { near }: Viewport, split: (span: Span) => Span[]): DrawnSpan[] {
  const drawn: DrawnSpan[] = [];
  for (let ordinal = firstStartingFrom(list, near.end) - 1; ordinal >= 0 && drawn.length < MAX_DRAWN; ordinal--) {
    const span = list.at(ordinal);
    if (span.end <= near.start) continue;
    for (const part of split(span))
      if (part.end > near.start && part.start < near.end) drawn.push({ ...part, ordinal });
  }
  return drawn.sort((a, b) => a.start - b.start);
}

/** Marks for the overview ruler. Spans too close for the ruler to show apart share one mark. */
export function rulerMarks(list: SpanList, textLength: number): Span[] {
  const step = list.count <= RULER_MARKS ? 1 : Math.ceil(textLength / RULER_MARKS);
  const marks: Span[] = [];
  for (let i = 0; i < list.count;) {
    const { start } = list.at(i);
    i = firstStartingFrom(list, start + step);
    marks.push({ start, end: list.at(i - 1).end });
  }
  return marks;
}

/** The index of the selected span, from 0. The selection may include white space around the span. */
export function ordinalOf(list: SpanList, selection: Span, text: Sliceable): number | undefined {
  const ordinal = firstStartingFrom(list, selection.start);
  if (ordinal === list.count) return undefined;
  const { start, end } = list.at(ordinal);
  if (end > selection.end) return undefined;
  return /\S/.test(text.slice(selection.start, start) + text.slice(end, selection.end)) ? undefined : ordinal;
}

/** The span after or before the selection, wrapping around at the ends of the document. */
export function neighbour(list: SpanList, selection: Span, direction: 1 | -1): Span | undefined {
  if (list.count === 0) return undefined;
  const skipsCurrent = direction === 1 && selection.end > selection.start;
  const next = firstStartingFrom(list, selection.start + Number(skipsCurrent));
  return list.at((next + (direction === 1 ? 0 : list.count - 1)) % list.count);
}
