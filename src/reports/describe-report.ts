// Turns the columns of a report into the objects that the view, the commands and the exports get.

import { percentage, quantity } from '../display/quantity';
import { LEVELS, REPEATS, TANDEMS } from '../domains/finding';
import { nameOfAll, type Overview, totalOf } from '../domains/label';
import { BASE_DOMAIN, domainOf } from '../domains/registry';
import { type Repeat, repeatFrom, type Span } from '../engine/results';
import { placeIn } from '../text/lines';
import { describeCopy, entryOf, keptSpanOf } from './describe-copy';
import type {
  DescribedCopy,
  DescribedDocument,
  DescribedFinding,
  DescribedReport,
  ListQuery,
  ReportSummary,
  WholeFinding,
} from './described';
import type { LiveReport } from './live-report';
import { INNER } from './report';
import { sectionsOf } from './sections';

/** How many characters of a repeat's text the view gets. */
const VIEW_TEXT = 1200;

export function summaryOf(live: LiveReport, query: ListQuery): ReportSummary {
  const { parts, coverage, scope } = live.report;
  const totals = totalOf(coverage);
  const repeats = live.listed(REPEATS, query).length;
  const sections = sectionsOf(parts)
    .map((section) => ({ ...section, count: live.listed(section.name, query).length }))
    .filter(({ count }) => count > 0);
  const gathering = new Set(sectionsOf(parts).flatMap(({ name, field }) => (field ? [] : name)));
  // The headline says what the text has, whatever the reader has hidden.
  const whole = { order: query.order, ignored: [] };
  const count = (name: string): number =>
    live.listed(name, whole).length ||
    (gathering.has(name) ? live.listed(name, { ...whole, asShown: true }).length : 0);
  const [domain = BASE_DOMAIN, ...others] = new Set(parts.map(({ lens }) => domainOf(lens)));
  const overview = { ...totals, isComparison: scope === 'compare', parts, documents: documentsOf(live), count };
  return {
    ...totals,
    headline: others.length > 0 ? mixedHeadline(live, overview) : domain.headline(overview),
    stamp: live.stamp,
    serial: live.serial,
    parts,
    documentCount: live.documents.length,
    pair: live.documents.length === 2 ? documentsOf(live) : undefined,
    repeats,
    sections,
    ignored: live.countIgnored(query.ignored),
    edited: live.edited,
    outdatedCopies: live.outdatedCount,
    misdecoded: live.misdecoded,
    notices: live.report.notices,
    abridged: live.report.findings.omitted.some((count) => count > 0),
  };
}

/** For a search in several domains: how many findings there are of each kind, in the order of the list. */
function mixedHeadline(live: LiveReport, { documents, symbols, repeated }: Overview): string {
  const { parts, findings } = live.report;
  const counts = new Map<string, number>();
  for (const finding of live.listed(REPEATS, { order: 'saving', ignored: [] })) {
    const { findingName = 'repeated passage' } = domainOf(parts[findings.part[finding]].lens);
    counts.set(findingName, (counts.get(findingName) ?? 0) + 1);
  }
  if (counts.size === 0) counts.set('repeat', 0);
  const found = Array.from(counts, ([name, count]) => quantity(count, name))
    .join(', ')
    .replace(/, (?!.*, )/, ' and ');
  return `${found}: ${percentage(repeated, symbols)} of ${nameOfAll(documents)} is repeated.`;
}

export function findingsOf(live: LiveReport, section: string, query: ListQuery, limit: number): DescribedFinding[] {
  return live
    .listed(section, query)
    .slice(0, limit)
    .map((finding) => describeFinding(live, finding));
}

export function innerFindingsOf(live: LiveReport, fingerprint: number, query: ListQuery): DescribedFinding[] {
  const parent = live.findingWith(fingerprint);
  return parent < 0 ? [] : live.listed(INNER, query, parent).map((finding) => describeFinding(live, finding));
}

export function copiesOf(live: LiveReport, fingerprint: number, limit: number): DescribedCopy[] {
  return live.listedCopies(live.findingWith(fingerprint), limit).map((copy) => describeCopy(live, copy));
}

export interface CopiesAround {
  copies: DescribedCopy[];
  count: number;
  reference: number;
  here: { ordinal: number; similarity: number; isToConsensus: boolean };
}

export function copiesAround(
  live: LiveReport,
  fingerprint: number,
  uri: string,
  offset: number,
  limit: number,
): CopiesAround | undefined {
  const { findings, copies } = live.report;
  const finding = live.findingWith(fingerprint);
  const all = live.listedCopies(finding);
  const ordinal = all.findIndex(
    (copy) =>
      live.documents[copies.document[copy]].uri === uri && copies.start[copy] <= offset && offset <= copies.end[copy],
  );
  if (ordinal < 0) return undefined;
  const reference = all.indexOf(findings.reference[finding]);
  const isToConsensus = copies.similarity[findings.reference[finding]] < 1;
  const here = { ordinal, similarity: reference < 0 ? 1 : copies.similarity[all[ordinal]], isToConsensus };
  return { copies: copiesOf(live, fingerprint, limit), count: all.length, reference, here };
}

/** The copy of a repeat at `ordinal`, and its text with its indentation. */
export function textOf(
  live: LiveReport,
  fingerprint: number,
  ordinal: number,
): { copy: DescribedCopy; text: string } | undefined {
  const number = live.listedCopies(live.findingWith(fingerprint), ordinal + 1).at(ordinal);
  if (number === undefined) return undefined;
  const copy = describeCopy(live, number);
  const { mirror } = live.documents[copy.document];
  const { text } = mirror;
  const { start, end } = keptSpanOf(live, number);
  const { column } = placeIn(mirror, start, end);
  return { copy, text: text.slice(/^\s*$/.test(text.slice(start - column, start)) ? start - column : start, end) };
}

export function repeatsOf(live: LiveReport, query: ListQuery, limit: number): Repeat[] {
  const { findings, parts, copies, wrapped } = live.report;
  return live
    .listed(REPEATS, query)
    .slice(0, limit)
    .map((finding) => {
      const similar = parts[findings.part[finding]].similarity !== undefined;
      const spans = live.intactCopies(finding).map((copy) => {
        const { start, end } = entryOf(live, copy) ?? keptSpanOf(live, copy);
        const span: Span = { start, end };
        if (wrapped.has(copy)) span.wrapped = { ...wrapped.get(copy)! };
        if (live.acrossFiles) span.document = copies.document[copy];
        if (similar) Object.assign(span, { length: copies.length[copy], similarity: copies.similarity[copy] });
        if (parts[findings.part[finding]].lens.bothStrands) span.strand = copies.reverse[copy] ? '-' : '+';
        return span;
      });
      return repeatFrom(findings.length[finding], spans, findings.omitted[finding]);
    });
}

export function describeReport(live: LiveReport, query: ListQuery): DescribedReport {
  const whole = (section: string, parent?: number): WholeFinding[] =>
    live.listed(section, query, parent).flatMap((finding) => {
      const intact = live.intactCopies(finding);
      if (intact.length < Math.min(section === TANDEMS ? 1 : 2, live.listedCopies(finding, 2).length)) return [];
      const inner = whole(INNER, finding);
      return {
        ...describeFinding(live, finding, Infinity, intact),
        copies: intact.map((copy) => describeCopy(live, copy)),
        inner: inner.length > 0 ? inner : undefined,
      };
    });
  return {
    texts: live.documents.map(({ digest, mirror }) => (digest ? undefined : mirror.text)),
    languageIds: live.documents.map(({ languageId }) => languageId),
    headline: summaryOf(live, query).headline,
    parts: live.report.parts,
    documents: documentsOf(live),
    repeats: whole(REPEATS),
    sections: sectionsOf(live.report.parts)
      .map((section) => ({ ...section, findings: whole(section.name) }))
      .filter(({ findings }) => findings.length > 0),
  };
}

export function describeFinding(
  live: LiveReport,
  finding: number,
  textLength = VIEW_TEXT,
  copies = live.listedCopies(finding),
): DescribedFinding {
  const { findings, parts, details, sectionNames } = live.report;
  const isIntact = (copy: number): boolean => !live.isOutdated(copy);
  const first = copies.find(isIntact) ?? copies[0];
  const shown = isIntact(findings.reference[finding]) ? findings.reference[finding] : first;
  const { text } = live.documents[live.report.copies.document[shown]].mirror;
  const { start, end } = keptSpanOf(live, shown);
  const { lens, unit } = parts[findings.part[finding]];
  const facts = {
    lens,
    unit,
    section: sectionNames[findings.section[finding]],
    length: findings.length[finding],
    count: copies.length + findings.omitted[finding],
    period: findings.period[finding] || undefined,
    similarity: lowestSimilarity(live, copies),
    documentCount: new Set(copies.map((copy) => live.report.copies.document[copy])).size,
    text: isIntact(shown) ? text.slice(start, Math.min(end, start + textLength)) : '(out of date)',
  };
  // Spreading one object into the middle of another is slow, and a report can have tens of thousands of findings.
  return Object.assign({}, facts, domainOf(lens).describe({ ...facts, detail: details[finding] }), {
    id: live.idOf(finding),
    fingerprint: findings.fingerprint[finding],
    signature: live.signatureOf(finding),
    omitted: findings.omitted[finding],
    reference: Math.max(0, copies.indexOf(findings.reference[finding])),
    shownIn: sectionNames[findings.shownIn[finding]],
    level: LEVELS[findings.level[finding]],
    score: findings.score[finding],
    innerCount: live.findingsInside(finding).length,
    first: describeCopy(live, first),
  });
}

function lowestSimilarity({ report }: LiveReport, copies: number[]): number {
  return copies.reduce((least, copy) => Math.min(least, report.copies.similarity[copy]), 1);
}

function documentsOf({ documents, report }: LiveReport): DescribedDocument[] {
  return documents.map(({ uri, name }, document) => ({ uri, name, ...report.coverage[document] }));
}
