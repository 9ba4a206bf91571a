// A report as its documents see it.

import { lastAtMost } from '../arrays/binary-search';
import { REPEATS } from '../domains/finding';
import { lineStartsOf } from '../text/lines';
import { describeCopy, keptSpanOf } from './describe-copy';
import { describeFinding } from './describe-report';
import type { DescribedCopy, DescribedFinding, ListQuery } from './described';
import type { LiveReport } from './live-report';
import { INNER } from './report';

/** How many of a copy's others are described. */
const OTHERS = 10;

export interface RepeatedDocument {
  uri: string;
  name: string;
  /** How many of its lines lie in a listed repeat. */
  lines: number;
}

/** A copy in some document, and the rest of its finding. */
export interface OwnCopy {
  finding: DescribedFinding;
  copy: DescribedCopy;
  /** Some of them, those in other documents first. */
  others: DescribedCopy[];
}

/** The documents that hold a listed repeat, from the most repeated lines down. */
export function repeatedDocuments(live: LiveReport, query: ListQuery): RepeatedDocument[] {
  const spans = new Map<number, { start: number; end: number }[]>();
  for (const copy of withInner(live, query).flatMap((finding) => live.listedCopies(finding))) {
    const [document, span] = [live.report.copies.document[copy], keptSpanOf(live, copy)];
    if (!spans.get(document)?.push(span)) spans.set(document, [span]);
  }
  return Array.from(spans, ([document, own]) => {
    const { uri, name, mirror } = live.documents[document];
    const starts = lineStartsOf(mirror);
    let [lines, next] = [0, 0];
    for (const { start, end } of own.sort((a, b) => a.start - b.start)) {
      const after = lastAtMost(starts, end - 1) + 1;
      lines += Math.max(0, after - Math.max(next, lastAtMost(starts, start)));
      next = Math.max(next, after);
    }
    return { uri, name, lines };
  }).sort((a, b) => b.lines - a.lines);
}

/** The first intact copies in the document `query.uri`, in the order of the list. */
export function ownCopies(live: LiveReport, query: ListQuery, limit: number): OwnCopy[] {
  const isOwn = (copy: number): boolean => live.documents[live.report.copies.document[copy]].uri === query.uri;
  const found: OwnCopy[] = [];
  for (const number of withInner(live, query)) {
    const copies = live.intactCopies(number);
    const own = copies.filter(isOwn);
    if (own.length === 0 || copies.length < 2) continue;
    const finding = describeFinding(live, number);
    const ordered = [...copies.filter((copy) => !isOwn(copy)), ...own].slice(0, OTHERS + 1);
    for (const copy of own) {
      const others = ordered.filter((other) => other !== copy).map((other) => describeCopy(live, other));
      if (found.push({ finding, copy: describeCopy(live, copy), others }) >= limit) return found;
    }
  }
  return found;
}

function withInner(live: LiveReport, query: ListQuery): number[] {
  return live.listed(REPEATS, query).flatMap((finding) => [finding, ...live.listed(INNER, query, finding)]);
}
