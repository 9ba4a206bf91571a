// Turns the columns of a report into the objects that the view, the commands and the exports get.

import { type Section, SECTIONS } from '../domains/finding';
import type { Repeat, Span } from '../engine/results';
import { placeIn } from '../text/lines';
import { describeCopy, entryOf, keptSpanOf } from './describe-copy';
import type {
  DescribedCopy,
  DescribedDocument,
  DescribedRepeat,
  DescribedReport,
  ListQuery,
  ReportSummary,
  WholeRepeat,
} from './described';
import type { LiveReport } from './live-report';
import { SIDE_SECTIONS } from './sections';
import { previewOf } from './wording';

/** How much of a repeat's text the view gets. */
const VIEW_TEXT = 1200;
const TITLE_WIDTH = 80;

export function summaryOf(live: LiveReport, query: ListQuery): ReportSummary {
  const { parts, coverage } = live.report;
  return {
    stamp: live.stamp,
    serial: live.serial,
    parts,
    documentCount: live.sources.length,
    pair: live.sources.length === 2 ? documentsOf(live) : undefined,
    symbols: coverage.reduce((sum, { symbols }) => sum + symbols, 0),
    repeated: coverage.reduce((sum, { repeated }) => sum + repeated, 0),
    repeats: live.listed('repeats', query).length,
    sections: SIDE_SECTIONS.map((section) => ({ section, count: live.listed(section, query).length })).filter(
      ({ count }) => count > 0,
    ),
    ignored: [...live.hiddenBy(query.ignored)].filter((row) => live.report.repeats.parent[row] < 0).length,
    edited: live.edited,
    outdatedCopies: live.outdatedCount,
    misdecoded: live.misdecoded,
    notices: live.report.notices ?? [],
    abridged: live.report.repeats.omitted.some((count) => count > 0),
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

export function innerRowsOf(live: LiveReport, fingerprint: number, query: ListQuery): DescribedRepeat[] {
  const parent = live.repeatWith(fingerprint);
  return parent < 0 ? [] : live.listed('inner', query, parent).map((row) => describeRepeat(live, row));
}

export function copiesOf(live: LiveReport, fingerprint: number, limit: number): DescribedCopy[] {
  return live.listedCopies(live.repeatWith(fingerprint), limit).map((copy) => describeCopy(live, copy));
}

export interface CopiesAround {
  copies: DescribedCopy[];
  count: number;
  reference: number;
  here: { ordinal: number; similarity: number };
}

export function copiesAround(
  live: LiveReport,
  fingerprint: number,
  uri: string,
  offset: number,
  limit: number,
): CopiesAround | undefined {
  const { repeats, copies } = live.report;
  const row = live.repeatWith(fingerprint);
  const all = live.listedCopies(row);
  const ordinal = all.findIndex(
    (copy) =>
      live.sources[copies.document[copy]].uri === uri && copies.start[copy] <= offset && offset <= copies.end[copy],
  );
  if (ordinal < 0) return undefined;
  const reference = all.indexOf(repeats.reference[row]);
  const here = { ordinal, similarity: reference < 0 ? 1 : copies.similarity[all[ordinal]] };
  return { copies: copiesOf(live, fingerprint, limit), count: all.length, reference, here };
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
  const { mirror } = live.sources[copy.document];
  const { text } = mirror;
  const { start, end } = keptSpanOf(live, number);
  const { column } = placeIn(mirror, start, end);
  return { copy, text: text.slice(/^\s*$/.test(text.slice(start - column, start)) ? start - column : start, end) };
}

export function repeatsOf(live: LiveReport, query: ListQuery, limit: number): Repeat[] {
  const { repeats, parts, copies } = live.report;
  return live
    .listed('repeats', query)
    .slice(0, limit)
    .map((repeat) => {
      const similar = parts[repeats.part[repeat]].similarity !== undefined;
      const spans = live.intactCopies(repeat).map((copy) => {
        const { start, end } = entryOf(live, copy) ?? keptSpanOf(live, copy);
        const span: Span = { start, end };
        if (live.acrossFiles) span.document = copies.document[copy];
        if (similar) Object.assign(span, { length: copies.length[copy], similarity: copies.similarity[copy] });
        if (parts[repeats.part[repeat]].lens.bothStrands) span.strand = copies.reverse[copy] ? '-' : '+';
        return span;
      });
      return {
        length: repeats.length[repeat],
        count: spans.length + repeats.omitted[repeat],
        spans,
        ...(similar && { similarity: lowestSimilarity(live, live.intactCopies(repeat)) }),
      };
    });
}

export function describeReport(live: LiveReport, query: ListQuery): DescribedReport {
  const whole = (section: Section, parent?: number): WholeRepeat[] =>
    live.listed(section, query, parent).flatMap((repeat) => {
      const intact = live.intactCopies(repeat);
      if (intact.length < Math.min(section === 'tandems' ? 1 : 2, live.listedCopies(repeat, 2).length)) return [];
      const inner = whole('inner', repeat);
      return {
        ...describeRepeat(live, repeat, Infinity, intact),
        copies: intact.map((copy) => describeCopy(live, copy)),
        inner: inner.length > 0 ? inner : undefined,
      };
    });
  return {
    parts: live.report.parts,
    documents: documentsOf(live),
    repeats: whole('repeats'),
    tandems: whole('tandems'),
    more: Object.fromEntries(
      SIDE_SECTIONS.filter((section) => section !== 'tandems')
        .map((section) => [section, whole(section)] as const)
        .filter(([, rows]) => rows.length > 0),
    ),
  };
}

export function describeRepeat(
  live: LiveReport,
  repeat: number,
  textLength = VIEW_TEXT,
  copies = live.listedCopies(repeat),
): DescribedRepeat {
  const { repeats, parts, abouts } = live.report;
  const isIntact = (copy: number): boolean => !live.isOutdated(copy);
  const first = copies.find(isIntact) ?? copies[0];
  const shown = isIntact(repeats.reference[repeat]) ? repeats.reference[repeat] : first;
  const { text } = live.sources[live.report.copies.document[shown]].mirror;
  const { start, end } = keptSpanOf(live, shown);
  const described = {
    ...abouts[repeat],
    id: live.idOf(repeat),
    fingerprint: repeats.fingerprint[repeat],
    signature: live.signatureOf(repeat),
    section: SECTIONS[repeats.section[repeat]],
    options: parts[repeats.part[repeat]].lens,
    lens: parts[repeats.part[repeat]].lens.lens,
    length: repeats.length[repeat],
    count: copies.length + repeats.omitted[repeat],
    omitted: repeats.omitted[repeat],
    similarity: lowestSimilarity(live, copies),
    reference: Math.max(0, copies.indexOf(repeats.reference[repeat])),
    innerCount: live.rowsInside(repeat).length,
    documentCount: new Set(copies.map((copy) => live.report.copies.document[copy])).size,
    period: repeats.period[repeat] || undefined,
    text: isIntact(shown) ? text.slice(start, Math.min(end, start + textLength)) : '(out of date)',
    first: describeCopy(live, first),
  };
  return {
    ...described,
    hasTitle: described.title !== undefined,
    title: described.title ?? previewOf(described, TITLE_WIDTH),
  };
}

function lowestSimilarity({ report }: LiveReport, copies: number[]): number {
  return copies.reduce((least, copy) => Math.min(least, report.copies.similarity[copy]), 1);
}

function documentsOf({ sources, report }: LiveReport): DescribedDocument[] {
  return sources.map(({ uri, name }, document) => ({ uri, name, ...report.coverage[document] }));
}
