// Finds the part of a text that must be encoded again after an edit, and encodes only that.

import { encode } from '../../engine/encoding/encode';
import type { Encoding } from '../../engine/encoding/lens';
import { endOffset, positionAt, startOffset } from '../../engine/encoding/offset-map';
import type { Span } from '../../engine/results';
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
export function reread(old: Encoding, text: string, edit: Edit, margin: number): Reread | undefined {
  const { lens } = old;
  if (edit.start < (lens.formatReach?.(text, old.options) ?? 0)) return undefined;
  if (lens.isLocalIn && !lens.isLocalIn(text, old.options)) return undefined;
  if (lens.local) return betweenCuts(old, text, edit, margin);
  return lens.restart ? betweenRestarts(old, text, edit, margin, lens.restart) : undefined;
}

function betweenCuts(old: Encoding, text: string, edit: Edit, margin: number): Reread {
  const { offsets, forwardLength, options } = old;
  const { lens } = old;
  const positionOf = (offset: number): number => positionAt(offsets, forwardLength, offset);

  // A cut within a line lies at the start of an old symbol, so that it is a valid cut in the old text too.
  const cutBefore = (offset: number): number => {
    for (let tried = 1, position = positionOf(offset); tried <= Math.min(CUTS_TRIED, position); tried++) {
      const cut = startOffset(offsets, position - tried);
      if (cut > 0 && lens.cutsAt?.(text, cut)) return cut;
    }
    return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
  };
  const cutAfter = (offset: number): number => {
    const first = positionOf(offset - edit.shift) + NEIGHBOURS;
    for (let position = first; position < Math.min(first + CUTS_TRIED, forwardLength); position++) {
      const cut = startOffset(offsets, position) + edit.shift;
      if (endOffset(offsets, position) + edit.shift > cut && lens.cutsAt?.(text, cut)) return cut;
    }
    return text.indexOf('\n', offset) + 1 || text.length;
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
  return { encoding: encode(old.lens, [text.slice(offset, cutAfter(near.end))], options), offset, dirty };
}

/** Encodes from the last restart point before the edit, up to one after it that the old and new encodings share. */
function betweenRestarts(old: Encoding, text: string, edit: Edit, margin: number, mark: number): Reread | undefined {
  const { offsets, forwardLength, marks, options } = old;
  const restartFrom = (position: number, step: 1 | -1): number => {
    while (position >= 0 && position < forwardLength && !(marks[position] & mark)) position += step;
    return position;
  };
  const before = (position: number): number => (position < 0 ? 0 : startOffset(offsets, position));
  const after = (position: number): number =>
    position < forwardLength ? startOffset(offsets, position) + edit.shift : text.length;

  const first = restartFrom(positionAt(offsets, forwardLength, edit.start) - NEIGHBOURS - 1, -1);
  const offset = before(restartFrom(first - margin, -1));
  for (let reach = NEIGHBOURS; ; reach *= REACH_GROWTH) {
    const last = restartFrom(positionAt(offsets, forwardLength, edit.end) + reach, 1);
    const part = text.slice(offset, after(restartFrom(last + margin, 1)));
    if (!old.lens.isLocalIn?.(part, options)) return undefined;
    const encoding = encode(old.lens, [part], options);
    const dirty = { start: before(first), end: after(last) };
    const position = positionAt(encoding.offsets, encoding.forwardLength, dirty.end - offset);
    const agrees = encoding.marks[position] & mark && startOffset(encoding.offsets, position) === dirty.end - offset;
    if (agrees || last >= forwardLength) return { encoding, offset, dirty };
  }
}
