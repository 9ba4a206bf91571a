import type { DescribedReport } from '../described';
import { intervalsOf } from './intervals';

const MAX_SCORE = 1000;

/** BED6: intervals count from 0 and exclude their end. The score is the length, up to the format's maximum. */
export function bed(report: DescribedReport): string {
  return intervalsOf(report, chromosome)
    .map(
      ({ record, from, to, family, finding, strand }) =>
        `${[record, from - 1, to, family, Math.min(finding.length, MAX_SCORE), strand].join('\t')}\n`,
    )
    .join('');
}

/** A first character that would make the line a comment, or the cell a formula, is percent-encoded. */
function chromosome(record: string): string {
  return record
    .replace(/\s/g, '_')
    .replace(/^[#"=+\-@]/, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}
