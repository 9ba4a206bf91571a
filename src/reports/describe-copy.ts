import { lastAtMost } from '../arrays/binary-search';
import { profileOfLens } from '../domains/registry';
import type { Span } from '../engine/results';
import { entryAt, type Passage } from '../text/digest';
import { placeIn } from '../text/lines';
import type { DescribedCopy } from './described';
import type { LiveReport } from './live-report';

/** In characters: how much of a copy's text is given, and how much of its line on either side. */
const COPY_TEXT = 160;
const CONTEXT = 60;

export function describeCopy(live: LiveReport, copy: number): DescribedCopy {
  const { copies, findings, parts, recordNames } = live.report;
  const document = copies.document[copy];
  const { uri, name, mirror } = live.documents[document];
  const { start, end } = keptSpanOf(live, copy);
  const place = placeIn(mirror, start, end);
  const listed: DescribedCopy = {
    document,
    uri,
    name,
    start,
    end,
    outdated: live.isOutdated(copy),
    length: copies.length[copy],
    similarity: copies.similarity[copy],
    fingerprint: copies.fingerprint[copy],
    text: mirror.text.slice(start, Math.min(end, start + COPY_TEXT)),
    before: mirror.text.slice(start - Math.min(place.column, CONTEXT), start),
    after: mirror.text.slice(end, end + CONTEXT).replace(/[\r\n][^]*/, ''),
    ...place,
    ...entryOf(live, copy),
  };

  const finding = lastAtMost(findings.firstCopy, copy);
  if (profileOfLens(parts[findings.part[finding]].lens).hasRecords) {
    const base = copies.base[copy];
    listed.locus = {
      record: recordNames[copies.record[copy]] || name,
      from: base + 1,
      to: copies.beyond[copy] || base + copies.length[copy],
      strand: copies.reverse[copy] ? '-' : '+',
    };
  }
  return listed;
}

/** Where a copy lies in its document's mirror. */
export function keptSpanOf({ report: { copies }, documents }: LiveReport, copy: number): Span {
  const { length } = documents[copies.document[copy]].mirror.text;
  return { start: Math.min(copies.start[copy], length), end: Math.min(copies.end[copy], length) };
}

/** Where a copy lies in its file, if the mirror holds only a digest of that file. */
export function entryOf({ report: { copies }, documents }: LiveReport, copy: number): Passage | undefined {
  const { digest } = documents[copies.document[copy]];
  if (!digest) return undefined;
  const { start, end, line, column, endLine, endColumn } = entryAt(digest, copies.start[copy]);
  return { start, end, line, column, endLine, endColumn };
}
