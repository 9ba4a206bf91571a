// Turns the paths on the command line into texts, each with its lens and options.

import { realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { domainOf } from '../domains/registry';
import type { Reading } from '../domains/request';
import type { SkippedFile } from '../reports/described';
import type { SearchedText } from '../reports/search';
import { asInEditor } from '../text/lines';
import { type Globs, withForwardSlashes } from '../workspace/exclusions';
import { isKnownLanguage } from '../workspace/languages';
import { type LargeFile, LargeFileReader } from '../workspace/large-files';
import { FileGathering, type ReadFile } from '../workspace/search';
import { readingFor, searchLensFor, type Subject } from '../workspace/settings';
import type { Skipped } from '../workspace/skipped';
import { cannotRead, Refusal } from '../workspace/workspace';
import { Disk, STANDARD_INPUT, withSlashes } from './disk';
import { EarlierDisk } from './earlier-disk';
import type { MergeBase } from './git';
import type { Request } from './program';
import { holds } from './project';
import { assignSides, favourSnippet, type Start } from './sides';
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
  skipped: (Skipped<string> & SkippedFile)[];
  invalidSettings: string[];
}

/** With `base`, the files are read as they were at that commit. */
export async function readInputs(
  request: Request,
  defaults: Record<string, unknown>,
  terminal: Terminal,
  base?: MergeBase,
): Promise<Inputs> {
  const { command, paths, flags } = request;
  if (flags.language && !isKnownLanguage(flags.language))
    throw new Refusal(
      `There is no language "${flags.language}": use VS Code's name for it, such as python or typescript.`,
    );
  const cwd = process.cwd();
  const earlier = base && new EarlierDisk(base, cwd, defaults, flags.language);
  const disk = earlier ?? new Disk(cwd, defaults, flags.language);
  const starts = startsOf(paths).filter(({ file }) => earlier?.has(file) ?? true);
  if (command === 'compare' && starts[0].file === starts[1].file)
    throw new Refusal('compare takes two different files or folders.');
  const isLookup = command === 'find' || command === 'longest';
  const subjects = new Map<string, Subject>();
  const readingOf = (subject: Subject, file: string): Reading => {
    if (command === 'compare') subjects.set(file, subject);
    return isLookup ? { lens: searchLensFor(subject, flags) } : readingFor(subject, flags);
  };
  const gathering = new FileGathering(disk, readingOf, (message) => terminal.progress(message));

  const projects = starts.map(({ file, isFolder }) => disk.open(file, isFolder));
  const named = starts.filter(({ isFolder }) => !isFolder).map(({ file }) => file);

  for (const file of named) gathering.addFile(file);
  for (const [i, { file, isFolder }] of starts.entries()) {
    if (isFolder) await gathering.addFolder(file, globsFrom(projects[i].root, cwd, flags), isLookup ? 'all' : 'source');
  }

  const found: ReadFile<string | LargeFile>[] = [];
  for await (const batch of gathering.read()) found.push(...batch);
  const { skipped } = gathering;
  if (command === 'compare' && !skipped.some(({ uri }) => named.includes(uri)))
    assignSides(found, gathering.files, starts, subjects, flags);
  const texts: Input[] = [];
  const files: string[] = [];
  (await textsOf(found, request, terminal)).forEach((text, i) => {
    const reason = domainOf(text.lens).analyser.whyUnreadable?.(text);
    if (reason) return skipped.push({ uri: gathering.files[i], reason });
    files.push(gathering.files[i]);
    return texts.push(text);
  });
  favourSnippet(texts);
  // A named binary file is only skipped if there are other files, as from a shell's `*`.
  const failed = skipped.find(
    ({ uri, reason }) =>
      starts.some(({ file }) => file === uri) && (reason !== 'binary' || command === 'compare' || files.length === 0),
  );
  if (failed && !base) throw cannotRead(disk.nameOf(failed.uri) || '.', failed.reason);
  return {
    texts,
    isSingle: new Set(starts.map(({ file }) => file)).size === 1 && named.length > 0,
    files,
    skipped: skipped.map((it) => ({ ...it, name: disk.nameOf(it.uri) })),
    invalidSettings: [...new Set(projects.flatMap((project) => project.invalidSettings))],
  };
}

export function startsOf(paths: string[]): Start[] {
  return (paths.length > 0 ? paths : ['.']).map(startOf);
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

function startOf(given: string): Start {
  if (given === STANDARD_INPUT) return { file: given, isFolder: false };
  try {
    const [file, stats] = [path.resolve(given), statSync(given)];
    // The current folder's path has no links. A path that leads into it through one would get names outside it.
    const real = holds(process.cwd(), file) || !(stats.isFile() || stats.isDirectory()) ? file : realpathSync(file);
    return { file: holds(process.cwd(), real) ? real : file, isFolder: stats.isDirectory() };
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
  const rebased = (given: string): string => {
    const glob = withForwardSlashes(given);
    const moved = withSlashes(path.relative(root, path.resolve(cwd, glob)));
    return !/\/./.test(glob) || glob.startsWith('**') || moved.startsWith('..') ? glob : `./${moved}`;
  };
  return { include: include?.map(rebased), exclude: exclude?.map(rebased) };
}
