import { formatNumber, quantity } from '../../display/quantity';
import { type Level, REPEATS } from '../finding';
import type { FindingFacts, Label, Overview } from '../label';
import { labelOf, timesOf } from '../text/wording';

/** One log pattern: the records that differ only in their values. */
export interface PatternDetail {
  kind: 'pattern';
  /** Its text after the header, with a placeholder for each value that varies. */
  title: string;
  /** The one that it states, or `error` if its words tell of a failure. */
  level?: Level;
  records: number;
  firstSeen?: string;
  lastSeen?: string;
  /** How many of the sampled records came in each equal part of the log's time. */
  timeline: number[];
  /** For each placeholder, the number of different values, and the commonest of them. */
  placeholders: { distinct: number; values: { value: string; count: number }[] }[];
  /** The number of records that the values were read from, if that is not all. */
  sampled?: number;
  /** In a comparison, the number of its records in each log. */
  change?: { before: number; after: number };
}

/** The detail of a recurring sequence holds the titles of its first patterns. */
export type LogDetail = PatternDetail | { kind: 'sequence'; titles: string[] };

/** A pattern's records are all alike, so the terminal lists only a few of their places. */
const SHOWN_COPIES = 3;
/** How many patterns of a sequence its title names, and how many characters of each. */
const SEQUENCE_TITLE = { patterns: 3, width: 60 };

export function describeLog(finding: FindingFacts<LogDetail>): Label {
  const { detail, length, section } = finding;
  const label = !detail
    ? labelOf(finding)
    : detail.kind === 'pattern'
      ? patternLabel(finding, detail)
      : sequenceLabel(finding, detail.titles);
  return {
    ...label,
    size: length === 1 ? timesOf(finding) : label.size,
    cell: label.title,
    hidesText: section === 'sequences' || section === 'rare',
    copyLimit: SHOWN_COPIES,
  };
}

function patternLabel(finding: FindingFacts, detail: PatternDetail): Label {
  const { title, level, records, firstSeen, lastSeen, placeholders, sampled, change, timeline } = detail;
  const counts = change && `${formatNumber(change.before)} → ${formatNumber(change.after)}`;
  const note = [counts, level?.toUpperCase()].filter(Boolean).join(' · ') || undefined;
  return {
    ...labelOf(finding, { title, note, saysCount: change !== undefined }),

    timeline,
    ownLevel: level,
    facts: [
      ...(firstSeen ? [records > 1 ? `First at ${firstSeen}, last at ${lastSeen}` : `At ${firstSeen}`] : []),
      ...placeholders.map(({ distinct, values }, i) => `Value ${i + 1}: ${listOf(values, distinct)}`),
      ...(sampled && placeholders.length > 0 ? [`The values are those of ${formatNumber(sampled)} of the lines.`] : []),
    ],
    exported: { level, firstSeen, lastSeen, timeline, placeholders, sampled, ...change },
  };
}

function listOf(values: { value: string; count: number }[], distinct: number): string {
  const shown = values.map(({ value, count }) => (count > 1 ? `${value} (${formatNumber(count)})` : value));
  return shown.join(', ') + (distinct > values.length ? `, and ${formatNumber(distinct - values.length)} more` : '');
}

function sequenceLabel(finding: FindingFacts, titles: string[]): Label {
  const { patterns, width } = SEQUENCE_TITLE;
  const steps = [
    ...titles.slice(0, patterns).map((title) => title.slice(0, width)),
    ...(finding.length > patterns ? ['…'] : []),
  ];
  return { ...labelOf(finding, { title: steps.join(' → ') }), facts: titles };
}

/** Nearly all of a log repeats, so its headline counts patterns and gives no share. */
export function logHeadline({ isComparison, documents, symbols, count }: Overview): string {
  if (isComparison)
    return `From ${documents.map(({ name }) => name).join(' to ')}: ${quantity(count('new'), 'new message')}, ${formatNumber(count('gone'))} gone, ${formatNumber(count('changed'))} changed in number, and ${formatNumber(count(REPEATS))} about the same.`;
  const subject = documents.length === 1 ? `${documents[0].name} has` : `${quantity(documents.length, 'log')} have`;
  const rare = count('rare') > 0 ? `, ${formatNumber(count('rare'))} of them only once` : '';
  const errors =
    count('errors') > 0
      ? ` ${count('errors') === 1 ? '1 is an error' : `${formatNumber(count('errors'))} are errors`}.`
      : '';
  return `${subject} ${quantity(count(REPEATS) + count('rare'), 'message')} in ${quantity(symbols, 'record')}${rare}.${errors}`;
}
