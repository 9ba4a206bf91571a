import type { DescribedReport } from '../described';

type Line = [record: string, start: number, end: number, name: string, score: number, strand: string];

/**
 * BED6: intervals count from 0 and exclude their end. The score is the length, up to the format's 1,000.
 * The lines are sorted by record and start, which `tabix` and `bedtools` rely on.
 */
export function bed({ repeats, tandems }: DescribedReport): string {
  const linesOf = (kind: string, rows: DescribedReport['repeats']): Line[] =>
    rows.flatMap(({ length, copies }, i) =>
      copies.flatMap(({ locus }): Line[] =>
        locus
          ? [
              [
                chromosome(locus.record),
                locus.from - 1,
                locus.to,
                `${kind}_${i + 1}`,
                Math.min(length, 1000),
                locus.strand,
              ],
            ]
          : [],
      ),
    );
  return [...linesOf('repeat', repeats), ...linesOf('tandem', tandems)]
    .sort((a, b) => (a[0] === b[0] ? a[1] - b[1] || a[2] - b[2] : a[0] < b[0] ? -1 : 1))
    .map((line) => `${line.join('\t')}\n`)
    .join('');
}

/** A first character that would make the line a comment, or the cell a formula, is percent-encoded. */
function chromosome(record: string): string {
  return record
    .replace(/\s/g, '_')
    .replace(/^[#"=+\-@]/, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}
