import type { DescribedReport } from '../described';
import { intervalsOf } from './intervals';

/** One feature for each copy, typed by the Sequence Ontology. The two parts of a copy across an origin share an ID. */
export function gff3(report: DescribedReport): string {
  const lines = intervalsOf(report, (record) => escaped(record, /^[=+\-@]|[^\w.:^*$@!+?|-]/gu)).map((interval) => {
    const { record, from, to, strand, family, finding, copy, number } = interval;
    const attributes = Object.entries({
      ID: `${family}.${number}`,
      Name: finding.title,
      family,
      identity: Number(copy.similarity.toFixed(4)),
      period: finding.period,
      ...finding.feature?.attributes,
    }).flatMap(([key, value]) => (value === undefined ? [] : `${key}=${escaped(String(value), /[%;=&,]|[^ -~]/gu)}`));
    return [record, 'RepeatLens', finding.feature?.type, from, to, '.', strand, '.', attributes.join(';')].join('\t');
  });
  return `${['##gff-version 3', ...lines].join('\n')}\n`;
}

function escaped(text: string, reserved: RegExp): string {
  const hex = (byte: number): string => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
  return text.replace(reserved, (character) => Array.from(new TextEncoder().encode(character), hex).join(''));
}
