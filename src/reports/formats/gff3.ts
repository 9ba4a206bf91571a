import type { DescribedReport } from '../described';
import { type Interval, intervalsOf } from './intervals';

const LONGEST_MICROSATELLITE = 6;

/** One feature for each copy, with a type of the Sequence Ontology. The two parts of one across an origin share an ID. */
export function gff3(report: DescribedReport): string {
  const lines = intervalsOf(report, (record) => escaped(record, /^[=+\-@]|[^\w.:^*$@!+?|-]/gu)).map((interval) => {
    const { record, from, to, strand, family, row, copy, number } = interval;
    const attributes = Object.entries({
      ID: `${family}.${number}`,
      Name: row.title,
      family,
      identity: Number(copy.similarity.toFixed(4)),
      period: row.period,
      copy_number: row.fields?.copyNumber as number | undefined,
      consensus: row.fields?.consensus as string | undefined,
    }).flatMap(([key, value]) => (value === undefined ? [] : `${key}=${escaped(String(value), /[%;=&,]|[^ -~]/gu)}`));
    return [record, 'RepeatLens', typeOf(interval), from, to, '.', strand, '.', attributes.join(';')].join('\t');
  });
  return `${['##gff-version 3', ...lines].join('\n')}\n`;
}

function typeOf({ row }: Interval): string {
  if (row.period) return row.period <= LONGEST_MICROSATELLITE ? 'microsatellite' : 'tandem_repeat';
  return row.fields?.orientation === 'inverted' ? 'inverted_repeat' : 'dispersed_repeat';
}

function escaped(text: string, reserved: RegExp): string {
  const hex = (byte: number): string => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
  return text.replace(reserved, (character) => Array.from(new TextEncoder().encode(character), hex).join(''));
}
