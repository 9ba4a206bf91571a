// The output for a person. Its first words mark a saved copy as our own, so that the next run skips it.

import { formatNumber, percentage, quantity } from '../display/quantity';
import { printable, preview } from '../display/user-text';
import { isSequence, LENSES } from '../domains/registry';
import { type DescribedCopy, type DescribedReport, sideSectionsOf, type WholeRepeat } from '../reports/described';
import { HEADINGS, titleOf } from '../reports/sections';
import { ABRIDGED, lettersOf, likeness, logSentence, placeOf, sizeOf } from '../reports/wording';
import type { Request } from './program';
import type { Colours } from './terminal';

const TOP_ROWS = 20;
const TOP_OF_SECTION = 10;
const TOP_OCCURRENCES = 100;
const SHOWN_COPIES = 8;
const EXCERPT_LINES = 3;
const WIDTH = 100;

export function listAsText(report: DescribedReport, { command, flags }: Request, colours: Colours): string {
  const section = (rows: WholeRepeat[], title?: string): string[] => {
    if (rows.length === 0) return [];
    const shown = rows.slice(0, flags.limit ?? (title ? TOP_OF_SECTION : TOP_ROWS));
    const left = rows.length - shown.length;
    return [
      ...(title ? [colours.bold(colours.underline(`${title} (${formatNumber(rows.length)})`))] : []),
      // A list that was asked for by its length is read with care, so it leaves no copy out.
      ...shown.map((row, i) => rowAsText(row, i + 1, flags.limit === undefined ? SHOWN_COPIES : Infinity, colours)),
      ...(left > 0 ? [colours.dim(`${formatNumber(left)} more. Raise --limit to see them.`)] : []),
    ];
  };
  const sides = (leading: boolean): string[] =>
    sideSectionsOf(report).flatMap(([name, rows]) => {
      if ((HEADINGS[name].leads ?? false) !== leading) return [];
      if (name === 'leftOut' && !flags.showLeftOut)
        return colours.dim(`${leftOutSentence(rows)} --show-left-out lists them.`);
      return section(rows, titleOf(name, report.parts));
    });
  const leading = sides(true);
  const main = section(report.repeats, leading.length > 0 ? 'In both' : undefined);
  const abridged = report.repeats.some(({ omitted }) => omitted > 0) ? [colours.dim(ABRIDGED)] : [];
  const blocks = [heading(summaryOf(report, command), colours), ...abridged, ...leading, ...main, ...sides(false)];
  return `${blocks.join('\n\n')}\n`;
}

export function occurrencesAsText(
  report: DescribedReport,
  copies: DescribedCopy[],
  count: number,
  limit: number | undefined,
  colours: Colours,
): string {
  const shown = copies.slice(0, limit ?? TOP_OCCURRENCES);
  const lines = shown.map(
    (copy) =>
      `${copyAsText(copy, colours)}  ${copy.locus ? '' : colours.dim(printable(copy.before.trimStart()))}${printable(preview(copy.locus ? lettersOf(copy.text) : copy.text, WIDTH))}${copy.locus ? '' : colours.dim(printable(copy.after))}`,
  );
  if (shown.length < copies.length)
    lines.push(colours.dim(`${formatNumber(count - shown.length)} more. Raise --limit to see them.`));
  if (copies.length < count) lines.push(colours.dim(ABRIDGED));
  return `${[heading(`${quantity(count, 'occurrence')} in ${subjectOf(report)}.`, colours), ...lines].join('\n')}\n`;
}

export function locationOf({ name, line, column }: DescribedCopy): string {
  return `${name}:${line + 1}:${column + 1}`;
}

export function totalsOf({ documents }: DescribedReport): { symbols: number; repeated: number } {
  const sum = (key: 'symbols' | 'repeated'): number => documents.reduce((total, document) => total + document[key], 0);
  return { symbols: sum('symbols'), repeated: sum('repeated') };
}

function heading(summary: string, colours: Colours): string {
  return colours.bold(`Repeat Lens: ${printable(summary)}`);
}

function subjectOf({ documents }: DescribedReport): string {
  return documents.length === 1
    ? documents[0].name.replace(/^-$/, 'standard input')
    : quantity(documents.length, 'file');
}

function summaryOf(report: DescribedReport, command: Request['command']): string {
  const { parts, documents, repeats } = report;
  if (documents.length === 0) return 'there are no text files to search.';
  if (command === 'longest')
    return `${repeats.length > 0 ? 'the longest repeat' : 'nothing repeats'} in ${subjectOf(report)}.`;
  const least = [...new Set(parts.map(({ lens, minLength }) => quantity(minLength, LENSES[lens.lens].unit)))].join(
    ' or ',
  );
  const sentence = logSentence(
    report.parts,
    documents.map(({ name }) => name),
    command === 'compare',
    totalsOf(report).symbols,
    repeats.length,
    sideSectionsOf(report).map(([section, rows]) => ({ section, count: rows.length })),
  );
  if (sentence) return sentence;
  if (command === 'compare') {
    const shares = documents.map(({ repeated, symbols, name }) => `${percentage(repeated, symbols)} of ${name}`);
    return `${quantity(repeats.length, 'shared repeat')} of at least ${least}, covering ${shares.join(' and ')}.`;
  }
  const { repeated, symbols } = totalsOf(report);
  return `${percentage(repeated, symbols)} of ${subjectOf(report)} is repeated: ${quantity(repeats.length, 'repeat')} of at least ${least}.`;
}

function rowAsText(row: WholeRepeat, number: number, copyLimit: number, colours: Colours): string {
  // The lines of a message are all alike, and its facts say more than their places.
  if (row.lens === 'log') copyLimit = Math.min(copyLimit, 3);
  const left = row.count - Math.min(row.copies.length, copyLimit);
  const lines = [
    ...(row.facts ?? []).map((fact) => colours.dim(printable(fact))),
    ...excerptOf(row).map((line) => colours.dim(`│ ${printable(line)}`)),
    ...row.copies.slice(0, copyLimit).map((copy) => copyAsText(copy, colours)),
    ...(left > 0 ? [colours.dim(`and ${formatNumber(left)} more`)] : []),
    ...(row.inner
      ? [colours.dim(`Inside it: ${printable(preview(row.inner.map(({ title }) => title).join('; '), 2 * WIDTH))}`)]
      : []),
  ];
  const size = printable([sizeOf(row), row.note].filter(Boolean).join(', '));
  return [`${number}. ${colours.bold(printable(row.title))}  ${colours.dim(size)}`, ...lines].join('\n   ');
}

/** Nothing, where the title says it all. */
function excerptOf({ text, title, lens, section }: WholeRepeat): string[] {
  if (isSequence(lens) || section === 'sequences' || section === 'rare' || preview(text, WIDTH) === title) return [];
  const lines = text
    .slice(0, 20 * WIDTH)
    .split(/\r?\n/)
    .filter((line) => line.trim());
  return lines.slice(0, EXCERPT_LINES).map((line) => preview(line, WIDTH));
}

function copyAsText(copy: DescribedCopy, colours: Colours): string {
  const notes = [
    copy.locus ? placeOf(copy) : copy.endLine > copy.line && `to line ${copy.endLine + 1}`,
    copy.similarity < 1 && likeness(copy.similarity),
  ].filter(Boolean);
  return (
    colours.cyan(printable(locationOf(copy))) +
    (notes.length > 0 ? `  ${colours.dim(printable(notes.join(', ')))}` : '')
  );
}

function leftOutSentence(rows: WholeRepeat[]): string {
  return `Left out ${quantity(rows.length, 'repeat')}: ${[...new Set(rows.map(({ note }) => note))].join('; ')}.`;
}
