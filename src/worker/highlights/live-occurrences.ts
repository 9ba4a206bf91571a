import { scan } from '../../core/scan';
import { encode } from '../../lenses/encoding/encode';
import { endOffset, positionAt, startOffset } from '../../lenses/encoding/offset-map';
import { type LensOptions } from '../../lenses/options';
import { LENSES } from '../../lenses/registry';
import { envelope } from '../../text/revision';
import type { Snapshot } from '../builds/index-store';
import { firstEndingAfter, firstStartingFrom, joined, shifted, slice, type SpanList, spansOf } from './span-list';

const FORMAT_REACH = 200;

/** The occurrences in a text that has no index. */
export function scanned(text: string, lens: LensOptions, pattern: string): SpanList {
  const encoding = encode([text], lens);
  return spansOf(encoding, scan(encoding, pattern));
}

/**
 * The exact occurrences in `text`, given those in an earlier snapshot of it.
 *
 * An edit can change the symbols of its own lines, and the one on either side of them. Occurrences clear
 * of that stretch only move. Those that touch it are found again, by scanning it with a pattern's length
 * of symbols on each side.
 */
export function corrected(earlier: SpanList, { index, revision }: Snapshot, text: string, pattern: string): SpanList {
  const edit = envelope(revision);
  if (!edit) return earlier;
  const { offsets, forwardLength, options } = index;
  const lens = LENSES[options.lens];
  // An edit near the start can change a text's format.
  if (!lens.local || (lens.isLocalIn && (edit.start < FORMAT_REACH || !lens.isLocalIn(text))))
    return scanned(text, options, pattern);

  /** Widens a stretch of the present text, which covers the edit, to whole lines and then by `margin` symbols. */
  const widen = (start: number, end: number, margin: number): [number, number] => {
    const before = positionAt(offsets, forwardLength, lineStart(text, start)) - margin;
    const after = positionAt(offsets, forwardLength, lineEnd(text, end) - edit.shift) + margin;
    return [
      before > 0 ? startOffset(offsets, before) : 0,
      after < forwardLength ? endOffset(offsets, after) + edit.shift : text.length,
    ];
  };
  const [dirtyStart, dirtyEnd] = widen(edit.start, edit.end + edit.shift, 2);
  const [nearStart, nearEnd] = widen(dirtyStart, dirtyEnd, encode([pattern], options).forwardLength + 1);
  const scanStart = lineStart(text, nearStart);
  const near = shifted(scanned(text.slice(scanStart, lineEnd(text, nearEnd)), options, pattern), scanStart);

  const before = slice(earlier, 0, firstEndingAfter(earlier, dirtyStart));
  const touching = slice(near, firstEndingAfter(near, dirtyStart), firstStartingFrom(near, dirtyEnd));
  const after = slice(earlier, firstStartingFrom(earlier, dirtyEnd - edit.shift), earlier.count);
  return joined(joined(before, touching), shifted(after, edit.shift));
}

function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}

/** The offset past the next line break. */
function lineEnd(text: string, offset: number): number {
  return text.indexOf('\n', offset) + 1 || text.length;
}
