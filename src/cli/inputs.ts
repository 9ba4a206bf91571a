// Turns the paths on the command line into texts, each with its lens and options.

import { statSync } from 'node:fs';
import path from 'node:path';
import { formatNumber, quantity } from '../display/quantity';
import type { Reading } from '../domains/request';
import type { SearchedText } from '../reports/search';
import { asInEditor } from '../text/lines';
import type { Globs } from '../workspace/exclusions';
import { isKnownLanguage } from '../workspace/languages';
import { type LargeFile, LargeFileReader } from '../workspace/large-files';
import { FileGathering, type ReadFile } from '../workspace/search';
import { readingFor, readingsToCompare, searchLensFor, type Subject } from '../workspace/settings';
import type { Skipped } from '../workspace/skipped';
import { cannotRead, Refusal } from '../workspace/workspace';
import { Disk, STANDARD_INPUT, withSlashes } from './disk';
import type { Request } from './program';
import type { Terminal } from './terminal';

export interface Input extends SearchedText {
  uri: string;
  name: string;
}

export interface Inputs {
  texts: Input[];
  /** Whether the user named one file, and not a folder that happens to hold one. */
  isSingle: boolean;
  files: string[];
  skipped: Skipped<string>[];
}

export async function readInputs(
  request: Request,
  defaults: Record<string, unknown>,
  terminal: Terminal,
): Promise<Inputs> {
  const { command, paths, flags } = request;
  if (flags.language && !isKnownLanguage(flags.language))
    throw new Refusal(
      `There is no language "${flags.language}": use VS Code's name for it, such as python or typescript.`,
    );
  const cwd = process.cwd();
  const disk = new Disk(cwd, defaults, flags.language);
  const starts = (paths.length > 0 ? paths : ['.']).map(startOf);
  const isLookup = command === 'find' || command === 'longest';
  const subjects = new Map<string, Subject>();
  const readingOf = (subject: Subject, file: string): Reading => {
    if (command === 'compare') subjects.set(file, subject);
    return isLookup ? { lens: searchLensFor(subject, flags) } : readingFor(subject, flags);
  };
  const gathering = new FileGathering(disk, readingOf, (message) => terminal.progress(message));

  const projects = starts.map(({ file, isFolder }) => disk.open(file, isFolder));
  for (const name of new Set(projects.flatMap((project) => project.invalidSettings)))
    terminal.warn(`The setting ${name} has an invalid value, so its default is used.`);
  const named = starts.filter(({ isFolder }) => !isFolder).map(({ file }) => file);
  if (command === 'compare' && new Set(named).size < 2)
    throw new Refusal('compare takes two different files, and no folder.');
  for (const file of named) gathering.addFile(file);
  for (const [i, { file, isFolder }] of starts.entries()) {
    if (isFolder) await gathering.addFolder(file, globsFrom(projects[i].root, cwd, flags), isLookup ? 'all' : 'source');
  }

  const found: ReadFile<string | LargeFile>[] = [];
  for await (const batch of gathering.read()) found.push(...batch);
  const { files, skipped } = gathering;
  // A named binary file is only skipped if there are other files, as from a shell's `*`.
  const failed = skipped.find(
    ({ uri, reason }) =>
      starts.some(({ file }) => file === uri) && (reason !== 'binary' || command === 'compare' || files.length === 0),
  );
  if (failed) throw cannotRead(disk.nameOf(failed.uri) || '.', failed.reason);
  if (command === 'compare') {
    readingsToCompare(
      files.map((file) => subjects.get(file)!),
      flags,
    ).forEach((reading, i) => Object.assign(found[i], reading));
  }
  const texts = await textsOf(found, request, terminal);
  if (skipped.length > 0) terminal.warn(`Skipped ${quantity(skipped.length, 'file')}: ${countByReason(skipped)}.`);
  return { texts, isSingle: new Set(starts.map(({ file }) => file)).size === 1 && named.length > 0, files, skipped };
}

async function textsOf(files: ReadFile<string | LargeFile>[], request: Request, terminal: Terminal): Promise<Input[]> {
  const { command, flags } = request;
  const purpose =
    command === 'find' ? { ...flags, pattern: request.pattern } : command === 'longest' ? command : 'list';
  const reader = new LargeFileReader(purpose, (message) => terminal.progress(message));
  const texts: Input[] = [];
  for (const { content, ...file } of files) {
    const kept = typeof content === 'string' ? { text: asInEditor(content) } : await reader.read(content, file);
    texts.push({ ...file, ...kept });
  }
  return texts;
}

function startOf(given: string): { file: string; isFolder: boolean } {
  if (given === STANDARD_INPUT) return { file: given, isFolder: false };
  try {
    return { file: path.resolve(given), isFolder: statSync(given).isDirectory() };
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new Refusal(
      code === 'ENOENT' || code === 'ENOTDIR'
        ? `There is no file or folder ${given}.`
        : `Cannot read ${given}: ${message}.`,
    );
  }
}

/** Rebases the globs that hold a slash: the user writes them from the current folder, but they match from the root. */
function globsFrom(root: string, cwd: string, { include, exclude }: Globs): Globs {
  const rebased = (glob: string): string => {
    const moved = withSlashes(path.relative(root, path.resolve(cwd, glob)));
    return !/\/./.test(glob) || glob.startsWith('**') || moved.startsWith('..') ? glob : `./${moved}`;
  };
  return { include: include?.map(rebased), exclude: exclude?.map(rebased) };
}

function countByReason(skipped: Skipped<string>[]): string {
  const counts = new Map<string, number>();
  for (const { reason } of skipped) counts.set(reason, (counts.get(reason) ?? 0) + 1);
  return Array.from(counts, ([reason, count]) => `${reason} (${formatNumber(count)})`).join(', ');
}
