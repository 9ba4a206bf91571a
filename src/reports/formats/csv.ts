import { cell, preview } from '../../display/user-text';
import { LENSES } from '../../domains/registry';
import type { DescribedReport } from '../described';

const HEADER =
  'group,kind,copies,length,unit,period,file,line,column,end_line,end_column,start,end,record,from,to,strand,text';
const TEXT_WIDTH = 200;

/** One row for each copy. A strand is a word, because a spreadsheet reads + and - as the start of a formula. */
export function csv({ repeats, tandems, more = {} }: DescribedReport): string {
  const others = Object.values(more)
    .flat()
    .filter(({ section }) => section !== 'leftOut');
  const rows = [...repeats, ...tandems, ...others].flatMap(
    ({ lens, section, title, length, count, period, text, copies }, group) =>
      copies.map(({ name, line, column, endLine, endColumn, start, end, locus }) => {
        const strand = locus && (locus.strand === '+' ? 'forward' : 'reverse');
        return [
          ...[
            group + 1,
            period ? 'tandem' : section === 'repeats' ? 'repeat' : section,
            count,
            length,
            LENSES[lens].unit,
            period,
          ],
          ...[name, line + 1, column + 1, endLine + 1, endColumn + 1, start, end],
          ...[locus?.record, locus?.from, locus?.to, strand, preview(lens === 'log' ? title : text, TEXT_WIDTH)],
        ]
          .map((value) => cell(String(value ?? ''), ','))
          .join(',');
      }),
  );
  return `${[HEADER, ...rows].join('\r\n')}\r\n`;
}

/** Without a byte order mark, Excel reads the file in the system's legacy code page. */
export function csvForExcel(report: DescribedReport): string {
  return `\ufeff${csv(report)}`;
}
