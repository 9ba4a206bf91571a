// What BED and GFF3 share: the intervals of a report on sequences, sorted by record and start.

import { type DescribedCopy, type DescribedReport, tandemsOf, type WholeFinding } from '../described';

export interface Interval {
  record: string;
  /** The first and the last base, counted from 1. */
  from: number;
  to: number;
  strand: string;
  /** Such as `repeat_1`. */
  family: string;
  finding: WholeFinding;
  copy: DescribedCopy;
  /** The copy's number in its family, counted from 1. */
  number: number;
}

/** A copy across an origin is two intervals. `nameOf` gives a record's name as the format writes it. */
export function intervalsOf(report: DescribedReport, nameOf: (record: string) => string): Interval[] {
  const all = [...report.repeats, ...tandemsOf(report)].flatMap(({ copies }) => copies);
  const documentOf = new Map(all.map(({ locus, document }) => [locus?.record, document]));
  // A name that several files use gets the file's name in front, or their records would be read as one.
  const ambiguous = new Set(
    all.flatMap(({ locus, document }) => (documentOf.get(locus?.record) === document ? [] : locus?.record)),
  );
  const intervals = (kind: string, findings: WholeFinding[]): Interval[] =>
    findings.flatMap((finding, i) =>
      finding.copies.flatMap((copy, ordinal) => {
        if (!copy.locus) return [];
        const { record, from, to, strand } = copy.locus;
        const parts =
          to - from + 1 === copy.length
            ? [[from, to]]
            : [
                [from, from + copy.length - to - 1],
                [1, to],
              ];
        return parts.map(([from, to]) => ({
          record: nameOf(ambiguous.has(record) ? `${copy.name}:${record}` : record),
          from,
          to,
          strand,
          family: `${kind}_${i + 1}`,
          finding,
          copy,
          number: ordinal + 1,
        }));
      }),
    );
  return [...intervals('repeat', report.repeats), ...intervals('tandem', tandemsOf(report))].sort((a, b) =>
    a.record === b.record ? a.from - b.from || a.to - b.to : a.record < b.record ? -1 : 1,
  );
}
