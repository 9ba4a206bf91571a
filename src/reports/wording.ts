// How repeats and copies are put into words, alike in the view and in exports.

import { formatNumber, quantity } from '../display/quantity';
import { preview } from '../display/user-text';
import { isSequence, LENSES } from '../domains/registry';
import type { DescribedCopy, DescribedRepeat, ReportSummary } from './described';
import type { Part } from './report';

export const ABRIDGED = 'The counts are exact, but only some places are listed, since the file is so large.';

export function previewOf(
  { text, lens, period, length }: Pick<DescribedRepeat, 'text' | 'lens' | 'period' | 'length'>,
  width: number,
): string {
  if (lens === 'lines') return preview(text.replace(/^[[(]?\d[\d\s\-/:.,TZ+\])]{6,}(?=\p{L}|\[)/u, ''), width);
  if (!isSequence(lens)) return preview(text, width);
  const sequence = lettersOf(text.slice(0, 8 * width)).toUpperCase();
  return period && period <= 12
    ? `(${sequence.slice(0, period)}) × ${Math.floor(length / period)}`
    : preview(sequence, width);
}

/** A piece of a sequence file, without its line breaks, blanks and position numbers. */
export function lettersOf(text: string): string {
  return text.replace(/[\s\d]/g, '');
}

/** "3 copies, 52 tokens, 94% alike". */
export function sizeOf({ lens, length, count, period, documentCount, similarity }: DescribedRepeat): string {
  const times = count === 1 ? 'once' : quantity(count, 'time');
  if (lens === 'log' ? length === 1 : lens === 'prose' && (length === 1 || period)) return times;
  const size = quantity(length, LENSES[lens].unit);
  const alike = similarity < 1 ? `, ${likeness(similarity)}` : '';
  if (period)
    return `${count > 1 ? `${quantity(count, 'place')}, ` : ''}${size}, period ${formatNumber(period)}${alike}`;
  return `${quantity(count, 'copy')}${documentCount > 1 ? ` in ${quantity(documentCount, 'file')}` : ''}, ${size}${alike}`;
}

/** Rounded down, so that only equal copies are 100% alike. */
export function likeness(similarity: number): string {
  return `${Math.floor(100 * similarity + 1e-9)}% alike`;
}

export function linesOf({ line, endLine }: DescribedCopy): string {
  return line === endLine ? `Line ${line + 1}` : `Lines ${line + 1}–${endLine + 1}`;
}

/** "Lines 3–9", or in a sequence file, "chr1:100–250 (+)". */
export function placeOf(copy: DescribedCopy): string {
  const { locus } = copy;
  return locus ? `${locus.record}:${basesOf(locus)}` : linesOf(copy);
}

export function basesOf({ from, to, strand }: NonNullable<DescribedCopy['locus']>): string {
  return `${formatNumber(from)}–${formatNumber(to)} (${strand})`;
}

/** The summary of a report on logs alone, where a share that is repeated says nothing. */
export function logSentence(
  parts: Part[],
  names: string[],
  compared: boolean,
  records: number,
  repeats: number,
  sections: ReportSummary['sections'],
): string | undefined {
  if (parts.length === 0 || parts.some(({ lens }) => lens.lens !== 'log')) return undefined;
  const count = (name: string): number => sections.find(({ section }) => section === name)?.count ?? 0;
  if (compared)
    return `From ${names.join(' to ')}: ${quantity(count('new'), 'new message')}, ${formatNumber(count('gone'))} gone, ${formatNumber(count('changed'))} changed in number, and ${formatNumber(repeats)} about the same.`;
  const rare = count('rare') > 0 ? `, ${formatNumber(count('rare'))} of them only once` : '';
  return `${names.length === 1 ? `${names[0]} has` : `${quantity(names.length, 'log')} have`} ${quantity(repeats + count('rare'), 'message')} in ${quantity(records, 'record')}${rare}.`;
}
