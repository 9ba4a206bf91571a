import { encodeTexts } from '../../domains/reading';
import type { Encoding } from '../../engine/encoding/lens';
import { scan } from '../../engine/scan';
import type { Sliceable } from '../../text/mirror';
import { envelope } from '../../text/revision';
import type { Snapshot } from '../builds/index-store';
import { reread } from './reread';
import { firstEndingAfter, firstStartingFrom, joined, shifted, slice, type SpanList, spansOf } from './span-list';

/** The occurrences in a text that has no index. */
export function scanned(encoding: Encoding, pattern: string): SpanList {
  return spansOf(encoding, scan(encoding, pattern));
}

/**
 * The exact occurrences in `text`, given those in an earlier snapshot of it. Nothing, if the whole text must be read.
 *
 * An edit changes the symbols of a stretch around it. Occurrences clear of that stretch only move. Those that touch it
 * are found again, by scanning it with a pattern's length of symbols on each side.
 */
export function corrected(
  earlier: SpanList,
  { index, revision }: Snapshot,
  text: Sliceable,
  pattern: string,
): SpanList | undefined {
  const edit = envelope(revision);
  if (!edit) return earlier;
  const part = reread(index, text, edit, encodeTexts([pattern], index.options).forwardLength + 1);
  if (!part) return undefined;
  const { encoding, offset, dirty } = part;
  const near = shifted(scanned(encoding, pattern), offset);

  const before = slice(earlier, 0, firstEndingAfter(earlier, dirty.start));
  const touching = slice(near, firstEndingAfter(near, dirty.start), firstStartingFrom(near, dirty.end));
  const after = slice(earlier, firstStartingFrom(earlier, dirty.end - edit.shift), earlier.count);
  return joined(joined(before, touching), shifted(after, edit.shift));
}
