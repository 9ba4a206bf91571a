// The two sides of `compare`.

import { percentage, quantity } from '../display/quantity';
import { nameOfAll, totalOf } from '../domains/label';
import { domainOf, lensOf } from '../domains/registry';
import type { DescribedReport } from '../reports/described';
import type { SearchedText } from '../reports/search';
import { readingFor, readingsToCompare, type Subject } from '../workspace/settings';
import { STANDARD_INPUT } from './disk';
import type { Flags } from './program';
import { holds } from './project';

/** A path that the user named. */
export interface Start {
  file: string;
  isFolder: boolean;
}

/** In characters. A file that is no longer is a snippet, and is looked for with the minimum length of a small text. */
const SNIPPET = 20_000;

/** Sets the reading of each text, and if a side is a folder, which side it is on. `files` are their paths. */
export function assignSides(
  texts: Omit<SearchedText, 'text'>[],
  files: string[],
  starts: Start[],
  subjects: Map<string, Subject>,
  flags: Flags,
): void {
  const input = subjects.get(STANDARD_INPUT);
  const languageId = input?.languageId === 'plaintext' && commonestLanguageOfCode(texts);
  if (languageId) {
    subjects.set(STANDARD_INPUT, { ...input, languageId });
    Object.assign(texts[files.indexOf(STANDARD_INPUT)], readingFor({ ...input, languageId }, flags));
  }
  if (starts.every(({ isFolder }) => !isFolder)) {
    readingsToCompare(
      files.map((file) => subjects.get(file)!),
      flags,
    ).forEach((reading, i) => Object.assign(texts[i], reading));
    return;
  }
  // Where one side lies in the other, a file belongs to the inner one.
  const inner = Number(holds(starts[0].file, starts[1].file));
  files.forEach((file, i) => (texts[i].side = holds(starts[inner].file, file) ? inner : 1 - inner));
}

/** A search takes its minimum length from its first text, and a named file comes first. */
export function favourSnippet([first]: SearchedText[]): void {
  if (
    first?.isNamed &&
    first.side !== undefined &&
    first.text.length <= SNIPPET &&
    domainOf(first.lens).analyser.byFile
  )
    first.defaultMinLength = lensOf(first.lens).minLengths(0).repeat;
}

export function headlineOfSides(
  { documents, repeats }: DescribedReport,
  texts: SearchedText[],
  paths: string[],
): string {
  const shares = paths.map((name, side) => {
    const { repeated, symbols } = totalOf(documents.filter((_, document) => texts[document].side === side));
    return `${percentage(repeated, symbols)} of ${nameOfAll([{ name }])}`;
  });
  return `${quantity(repeats.length, 'shared repeat')}, covering ${shares.join(' and ')}.`;
}

/** Standard input has no name to give its language. Beside files that are mostly code, it is taken to be like them. */
function commonestLanguageOfCode(texts: Omit<SearchedText, 'text'>[]): string | undefined {
  const others = texts.filter(({ name }) => name !== STANDARD_INPUT);
  const code = others.filter(({ lens }) => domainOf(lens).analyser.byFile);
  const counts = new Map<string | undefined, number>();
  for (const { lens } of code) counts.set(lens.languageId, (counts.get(lens.languageId) ?? 0) + 1);
  return 2 * code.length >= others.length ? [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] : undefined;
}
