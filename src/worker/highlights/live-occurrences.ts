import { encodeTexts } from '../../domains/reading';
import type { LensOptions } from '../../engine/encoding/options';
import { scan } from '../../engine/scan';
import { envelope } from '../../text/revision';
import type { Snapshot } from '../builds/index-store';
import { reread } from './reread';
import { firstEndingAfter, firstStartingFrom, joined, shifted, slice, type SpanList, spansOf } from './span-list';

/** The occurrences in a text that has no index. */
export function scanned(text: string, lens: LensOptions, pattern: string): SpanList {
  const encoding = encodeTexts([text], lens);
  return spansOf(encoding, scan(encoding, pattern));
}

/**
 * The exact occurrences in `text`, given those in an earlier snapshot of it.
 *
 * An edit changes the symbols of a stretch around it. Occurrences clear of that stretch only move. Those that touch it
 * are found again, by scanning it with a pattern's length of symbols on each side.
 */
export function corrected(earlier: SpanList, { index, revision }: Snapshot, text: string, pattern: string): SpanList {
  const edit = envelope(revision);
  if (!edit) return earlier;
  const part = reread(index, text, edit, encodeTexts([pattern], index.options).forwardLength + 1);
  if (!part) return scanned(text, index.options, pattern);
  const { encoding, offset, dirty } = part;
  const near = shifted(spansOf(encoding, scan(encoding, pattern)), offset);

  const before = slice(earlier, 0, firstEndingAfter(earlier, dirty.start));
  const touching = slice(near, firstEndingAfter(near, dirty.start), firstStartingFrom(near, dirty.end));
  const after = slice(earlier, firstStartingFrom(earlier, dirty.end - edit.shift), earlier.count);
  return joined(joined(before, touching), shifted(after, edit.shift));
}
