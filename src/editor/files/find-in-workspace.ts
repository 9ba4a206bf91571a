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
import { withProgress } from '../progress';
import { revealRepeatsView } from '../repeats/view';
import type { Services } from '../services';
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

export function registerFindInWorkspace({ engine, indexer, list }: Services): vscode.Disposable[] {
  async function find(folders: vscode.Uri[], options: Choice & Globs, limit: number): Promise<Result> {
    const progress = new vscode.EventEmitter<string>();
    const controller = new AbortController();
    const report = (message: string): void => {
      controller.signal.throwIfAborted();
      progress.fire(message);
    };
    const search = new WorkspaceSearch(engine, folders, options, (subject) =>
      list.adjusted(compatibleReadingFor(subject, options), options),
    );
    const cancel = (): void => {
      controller.abort(interruption('Cancelled'));
      indexer.cancel();
    };
    const work = search
      .run(report, list.files?.outcome.search)
      .then(() => list.migrateIgnoredIn([folders.map(String), options]));
    await withProgress('Finding repeats', work, cancel, progress.event);
    const { uris, skipped } = search;
    const again = (changes: Choice): Promise<Result> => find(folders, { ...options, ...changes }, 0);
    list.showFiles({ kind: 'search', uris, skipped, again, search });
    await revealRepeatsView();
    const repeats = returnsLegacyList(options.similarity, limit)
      ? (await engine.service.legacySearch(list.bySaving, limit)).repeats
      : await engine.service.reportRepeats(FILES_REPORT, list.bySaving, limit);
    return { uris, repeats, skipped };
  }

  const entries = { include: globs, exclude: globs, ...LIST_ARGUMENTS };
  return [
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
