import * as v from 'valibot';
import * as vscode from 'vscode';
import { compatibleReadingFor, returnsLegacyList } from '../../compat/legacy-reading';
import type { Repeat } from '../../engine/results';
import { interruption } from '../../threads/channel';
import { FILES_REPORT } from '../../worker/protocol';
import type { Globs } from '../../workspace/exclusions';
import type { Choice } from '../../workspace/settings';
import type { Skipped } from '../../workspace/skipped';
import { Refusal } from '../../workspace/workspace';
import { LIST_ARGUMENTS } from '../arguments';
import { command } from '../commands';
import { uriOf } from '../documents/uris';
import { reportFailure } from '../messages';
import { withProgress } from '../progress';
import { revealRepeatsView } from '../repeats/view';
import type { Services } from '../services';
import { setting } from '../settings';
import type { SearchOutcome } from './file-list';
import { WorkspaceSearch } from './workspace-search';

interface Result {
  uris: vscode.Uri[];
  repeats: Repeat[];
  skipped: Skipped<vscode.Uri>[];
}

const globs = v.optional(
  v.pipe(
    v.union([v.string(), v.array(v.string())], 'must be a glob or an array of globs'),
    v.transform((given) => [given].flat().filter(Boolean)),
  ),
);

/** Runs a workspace search in the background, unless there is one. It returns whether there is one then. */
export const ENSURE_SEARCH = '_repeatLens.ensureSearch';

/** The URIs of the folders that were last searched. */
const LAST_SEARCH = 'workspaceSearch.v1';

export function registerFindInWorkspace({ context, engine, indexer, list }: Services): vscode.Disposable[] {
  /** How many searches the user has started that have not ended. */
  let running = 0;
  let inBackground: Promise<void> | undefined;

  function searchOf(folders: vscode.Uri[], options: Choice & Globs): WorkspaceSearch {
    return new WorkspaceSearch(engine, folders, options, (subject) =>
      list.adjusted(compatibleReadingFor(subject, options), options),
    );
  }

  function outcomeOf(search: WorkspaceSearch, folders: vscode.Uri[], options: Choice & Globs): SearchOutcome {
    const again = (changes: Choice): Promise<Result> => find(folders, { ...options, ...changes }, 0);
    const isLasting = folders.every(({ scheme }) => scheme !== 'vscode-notebook-cell');
    return { kind: 'search', uris: search.uris, skipped: search.skipped, again, search, isLasting };
  }

  /** The worker holds one search across files, so this yields to any that the user starts. */
  function searchQuietly(folders: vscode.Uri[]): Promise<void> {
    const search = searchOf(folders, {});
    return (inBackground ??= search
      .run(() => {})
      .then(() => {
        if (!list.files && running === 0) list.keepSearch(outcomeOf(search, folders, {}));
      })
      .finally(() => (inBackground = undefined)));
  }

  function lastFolders(): vscode.Uri[] | undefined {
    const stored = context.workspaceState.get(LAST_SEARCH);
    return v.is(v.array(v.string()), stored) ? stored.map(uriOf) : undefined;
  }

  /** Nobody has asked for it now, so a refusal, such as of a workspace that has grown too large, is not shown. */
  function resume(): void {
    const folders = lastFolders();
    if (!folders || list.search || list.files || running > 0 || !setting('workspace.keepSearch')) return;
    searchQuietly(folders).catch((error) => error instanceof Refusal || reportFailure(error));
  }

  async function find(folders: vscode.Uri[], options: Choice & Globs, limit: number): Promise<Result> {
    const progress = new vscode.EventEmitter<string>();
    const controller = new AbortController();
    const report = (message: string): void => {
      controller.signal.throwIfAborted();
      progress.fire(message);
    };
    const search = searchOf(folders, options);
    const cancel = (): void => {
      controller.abort(interruption('Cancelled'));
      indexer.cancel();
    };
    const work = search
      .run(report, list.search?.outcome.search)
      .then(() => list.migrateIgnoredIn([folders.map(String), options]));
    running++;
    await withProgress('Finding repeats', work, cancel, progress.event).finally(() => running--);
    const { uris, skipped } = search;
    const outcome = outcomeOf(search, folders, options);
    list.showFiles(outcome);
    // A search with globs is a program's, and its files are not what the user chose.
    if (outcome.isLasting && !options.include) await context.workspaceState.update(LAST_SEARCH, folders.map(String));
    await revealRepeatsView();
    const repeats = returnsLegacyList(options.similarity, limit)
      ? (await engine.service.legacySearch(list.bySaving, limit)).repeats
      : await engine.service.reportRepeats(FILES_REPORT, list.bySaving, limit);
    return { uris, repeats, skipped };
  }

  const entries = { include: globs, exclude: globs, ...LIST_ARGUMENTS };
  resume();
  return [
    // A comparison or a large file has taken the search's place in the worker.
    list.onDidCloseFiles(() => queueMicrotask(resume)),
    vscode.commands.registerCommand(ENSURE_SEARCH, async () => {
      if (!list.search && !list.files && running === 0) await searchQuietly(lastFolders() ?? foldersOf([]));
      return !!list.search;
    }),
    command('findInWorkspace', entries, ({ limit, ...options }, resources) =>
      find(foldersOf(resources), options, limit),
    ),
    // For menus. The list that `findInWorkspace` returns to a program takes a second search, which nobody would read.
    command('searchWorkspace', {}, async (_, resources) => void (await find(foldersOf(resources), {}, 0))),
  ];
}

function foldersOf(resources: vscode.Uri[]): vscode.Uri[] {
  const folders = resources.length > 0 ? resources : vscode.workspace.workspaceFolders?.map(({ uri }) => uri);
  if (!folders?.length) throw new Refusal('Open a folder first: there is no workspace to search.');
  return folders;
}
