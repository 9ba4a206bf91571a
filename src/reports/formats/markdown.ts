import { percentage } from '../../display/quantity';
import { withoutReordering } from '../../display/user-text';
import type { DescribedReport } from '../described';
import { ABRIDGED, placeOf } from '../wording';

export function markdown(report: DescribedReport): string {
  const { documents, repeats } = report;
  const section = (title: string, findings: DescribedReport['repeats']): string[] =>
    findings.flatMap((repeat, i) => [
      ...(i === 0 ? [`## ${title}`] : []),
      `### ${i + 1}. ${repeat.size}`,
      repeat.hasTitle
        ? [repeat.title, repeat.note, ...(repeat.facts ?? [])]
            .flatMap((line) => (line ? codeSpan(line) : []))
            .join('  \n')
        : '',
      codeBlock(repeat.text),
      repeat.copies
        .map((copy) => `- ${codeSpan(copy.name)}: ${copy.locus ? codeSpan(placeOf(copy)) : placeOf(copy)}`)
        .join('\n'),
      repeat.omitted > 0 ? ABRIDGED : '',
    ]);
  const shares = documents
    .filter(({ repeated }) => repeated > 0 || documents.length <= 2)
    .map(({ name, repeated, symbols }) => `- ${codeSpan(name)}: ${percentage(repeated, symbols)} repeated`);
  const blocks = [
    '# Repeat Lens report',
    shares.join('\n'),
    ...section('Repeats', repeats),
    ...report.sections.flatMap(({ title, isLeftOut, findings }) => (isLeftOut ? [] : section(title, findings))),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

/** Fenced with more backticks than the text has in a row, so that nothing in it can end the block. */
export function codeBlock(text: string): string {
  const fence = '`'.repeat(Math.max(3, longestBacktickRun(text) + 1));
  return `${fence}text\n${text}\n${fence}`;
}

export function codeSpan(text: string): string {
  const fence = '`'.repeat(longestBacktickRun(text) + 1);
  const padding = fence.length > 1 ? ' ' : '';
  return fence + padding + withoutReordering(text).replace(/[\r\n]/g, ' ') + padding + fence;
}

function longestBacktickRun(text: string): number {
  return (text.match(/`+/g) ?? ([] as string[])).reduce((longest, run) => Math.max(longest, run.length), 0);
}
