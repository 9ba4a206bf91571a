// Files whose text VS Code does not give to extensions: those above its size limit, and gzip files. The worker reads
// them from disk.

import * as vscode from 'vscode';
import { formatNumber } from '../../display/quantity';
import type { Repeat } from '../../engine/results';
import type { Search } from '../../reports/find';
import type { Passage } from '../../text/digest';
import { type FileOnDisk, FILES_REPORT, type Task } from '../../worker/protocol';
import { EDITOR_LIMIT, uncompressedName } from '../../workspace/large-files';
import {
  type Choice,
  MEGABYTE,
  readingFor,
  readingsToCompare,
  searchLensFor,
  type Subject,
} from '../../workspace/settings';
import { Refusal } from '../../workspace/workspace';
import { command } from '../commands';
import { activeTextTab } from '../documents/active-tab';
import { currentEditor } from '../documents/current-editor';
import { languageOfFile } from '../documents/language';
import { isCompressed, isLargeFile } from '../documents/large-file';
import { goTo } from '../documents/showing';
import { nameOf, uriOf } from '../documents/uris';
import { inert } from '../messages';
import { POLL_MS, withProgress } from '../progress';
import { revealRepeatsView } from '../repeats/view';
import type { Services } from '../services';

/** The file of the active tab, if it is large or compressed. */
export async function activeLargeFile(): Promise<vscode.Uri | undefined> {
  const uri = currentEditor() ? undefined : activeTextTab();
  return uri && (await isLargeFile(uri)) ? uri : undefined;
}

/** Shows in the Repeats view the list of one file, what two share, or a pattern's occurrences. */
export async function listFromDisk(
  services: Services,
  uris: vscode.Uri[],
  task: Exclude<Task, 'search'>,
  choice: Choice,
  limit = 0,
): Promise<Repeat[]> {
  const { engine, list } = services;
  const { service } = engine;
  const work = async (): Promise<void> => {
    const ticket = await service.beginSearch();
    const subjects = await Promise.all(uris.map((uri) => subjectOnDisk(services, uri)));
    const readings =
      typeof task === 'object'
        ? subjects.map((subject) => ({ lens: searchLensFor(subject, choice) }))
        : (task === 'compare' ? readingsToCompare(subjects, choice) : [readingFor(subjects[0], choice)]).map(
            (reading) => list.adjusted(reading, choice),
          );
    const files = uris.map((uri, i) => ({ ...readings[i], uri: uri.toString(), name: nameOf(uri), file: onDisk(uri) }));
    await service.addFromDisk(ticket, files, task);
    await service.runSearch(ticket, task);
  };
  await withDiskProgress(services, typeof task === 'object' ? 'Searching' : 'Finding repeats', work());
  const again = (changes: Choice): Promise<Repeat[]> => listFromDisk(services, uris, task, { ...choice, ...changes });
  list.showFiles({ kind: typeof task === 'object' ? 'occurrences' : task, uris, skipped: [], again, onDisk: true });
  await revealRepeatsView();
  return service.reportRepeats(FILES_REPORT, list.bySaving, limit);
}

/** Searches large or compressed files for a pattern, and prompts for one if none is given. */
export async function searchOnDisk(
  services: Services,
  uris: vscode.Uri[],
  { pattern, mismatches, similarity, ...choice }: Partial<Search> & Choice,
): Promise<Repeat[] | undefined> {
  pattern ??= await vscode.window.showInputBox({
    title: inert(`Search ${uris.map(nameOf).join(' and ')}`),
    placeHolder: 'Text to look for',
    prompt: 'Leave it empty to list the repeats instead.',
  });
  if (pattern === undefined) return undefined;
  if (pattern !== '') return listFromDisk(services, uris, { pattern, mismatches, similarity }, choice, 1);
  await listFromDisk(services, uris, uris.length > 1 ? 'compare' : 'document', choice);
  return undefined;
}

/**
 * Shows a copy in the file's tab if it has one, or else in an excerpt, which opens at once whatever the file's size.
 */
export async function goToCopyOnDisk(
  services: Services,
  copy: Passage & { uri: string },
  preserveFocus: boolean,
): Promise<void> {
  const uri = uriOf(copy.uri);
  const tab = vscode.window.tabGroups.all
    .flatMap(({ tabs }) => tabs)
    .find(({ input }) => input instanceof vscode.TabInputText && input.uri.toString() === copy.uri);
  if (tab && !isCompressed(uri) && (await opensWithoutPrompt(uri))) {
    const selection = new vscode.Range(copy.line, copy.column, copy.endLine, copy.endColumn);
    return vscode.commands.executeCommand('vscode.open', uri, {
      selection,
      preserveFocus,
      viewColumn: tab.group.viewColumn,
    });
  }
  const reading = services.engine.service.excerpt(copy, onDisk(uri));
  const excerpt = await withDiskProgress(services, `Going to line ${formatNumber(copy.line + 1)}`, reading);
  if (!excerpt) return;
  const lines = [excerpt.line, excerpt.endLine].map((line) => formatNumber(line + 1)).join('–');
  const shown = services.virtualTexts.add(`Lines ${lines} of ${uncompressedName(nameOf(uri))}`, excerpt.text);
  await goTo(shown.toString(), excerpt.span, preserveFocus);
}

export function registerLargeFiles(services: Services): vscode.Disposable[] {
  return [
    command('view.searchFile', {}, async () => {
      const outcome = services.list.files?.outcome;
      if (!outcome?.onDisk) throw new Refusal('Run Find Repeats on a large or compressed file first.');
      await searchOnDisk(services, outcome.uris, {});
    }),
  ];
}

async function subjectOnDisk({ engine }: Services, uri: vscode.Uri): Promise<Subject> {
  const sample = await engine.service.sampleOnDisk(onDisk(uri));
  const languageId = languageOfFile(uri.with({ path: uncompressedName(uri.path) }), sample);
  return { configuration: vscode.workspace.getConfiguration(undefined, { uri, languageId }), languageId, sample };
}

/** Above `workbench.editorLargeFileConfirmation`, a tab may show a confirmation prompt instead of the file. */
async function opensWithoutPrompt(uri: vscode.Uri): Promise<boolean> {
  const megabytes = vscode.workspace.getConfiguration('workbench').get('editorLargeFileConfirmation', Infinity);
  const { size } = await vscode.workspace.fs.stat(uri);
  return size <= megabytes * MEGABYTE && (size > EDITOR_LIMIT || !(await isLargeFile(uri)));
}

export function onDisk(uri: vscode.Uri): FileOnDisk {
  return { path: uri.fsPath, encoding: vscode.workspace.getConfiguration('files', uri).get('encoding') };
}

/**
 * Shows the progress of a read from disk. The worker's errors lose their class between threads, so a `Refusal` or a
 * `RangeError`, which says why a file is over a limit, is recognised by name and rethrown as a `Refusal`.
 */
export async function withDiskProgress<T>({ engine, indexer }: Services, title: string, work: Promise<T>): Promise<T> {
  const progress = new vscode.EventEmitter<string>();
  const show = (text: string | undefined): void => progress.fire(inert(text ?? 'working'));
  const poll = setInterval(() => void engine.service.diskProgress().then(show, () => {}), POLL_MS);
  try {
    return await withProgress(title, work, () => indexer.cancel(), progress.event);
  } catch (error) {
    throw error instanceof Error && ['Refusal', 'RangeError'].includes(error.name) ? new Refusal(error.message) : error;
  } finally {
    clearInterval(poll);
  }
}
