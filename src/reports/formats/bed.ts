import type { DescribedReport } from '../described';
import { intervalsOf } from './intervals';

/** BED6: intervals count from 0 and exclude their end. The score is the length, up to the format's 1,000. */
export function bed(report: DescribedReport): string {
  return intervalsOf(report, chromosome)
    .map(
      ({ record, from, to, family, finding, strand }) =>
        `${[record, from - 1, to, family, Math.min(finding.length, 1000), strand].join('\t')}\n`,
    )
    .join('');
}

/** A first character that would make the line a comment, or the cell a formula, is percent-encoded. */
function chromosome(record: string): string {
  return record
    .replace(/\s/g, '_')
    .replace(/^[#"=+\-@]/, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}
