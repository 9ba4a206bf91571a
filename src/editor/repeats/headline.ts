// The sentences above the list: the report's own headline, and what only the editor has to add to it.

import type * as vscode from 'vscode';
import { plural, quantity } from '../../display/quantity';
import type { Level } from '../../domains/finding';
import { minLengthsOf } from '../../domains/label';
import { domainOf } from '../../domains/registry';
import type { ReportSummary } from '../../reports/described';
import { ABRIDGED } from '../../reports/wording';
import { documentWarning, filesWarning } from '../documents/misdecoded';
import { nameOf } from '../documents/uris';
import type { FileList } from '../files/file-list';

const ADVICE = 'Try a lower minimum length or another lens, in the title bar.';

export function documentHeadline(name: string, summary: ReportSummary): string {
  return sentences(
    summary.misdecoded.length > 0 && documentWarning(name),
    ...summary.notices,
    documentSentences(name, summary),
  );
}

export function filesHeadline(files: FileList, summary: ReportSummary): string {
  const { kind, uris } = files.outcome;
  return sentences(
    kind === 'document' ? documentSentences(nameOf(uris[0]), summary) : filesSentences(files, summary),
    summary.abridged && ABRIDGED,
    files.isUpdating && 'Updating…',
    files.refusal && `This list no longer follows changes. ${files.refusal}`,
    ...summary.notices,
    summary.misdecoded.length > 0 && filesWarning(summary.misdecoded),
  );
}

export function occurrencesHeadline({ outcome }: FileList, count: number, { abridged }: ReportSummary): string {
  return `${quantity(count, 'occurrence')} in ${outcome.uris.map(nameOf).join(' and ')}.${abridged ? ` ${ABRIDGED}` : ''}`;
}

export function unreadHeadline({ uri, isLarge }: { uri: vscode.Uri; isLarge: boolean }): string {
  return isLarge
    ? `${nameOf(uri)} is large or compressed. Run Find Repeats, in the title bar, to read it from the disk.`
    : `${nameOf(uri)} is not open as text.`;
}

export function filteredHeadline(
  filter: string,
  level: Level | undefined,
  { repeats, sections }: ReportSummary,
): string {
  const count = sections.reduce((sum, section) => sum + section.count, repeats);
  return `${quantity(count, 'finding')}${level ? ` of level ${level}${level === 'error' ? '' : ' or above'}` : ''}${filter && ` with “${filter}”`}.`;
}

function documentSentences(name: string, summary: ReportSummary): string {
  const { headline, parts, symbols, ignored, edited } = summary;
  if (!isEmpty(summary)) return sentences(headline, ignoredSentence(summary), edited && 'Updating…');
  if (ignored > 0 || edited)
    return sentences(`No repeats to list in ${name}.`, ignoredSentence(summary), edited && 'Updating…');
  const [part] = parts;
  if (symbols === 0) return `${name} has no ${plural(part.unit)}. If it is not empty, try another lens.`;
  return sentences(
    `${name} has no repeats of at least ${minLengthsOf(parts)}.`,
    domainOf(part.lens).whyEmpty?.(part, symbols),
    ADVICE,
  );
}

function filesSentences({ outcome: { kind }, isUpdating }: FileList, summary: ReportSummary): string {
  const { headline, parts, documentCount, pair = [], ignored, outdatedCopies } = summary;
  if (documentCount === 0)
    return 'There are no text files to search. Check the include and exclude settings, and .gitignore.';
  const notes = sentences(
    ignoredSentence(summary),
    outdatedCopies > 0 && !isUpdating && `${quantity(outdatedCopies, 'copy')} out of date: refresh to search again.`,
  );
  if (!isEmpty(summary)) return sentences(headline, notes);
  return sentences(
    kind === 'compare'
      ? `${pair.map(({ name }) => name).join(' and ')} share no passage of at least ${minLengthsOf(parts)}.`
      : `No repeats of at least ${minLengthsOf(parts)} in ${quantity(documentCount, 'file')}.`,
    ignored > 0 ? notes : ADVICE,
  );
}

/** Whether the headline would count nothing. */
function isEmpty({ repeats, sections }: ReportSummary): boolean {
  return repeats === 0 && !sections.some(({ isInHeadline }) => isInHeadline);
}

function ignoredSentence({ ignored }: ReportSummary): string | false {
  return ignored > 0 && `${quantity(ignored, 'repeat')} ignored.`;
}

function sentences(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}
