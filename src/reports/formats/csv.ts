import { cell, preview } from '../../display/user-text';
import { REPEATS, TANDEMS } from '../../domains/finding';
import { type DescribedReport, tandemsOf } from '../described';

const HEADER =
  'group,kind,copies,length,unit,period,file,line,column,end_line,end_column,start,end,record,from,to,strand,text';
const TEXT_WIDTH = 200;

/** One line for each copy. A strand is a word, because a spreadsheet reads + and - as the start of a formula. */
export function csv(report: DescribedReport): string {
  const others = report.sections.flatMap(({ name, isLeftOut, findings }) =>
    name === TANDEMS || isLeftOut ? [] : findings,
  );
  const lines = [...report.repeats, ...tandemsOf(report), ...others].flatMap(
    ({ unit, section, cell: shown, length, count, period, text, copies }, group) =>
      copies.map(({ name, line, column, endLine, endColumn, start, end, locus }) => {
        const strand = locus && (locus.strand === '+' ? 'forward' : 'reverse');
        return [
          ...[group + 1, period ? 'tandem' : section === REPEATS ? 'repeat' : section, count, length, unit, period],
          ...[name, line + 1, column + 1, endLine + 1, endColumn + 1, start, end],
          ...[locus?.record, locus?.from, locus?.to, strand, preview(shown ?? text, TEXT_WIDTH)],
        ]
          .map((value) => cell(String(value ?? ''), ','))
          .join(',');
      }),
  );
  return `${[HEADER, ...lines].join('\r\n')}\r\n`;
}

/** Without a byte order mark, Excel reads the file in the system's legacy code page. */
export function csvForExcel(report: DescribedReport): string {
  return `\ufeff${csv(report)}`;
}
