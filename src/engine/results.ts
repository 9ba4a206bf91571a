/** A stretch of a text, in UTF-16 offsets with `end` exclusive. */
export interface Span {
  start: number;
  end: number;
  /** Which of the texts it lies in, when several were given. */
  document?: number;
  /** Under `bothStrands`: `-` if the stretch is the reverse complement of what was found. */
  strand?: '+' | '-';
  /** For a stretch across the origin of a circular record: its rest, at the record's start. */
  wrapped?: { start: number; end: number };
  /** In symbols. Set where copies may differ. */
  length?: number;
  /** The similarity to the reference or the pattern: 1 − edits ÷ the longer length. Set where copies may differ. */
  similarity?: number;
}

/** A passage and its copies. */
export interface Repeat {
  /** In symbols. Where copies differ, that of the reference. */
  length: number;
  count: number;
  /** In document order. */
  spans: Span[];
  /** The lowest similarity of any copy. Set where copies may differ. */
  similarity?: number;
}

/** `omitted` counts the copies that have no span. The repeat has a similarity if its spans do. */
export function repeatFrom(length: number, spans: Span[], omitted = 0): Repeat {
  const repeat = { length, count: spans.length + omitted, spans };
  if (spans.at(0)?.similarity === undefined) return repeat;
  return { ...repeat, similarity: spans.reduce((least, { similarity = 1 }) => Math.min(least, similarity), 1) };
}
