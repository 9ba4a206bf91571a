import { type Finding, weightOf } from '../domains/finding';
import { encodeTexts, indexTexts } from '../domains/reading';
import { findOccurrences, isTolerant, type Tolerance } from '../engine/alignment/search';
import { spanOf } from '../engine/copies';
import type { Encoding } from '../engine/encoding/lens';
import { entryAt } from '../text/digest';
import type { Report } from './report';
import { reportByLens, type SearchedText } from './search';

export interface Search extends Tolerance {
  pattern: string;
}

/** In characters. A suffix array pays off only for a fuzzy search with a longer pattern. Any other scans the text. */
const SCANNED_PATTERN = 64;

/** A report of a pattern's occurrences, with one finding for each lens. */
export function reportOnPattern(texts: SearchedText[], search: Search): Promise<Report> {
  const read = isTolerant(search) && search.pattern.length > SCANNED_PATTERN ? indexTexts : encodeTexts;
  return reportByLens<Encoding>(texts, 'search', read, (encoding, members) => {
    // The pattern needs a language, and an encoding of several files has none, so the first file's is used.
    const found: Finding = findOccurrences({ ...encoding, options: members[0].lens }, search.pattern, search);
    if (members.some(({ digest }) => digest)) {
      found.copies = found.copies.filter((copy) => isEntry(encoding, members, copy));
      found.omitted = weightOf(encoding, members, found.copies) - found.copies.length;
    }
    return { findings: found.copies.length > 0 ? [found] : [], minLength: 1 };
  });
}

/** A digest also holds the context of its entries. A match there would be counted twice, so only entries count. */
function isEntry(encoding: Encoding, members: SearchedText[], copy: number): boolean {
  const { start, document = 0 } = spanOf(encoding, copy, 1);
  const { digest } = members[document];
  return !digest || entryAt(digest, start).at === start;
}
