import { LENSES } from '../../lenses/registry';
import type { DescribedReport } from '../described';

/** Raise the version when a field is removed or changes its meaning. */
const VERSION = 1;

export function json({ parts, documents, repeats, tandems }: DescribedReport): string {
  const rows = (list: DescribedReport['repeats']): object[] =>
    list.map(({ lens, length, count, period, text, copies }) => ({
      lens,
      unit: LENSES[lens].unit,
      length,
      count,
      period,
      text,
      spans: copies.map(({ document, start, end, line, column, endLine, endColumn, locus }) => ({
        document,
        start,
        end,
        line: line + 1,
        column: column + 1,
        endLine: endLine + 1,
        endColumn: endColumn + 1,
        ...locus,
      })),
    }));
  const report = {
    format: 'repeat-lens',
    version: VERSION,
    lenses: parts.map(({ lens, minLength }) => ({ ...lens, minLength })),
    documents,
    repeats: rows(repeats),
    tandemRepeats: rows(tandems),
  };
  return `${JSON.stringify(report, undefined, 2)}\n`;
}
