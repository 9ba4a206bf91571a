// Finds the part of a text that must be encoded again after an edit, and encodes only that.

import { encode, encodePart } from '../../engine/encoding/encode';
import type { Encoding } from '../../engine/encoding/lens';
import { endOffset, forEachSpan, positionAt, startOffset } from '../../engine/encoding/offset-map';
import { SymbolWriter } from '../../engine/encoding/symbol-writer';
import type { Span } from '../../engine/results';
import type { Sliceable } from '../../text/mirror';
import type { Edit } from '../../text/revision';

/** How many symbols on each side of an edit it may change without touching them. */
const NEIGHBOURS = 2;
/** How many symbol boundaries are tried as a place to cut the text, before falling back to a line break. */
const CUTS_TRIED = 8;
/** Each attempt to find a shared restart point reaches this many times further, so that few attempts are needed. */
const REACH_GROWTH = 32;

export interface Reread {
  /** The encoding of a part of the current text. */
  encoding: Encoding;
  /** Where that part starts. */
  offset: number;
  /** The span of the current text whose symbols may have changed. Outside it, they are those of the old encoding. */
  dirty: Span;
}

/** Encodes `dirty` and `margin` more symbols on each side. Returns `undefined` if the whole text must be read again. */
export function reread(old: Encoding, text: Sliceable, edit: Edit, margin: number): Reread | undefined {
  const { lens } = old;
  if (
    lens.formatOf &&
    !(old.format && JSON.stringify(old.format) === JSON.stringify(lens.formatOf(String(text), old.options)))
  )
    return undefined;
  if (lens.local) return betweenCuts(old, text, edit, margin);
  return lens.restart ? betweenRestarts(old, text, edit, margin, lens.restart) : undefined;
}

function betweenCuts(old: Encoding, text: Sliceable, edit: Edit, margin: number): Reread {
  const { offsets, forwardLength, lens } = old;
  const positionOf = (offset: number): number => positionAt(offsets, forwardLength, offset);

  // A cut within a line lies at the start of an old symbol, so that it is a valid cut in the old text too.
  const cutBefore = (offset: number): number => {
    for (let tried = 1, position = positionOf(offset); tried <= Math.min(CUTS_TRIED, position); tried++) {
      const cut = startOffset(offsets, position - tried);
      if (cut > 0 && lens.cutsAt?.(text, cut)) return cut;
    }
    return offset === 0 ? 0 : String(text).lastIndexOf('\n', offset - 1) + 1;
  };
  const cutAfter = (offset: number): number => {
    const first = positionOf(offset - edit.shift) + NEIGHBOURS;
    for (let position = first; position < Math.min(first + CUTS_TRIED, forwardLength); position++) {
      const cut = startOffset(offsets, position) + edit.shift;
      if (endOffset(offsets, position) + edit.shift > cut && lens.cutsAt?.(text, cut)) return cut;
    }
    return String(text).indexOf('\n', offset) + 1 || text.length;
  };
  /** Widens a stretch of the present text, which covers the edit, to cuts and then by `count` symbols. */
  const widened = ({ start, end }: Span, count: number): Span => {
    const before = positionOf(cutBefore(start)) - count;
    const after = positionOf(cutAfter(end) - edit.shift) + count;
    return {
      start: before > 0 ? startOffset(offsets, before) : 0,
      end: after < forwardLength ? endOffset(offsets, after) + edit.shift : text.length,
    };
  };
  const dirty = widened({ start: edit.start, end: edit.end + edit.shift }, NEIGHBOURS);
  const near = widened(dirty, margin);
  const offset = cutBefore(near.start);
  return { encoding: encodePart(old, text, offset, cutAfter(near.end)), offset, dirty };
}

/** Encodes from the last restart point before the edit, up to one after it that the old and new encodings share. */
function betweenRestarts(old: Encoding, text: Sliceable, edit: Edit, margin: number, mark: number): Reread {
  const { offsets, forwardLength, marks } = old;
  const lookahead = old.format?.lookahead ?? 0;
  const positionOf = (offset: number): number => positionAt(offsets, forwardLength, offset);
  const restartFrom = (position: number, step: 1 | -1): number => {
    while (position >= 0 && position < forwardLength && !(marks[position] & mark)) position += step;
    return position;
  };
  const before = (position: number): number => (position < 0 ? 0 : startOffset(offsets, position));
  const after = (position: number): number =>
    position < forwardLength ? startOffset(offsets, position) + edit.shift : text.length;

  const first = restartFrom(positionOf(edit.start - lookahead) - NEIGHBOURS - 1, -1);
  const offset = before(restartFrom(first - margin, -1));
  for (let reach = NEIGHBOURS; ; reach *= REACH_GROWTH) {
    const last = restartFrom(positionOf(edit.end) + reach, 1);
    const end = after(restartFrom(positionOf(after(last + margin) - edit.shift + lookahead), 1));
    const encoding = encodePart(old, text, offset, end);
    const dirty = { start: before(first), end: after(last) };
    const position = positionAt(encoding.offsets, encoding.forwardLength, dirty.end - offset);
    const agrees = encoding.marks[position] & mark && startOffset(encoding.offsets, position) === dirty.end - offset;
    if (agrees || last >= forwardLength) return { encoding, offset, dirty };
  }
}

/**
 * The encoding of the whole current text, for a lens that merges tokens. One new token can change which of the others
 * are equal, so all are merged again, but only those around the edit are read again.
 */
export function remerged(old: Encoding, text: Sliceable, edit: Edit): Encoding {
  const part = reread(old, text, edit, 1);
  if (!part) return encode(old.lens, [String(text)], old.options);
  const { encoding, offset, dirty } = part;
  const writer = new SymbolWriter(old.forwardLength + encoding.forwardLength);
  writer.startDocument(text.length);
  /** Writes the tokens that lie from `start` to `end` in the current text, once they are moved by `shift`. */
  const write = ({ unmerged, offsets, forwardLength }: Encoding, start: number, end: number, shift: number): void => {
    const [from, to] = [start, end].map((it) => positionAt(offsets, forwardLength, it - shift));
    const { symbols, keys } = unmerged!;
    forEachSpan(offsets, from, to, (position, start, end) =>
      writer.token(keys[symbols[position]], start + shift, end + shift),
    );
  };
  write(old, 0, dirty.start, 0);
  write(encoding, dirty.start, dirty.end, offset);
  write(old, dirty.end, text.length, edit.shift);
  return writer.finish(old.lens, old.options);
}
