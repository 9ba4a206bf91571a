// The records of GenBank, EMBL and FASTQ files. FASTA needs no parser, since each header line starts a record.

import { formatNumber } from '../../../display/quantity';
import { isAlignment } from '../alignments';
import { formatOf } from '../detect';
import { FASTQ_LOOKAHEAD } from '../tuning';

export interface SequenceRecord {
  name: string;
  /** Where its header starts, and the stretch that holds its sequence, with any line numbers and spaces. */
  offset: number;
  start: number;
  end: number;
  circular: boolean;
  /** What is wrong with it, as the end of a sentence. */
  problem?: string;
}

/** Undefined for FASTA and alignments. A truncated or malformed record keeps what it has, and affects no other. */
export function recordsOf(text: string): SequenceRecord[] | undefined {
  const { format, start } = formatOf(text);
  return format === 'fasta' || isAlignment(format)
    ? undefined
    : format === 'fastq'
      ? fastqRecords(text, start)
      : flatRecords(text, format === 'embl');
}

/** A sentence for each record that has a problem. */
export function problemsIn(text: string): string[] {
  const empty = (): string[] =>
    Array.from(text.matchAll(/^>(\S*).*(?=\s*(?:^>|$(?![^])))/gm), ([, name]) => `Record ${name} has no sequence.`);
  return recordsOf(text)?.flatMap(({ name, problem }) => (problem ? `Record ${name} ${problem}.` : [])) ?? empty();
}

function flatRecords(text: string, isEmbl: boolean): SequenceRecord[] {
  const headers = [...text.matchAll(isEmbl ? /^\ufeff?ID {3}([^\s;]*)(.*)/gm : /^\ufeff?LOCUS +(\S*)(.*)/gm)];
  return headers.map(({ 1: name, 2: rest, index: offset }, i) => {
    const own = text.slice(offset, headers.at(i + 1)?.index);
    const circular = /\bcircular\b/i.test(rest);
    const origin = (isEmbl ? /^SQ {3}.*/m : /^ORIGIN.*/m).exec(own);
    if (!origin) return { name, offset, start: offset, end: offset, circular, problem: 'has no sequence' };
    const from = origin.index + origin[0].length;
    const length = own.slice(from).search(/^(?:\/\/|[A-Z]{2,}\b.* )/m);
    const body = length < 0 ? own.slice(from) : own.slice(from, from + length);
    const [stated, found] = [Number(/(\d+) (?:bp|aa)\b/i.exec(rest)?.[1] ?? NaN), lettersIn(body, 0, body.length)];
    const problem =
      stated >= 0 && found !== stated
        ? `has ${formatNumber(found)} of the ${formatNumber(stated)} letters that its header gives`
        : length < 0
          ? 'has no // at its end'
          : undefined;
    return {
      name,
      offset,
      start: offset + from,
      end: offset + from + body.length,
      // A truncated record is not treated as circular, since its ends do not meet.
      circular: circular && !(found < stated),
      problem,
    };
  });
}

/** A quality line may also start with `@` or `+`, so the qualities end when there is one for each base. */
function fastqRecords(text: string, first: number): SequenceRecord[] {
  const records: SequenceRecord[] = [];
  // A line without the white space at its end. The look-behind keeps a blank line from taking quadratic time.
  const lines = /(?<![^\r\n])[^\r\n]*\S/g;
  lines.lastIndex = first;
  const startsRecord = ({ 0: line, index }: RegExpExecArray): boolean => {
    // A real header is followed by lines of bases, and then by a `+` line.
    return (
      line.startsWith('@') &&
      /^\s*(?:[A-Za-z.-]+\s*[\r\n])+\+/.test(
        text.slice(index + line.length, index + line.length + FASTQ_LOOKAHEAD).replace(/^[^\r\n]*/, ''),
      )
    );
  };
  let line = lines.exec(text);
  while (line) {
    const header = line;
    line = lines.exec(text);
    if (!/^\ufeff?@/.test(header[0])) continue;
    const start = header.index + header[0].length;
    const record: SequenceRecord = {
      name: /@(\S*)/.exec(header[0])![1],
      offset: header.index,
      start,
      end: start,
      circular: false,
    };
    records.push(record);
    for (; line && /^[A-Za-z.*\s-]+$/.test(line[0]); line = lines.exec(text)) record.end = line.index + line[0].length;
    if (line?.[0][0] !== '+') {
      record.problem = 'has no qualities';
      continue;
    }
    const bases = lettersIn(text, start, record.end);
    let qualities = 0;
    for (line = lines.exec(text); line && qualities < bases; line = lines.exec(text)) {
      if (line[0][0] === '@' && qualities + line[0].length !== bases && startsRecord(line)) break;
      qualities += line[0].length;
    }
    if (qualities !== bases)
      record.problem = `has ${formatNumber(bases)} bases and ${formatNumber(qualities)} qualities`;
  }
  return records;
}

function lettersIn(text: string, start: number, end: number): number {
  let count = 0;
  for (let offset = start; offset < end; offset++) {
    const unit = text.charCodeAt(offset);
    if (unit > 0x20 && unit < 0x80 && (unit < 0x30 || unit > 0x39)) count++;
  }
  return count;
}
