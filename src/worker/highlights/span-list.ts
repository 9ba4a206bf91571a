import { firstWhere } from '../../arrays/binary-search';
import { IntList } from '../../arrays/int-list';
import { type Family, lengthAt, spanOf } from '../../engine/copies';
import type { Encoding } from '../../engine/encoding/lens';
import type { Span } from '../../engine/results';
import { follow, type Revision } from '../../text/revision';

/** Spans whose starts and ends both ascend. They are made on demand, since there may be millions. */
export interface SpanList {
  count: number;
  at(i: number): Span;
}

export const NO_SPANS = listOf([]);

export function listOf(spans: readonly Span[]): SpanList {
  return { count: spans.length, at: (i) => spans[i] };
}

export function spansOf(encoding: Encoding, family: Family): SpanList {
  const { copies, similarities } = family;
  const list: SpanList = {
    count: copies.length,
    at(i): Span {
      const span = spanOf(encoding, copies[i], lengthAt(family, i));
      return similarities ? { ...span, length: lengthAt(family, i), similarity: similarities[i] } : span;
    },
  };
  if (!encoding.offsets.order) return list;
  const spans = Array.from(copies, (_, i) => list.at(i)).sort((a, b) => a.start - b.start);
  return { count: spans.length, at: (i) => spans[i] };
}

export function firstStartingFrom(list: SpanList, offset: number): number {
  return firstWhere(0, list.count, (i) => list.at(i).start >= offset);
}

export function firstEndingAfter(list: SpanList, offset: number): number {
  return firstWhere(0, list.count, (i) => list.at(i).end > offset);
}

/** The first span that holds an offset, or else ends there. */
export function spanAt(list: SpanList, offset: number): Span | undefined {
  const around = [offset, offset - 1].map((after) => firstEndingAfter(list, after));
  return around.flatMap((i) => (i < list.count ? list.at(i) : [])).find(({ start }) => start <= offset);
}

export function slice(list: SpanList, from: number, to: number): SpanList {
  return { count: Math.max(0, Math.min(to, list.count) - from), at: (i) => list.at(from + i) };
}

export function shifted(list: SpanList, shift: number): SpanList {
  return {
    count: list.count,
    at(i): Span {
      const span = list.at(i);
      return { ...span, start: span.start + shift, end: span.end + shift };
    },
  };
}

export function joined(first: SpanList, second: SpanList): SpanList {
  return { count: first.count + second.count, at: (i) => (i < first.count ? first.at(i) : second.at(i - first.count)) };
}

/** The spans of an earlier revision where they lie now, without those whose text was edited. */
export function followed(list: SpanList, since: Revision): SpanList {
  if (!since.next) return list;
  const kept = new IntList();
  for (let i = 0; i < list.count; i++) if (follow(list.at(i), since)) kept.push(i);
  return { count: kept.length, at: (i) => follow(list.at(kept.items[i]), since)! };
}

export function toArray(list: SpanList): Span[] {
  return Array.from({ length: list.count }, (_, i) => list.at(i));
}
