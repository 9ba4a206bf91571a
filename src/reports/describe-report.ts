// Turns the columns of a report into the objects that the view, the commands and the exports get.

import { lastAtMost } from '../arrays/binary-search';
import type { Repeat, Span } from '../core/results';
import { isSequence } from '../lenses/registry';
import { placeIn } from '../text/lines';
import {
  type DescribedCopy,
  type DescribedDocument,
  type DescribedRepeat,
  type DescribedReport,
  type Section,
  type ListQuery,
  type ReportSummary,
} from './described';
import type { LiveReport } from './live-report';

/** How much of a repeat's text the view gets. */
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
    ignored: query.ignored.filter((fingerprint) => live.repeatWith(fingerprint) >= 0).length,
    edited: live.edited,
    outdatedCopies: live.outdatedCount,
    misdecoded: live.misdecoded,
  };
}

/** The documents that hold a repeat, from the largest share down. */
export function mostRepeated(live: LiveReport): DescribedDocument[] {
  const share = ({ repeated, symbols }: DescribedDocument): number => repeated / symbols;
  return documentsOf(live)
    .filter(({ repeated }) => repeated > 0)
    .sort((a, b) => share(b) - share(a) || b.repeated - a.repeated);
}

export function rowsOf(live: LiveReport, section: Section, query: ListQuery, limit: number): DescribedRepeat[] {
  return live
    .listed(section, query)
    .slice(0, limit)
    .map((repeat) => describeRepeat(live, repeat));
}

export function copiesOf(live: LiveReport, fingerprint: number, limit: number): DescribedCopy[] {
  return live.listedCopies(live.repeatWith(fingerprint), limit).map((copy) => describeCopy(live, copy));
}

/** A repeat's copy with that number, and its text with its indentation. */
export function textOf(
  live: LiveReport,
  fingerprint: number,
  ordinal: number,
): { copy: DescribedCopy; text: string } | undefined {
  const number = live.listedCopies(live.repeatWith(fingerprint), ordinal + 1).at(ordinal);
  if (number === undefined) return undefined;
  const copy = describeCopy(live, number);
  const { start, end, column } = copy;
  const { text } = live.sources[copy.document].mirror;
  return { copy, text: text.slice(/^\s*$/.test(text.slice(start - column, start)) ? start - column : start, end) };
}

export function repeatsOf(live: LiveReport, query: ListQuery, limit: number): Repeat[] {
  const { repeats, parts, copies } = live.report;
  return live
    .listed('repeats', query)
    .slice(0, limit)
    .map((repeat) => {
      const spans = live.intactCopies(repeat).map((copy) => {
        const span: Span = { start: copies.start[copy], end: copies.end[copy] };
        if (live.acrossFiles) span.document = copies.document[copy];
        if (parts[repeats.part[repeat]].lens.bothStrands) span.strand = copies.reverse[copy] ? '-' : '+';
        return span;
      });
      return { length: repeats.length[repeat], count: spans.length, spans };
    });
}

export function describeReport(live: LiveReport, query: ListQuery): DescribedReport {
  const whole = (section: Section): DescribedReport['repeats'] =>
    live.listed(section, query).flatMap((repeat) => {
      const copies = live.intactCopies(repeat).map((copy) => describeCopy(live, copy));
      if (copies.length < (section === 'repeats' ? 2 : 1)) return [];
      return { ...describeRepeat(live, repeat, Infinity), count: copies.length, copies };
    });
  return {
    parts: live.report.parts,
    documents: documentsOf(live),
    repeats: whole('repeats'),
    tandems: whole('tandems'),
  };
}

export function describeRepeat(live: LiveReport, repeat: number, textLength = VIEW_TEXT): DescribedRepeat {
  const { repeats, parts } = live.report;
  const copies = live.listedCopies(repeat);
  const first = describeCopy(live, copies.find((copy) => !live.isOutdated(copy)) ?? copies[0]);
  const { text } = live.sources[first.document].mirror;
  return {
    fingerprint: repeats.fingerprint[repeat],
    options: parts[repeats.part[repeat]].lens,
    lens: parts[repeats.part[repeat]].lens.lens,
    length: repeats.length[repeat],
    count: copies.length,
    documentCount: new Set(copies.map((copy) => live.report.copies.document[copy])).size,
    period: repeats.period[repeat] || undefined,
    text: first.outdated ? '(out of date)' : text.slice(first.start, Math.min(first.end, first.start + textLength)),
    first,
  };
}

export function describeCopy(live: LiveReport, copy: number): DescribedCopy {
  const { copies, repeats, parts, recordNames } = live.report;
  const document = copies.document[copy];
  const { uri, name, mirror } = live.sources[document];
  const [start, end] = [copies.start[copy], copies.end[copy]].map((offset) => Math.min(offset, mirror.text.length));
  const listed: DescribedCopy = {
    document,
    uri,
    name,
    start,
    end,
    outdated: live.isOutdated(copy),
    ...placeIn(mirror, start, end),
  };

  const repeat = lastAtMost(repeats.firstCopy, copy);
  if (isSequence(parts[repeats.part[repeat]].lens.lens)) {
    const base = copies.base[copy];
    listed.locus = {
      record: recordNames[copies.record[copy]] || name,
      from: base + 1,
      to: base + repeats.length[repeat],
      strand: copies.reverse[copy] ? '-' : '+',
    };
  }
  return listed;
}

function documentsOf({ sources, report }: LiveReport): DescribedDocument[] {
  return sources.map(({ uri, name }, document) => ({ uri, name, ...report.coverage[document] }));
}
