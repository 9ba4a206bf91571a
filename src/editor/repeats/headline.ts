// The sentences above the list.

import { formatNumber, percentage, plural, quantity } from '../../display/quantity';
import { isSequence, LENSES } from '../../domains/registry';
import type { ReportSummary } from '../../reports/described';
import { ABRIDGED, logSentence } from '../../reports/wording';
import { documentWarning, filesWarning } from '../documents/misdecoded';
import { nameOf } from '../documents/uris';
import type { FileList } from '../files/file-list';

export function documentHeadline(name: string, summary: ReportSummary): string {
  const sentence = [...summary.notices, onLogs([name], false, summary) ?? documentSentence(name, summary)].join(' ');
  return summary.misdecoded.length > 0 ? `${documentWarning(name)} ${sentence}` : sentence;
}

export function filesHeadline(files: FileList, summary: ReportSummary): string {
  const { outcome } = files;
  const names = summary.pair?.map(({ name }) => name) ?? outcome.uris.map(nameOf);
  const sentence = [
    onLogs(names, outcome.kind === 'compare', summary) ??
      (outcome.kind === 'document' ? documentSentence(names[0], summary) : filesSentence(files, summary)),
    ...(summary.abridged ? [ABRIDGED] : []),
    ...(files.isUpdating ? ['Updating…'] : []),
    ...(files.refusal ? [`This list no longer follows changes. ${files.refusal}`] : []),
    ...summary.notices,
  ].join(' ');
  return summary.misdecoded.length > 0 ? `${sentence} ${filesWarning(summary.misdecoded)}` : sentence;
}

export function occurrencesHeadline({ outcome }: FileList, count: number, { abridged }: ReportSummary): string {
  return `${quantity(count, 'occurrence')} in ${outcome.uris.map(nameOf).join(' and ')}.${abridged ? ` ${ABRIDGED}` : ''}`;
}

function onLogs(
  names: string[],
  compared: boolean,
  { parts, symbols, repeats, sections, ignored }: ReportSummary,
): string | undefined {
  const sentence = logSentence(parts, names, compared, symbols, repeats, sections);
  return sentence && ignored > 0 ? `${sentence} ${quantity(ignored, 'repeat')} ignored.` : sentence;
}

function documentSentence(name: string, { parts, symbols, repeated, repeats, ignored, edited }: ReportSummary): string {
  const { lens, minLength } = parts[0];
  const { unit } = LENSES[lens.lens];
  const least = minLength === 1 ? `one ${unit} or more` : `${formatNumber(minLength)} or more ${plural(unit)}`;
  const notes = (ignored > 0 ? ` ${quantity(ignored, 'repeat')} ignored.` : '') + (edited ? ' Updating…' : '');
  if (repeats > 0)
    return `${percentage(repeated, symbols)} of ${name} is repeated: ${quantity(repeats, 'repeat')} of ${least}.${notes}`;
  if (ignored > 0 || edited) return `No repeats to list in ${name}.${notes}`;
  if (symbols === 0) return `${name} has no ${plural(unit)}. If it is not empty, try another lens.`;
  const chance =
    isSequence(lens.lens) && minLength <= LENSES[lens.lens].minLengths(symbols).repeat
      ? ' Shorter ones are what chance gives at this size.'
      : '';
  return `${name} has no repeats of ${least}.${chance} Try a lower minimum length or another lens, in the title bar.`;
}

function filesSentence({ outcome: { kind }, isUpdating }: FileList, summary: ReportSummary): string {
  const { parts, documentCount, pair = [], symbols, repeated, repeats, ignored, outdatedCopies } = summary;
  if (documentCount === 0)
    return 'There are no text files to search. Check the include and exclude settings, and .gitignore.';
  const least = parts.map(({ lens, minLength }) => quantity(minLength, LENSES[lens.lens].unit)).join(' or ');
  const notes =
    (ignored > 0 ? ` ${quantity(ignored, 'repeat')} ignored.` : '') +
    (outdatedCopies > 0 && !isUpdating
      ? ` ${quantity(outdatedCopies, 'copy')} out of date: refresh to search again.`
      : '');
  const advice = ignored > 0 ? notes : ' Try a lower minimum length or another lens, in the title bar.';
  if (kind === 'compare') {
    if (repeats === 0)
      return `${pair.map(({ name }) => name).join(' and ')} share no passage of at least ${least}.${advice}`;
    const shares = pair.map((document) => `${percentage(document.repeated, document.symbols)} of ${document.name}`);
    return `${quantity(repeats, 'shared passage')} of at least ${least}, covering ${shares.join(' and ')}.${notes}`;
  }
  const files = quantity(documentCount, 'file');
  if (repeats === 0) return `No repeats of at least ${least} in ${files}.${advice}`;
  return `${percentage(repeated, symbols)} of ${files} is repeated: ${quantity(repeats, 'repeat')} of at least ${least}.${notes}`;
}
