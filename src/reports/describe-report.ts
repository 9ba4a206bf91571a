// Turns the columns of a report into the objects that the view, the commands and the exports get.

import { lastAtMost } from '../arrays/binary-search';
import type { Repeat, Span } from '../core/results';
import { isSequence } from '../lenses/registry';
import { placeIn } from '../text/lines';
import {
  type ListedCopy,
  type ListedDocument,
  type ListedEntry,
  type Listing,
  type Section,
  type ListQuery,
  type ReportSummary,
} from './listing';
import type { LiveReport } from './live-report';

/** How much of an entry's text the view gets. */
const VIEW_TEXT = 1200;

export function summaryOf(live: LiveReport, query: ListQuery): ReportSummary {
  const { parts, coverage } = live.report;
  return {
    stamp: live.stamp,
    parts,
    documentCount: live.sources.length,
    pair: live.sources.length === 2 ? documentsOf(live) : undefined,
    symbols: coverage.reduce((sum, { symbols }) => sum + symbols, 0),
    repeated: coverage.reduce((sum, { repeated }) => sum + repeated, 0),
    repeats: live.listed('repeats', query).length,
    tandems: live.listed('tandems', query).length,
    ignored: query.ignored.filter((fingerprint) => live.entryWith(fingerprint) >= 0).length,
    edited: live.edited,
    outdatedCopies: live.outdatedCount,
    misdecoded: live.misdecoded,
  };
}

/** The documents that hold a repeat, from the largest share down. */
export function mostRepeated(live: LiveReport): ListedDocument[] {
  const share = ({ repeated, symbols }: ListedDocument): number => repeated / symbols;
  return documentsOf(live)
    .filter(({ repeated }) => repeated > 0)
    .sort((a, b) => share(b) - share(a) || b.repeated - a.repeated);
}

export function entriesOf(live: LiveReport, section: Section, query: ListQuery, limit: number): ListedEntry[] {
  return live
    .listed(section, query)
    .slice(0, limit)
    .map((entry) => describeEntry(live, entry));
}

export function copiesOf(live: LiveReport, fingerprint: number, limit: number): ListedCopy[] {
  return live.listedCopies(live.entryWith(fingerprint), limit).map((copy) => describeCopy(live, copy));
}

/** An entry's copy with that number, and its text with its indentation. */
export function textOf(
  live: LiveReport,
  fingerprint: number,
  ordinal: number,
): { copy: ListedCopy; text: string } | undefined {
  const number = live.listedCopies(live.entryWith(fingerprint), ordinal + 1).at(ordinal);
  if (number === undefined) return undefined;
  const copy = describeCopy(live, number);
  const { start, end, column } = copy;
  const { text } = live.sources[copy.document].mirror;
  return { copy, text: text.slice(/^\s*$/.test(text.slice(start - column, start)) ? start - column : start, end) };
}

export function repeatsOf(live: LiveReport, query: ListQuery, limit: number): Repeat[] {
  const { entries, parts, copies } = live.report;
  return live
    .listed('repeats', query)
    .slice(0, limit)
    .map((entry) => {
      const spans = live.intactCopies(entry).map((copy) => {
        const span: Span = { start: copies.start[copy], end: copies.end[copy] };
        if (live.acrossFiles) span.document = copies.document[copy];
        if (parts[entries.part[entry]].lens.bothStrands) span.strand = copies.reverse[copy] ? '-' : '+';
        return span;
      });
      return { length: entries.length[entry], count: spans.length, spans };
    });
}

export function listingOf(live: LiveReport, query: ListQuery): Listing {
  const whole = (section: Section): Listing['repeats'] =>
    live.listed(section, query).flatMap((entry) => {
      const copies = live.intactCopies(entry).map((copy) => describeCopy(live, copy));
      if (copies.length < (section === 'repeats' ? 2 : 1)) return [];
      return { ...describeEntry(live, entry, Infinity), count: copies.length, copies };
    });
  return {
    parts: live.report.parts,
    documents: documentsOf(live),
    repeats: whole('repeats'),
    tandems: whole('tandems'),
  };
}

export function describeEntry(live: LiveReport, entry: number, textLength = VIEW_TEXT): ListedEntry {
  const { entries, parts } = live.report;
  const copies = live.listedCopies(entry);
  const first = describeCopy(live, copies.find((copy) => !live.isOutdated(copy)) ?? copies[0]);
  const { text } = live.sources[first.document].mirror;
  return {
    fingerprint: entries.fingerprint[entry],
    options: parts[entries.part[entry]].lens,
    lens: parts[entries.part[entry]].lens.lens,
    length: entries.length[entry],
    count: copies.length,
    documentCount: new Set(copies.map((copy) => live.report.copies.document[copy])).size,
    period: entries.period[entry] || undefined,
    text: first.outdated ? '(out of date)' : text.slice(first.start, Math.min(first.end, first.start + textLength)),
    first,
  };
}

export function describeCopy(live: LiveReport, copy: number): ListedCopy {
  const { copies, entries, parts, recordNames } = live.report;
  const document = copies.document[copy];
  const { uri, name, mirror } = live.sources[document];
  const [start, end] = [copies.start[copy], copies.end[copy]].map((offset) => Math.min(offset, mirror.text.length));
  const listed: ListedCopy = {
    document,
    uri,
    name,
    start,
    end,
    outdated: live.isOutdated(copy),
    ...placeIn(mirror, start, end),
  };

  const entry = lastAtMost(entries.firstCopy, copy);
  if (isSequence(parts[entries.part[entry]].lens.lens)) {
    const base = copies.base[copy];
    listed.locus = {
      record: recordNames[copies.record[copy]] || name,
      from: base + 1,
      to: base + entries.length[entry],
      strand: copies.reverse[copy] ? '-' : '+',
    };
  }
  return listed;
}

function documentsOf({ sources, report }: LiveReport): ListedDocument[] {
  return sources.map(({ uri, name }, document) => ({ uri, name, ...report.coverage[document] }));
}
