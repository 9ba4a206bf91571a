import * as v from 'valibot';
import * as vscode from 'vscode';
import type { Repeat } from '../../core/results';
import { FILES_REPORT } from '../../worker/protocol';
import { LIST_ARGUMENTS } from '../arguments';
import { command } from '../commands';
import { Refusal } from '../messages';
import { withProgress } from '../progress';
import type { ListOptions } from '../repeats/repeat-list';
import { revealRepeatsView } from '../repeats/view';
import type { Services } from '../services';
import type { Globs } from './exclusions';
import { type Skipped } from './skipped';
import { WorkspaceSearch } from './workspace-search';

interface Result {
  uris: vscode.Uri[];
  repeats: Repeat[];
  skipped: Skipped[];
}

const globs = v.optional(
  v.pipe(
    v.union([v.string(), v.array(v.string())], 'must be a glob or an array of globs'),
    v.transform((given) => [given].flat().filter(Boolean)),
  ),
);

export function registerFindInWorkspace(services: Services): vscode.Disposable[] {
  const { engine, list } = services;

  async function find(folders: vscode.Uri[], options: ListOptions & Globs, limit: number): Promise<Result> {
    const search = new WorkspaceSearch(services, options);
    await withProgress('Finding repeats', search.run(folders), () => search.cancel(), search.onProgress);
    const { uris, skipped } = search;
    const again = (changes: ListOptions): Promise<Result> => find(folders, { ...options, ...changes }, 0);
    list.showFiles({ kind: 'search', uris, skipped, again });
    const repeats = await engine.service.reportRepeats(FILES_REPORT, list.bySaving, limit);
    await revealRepeatsView();
    return { uris, repeats, skipped };
  }

  const entries = { include: globs, exclude: globs, ...LIST_ARGUMENTS };
  return [
    command('findInWorkspace', entries, ({ limit, ...options }, resources) => {
      const folders = resources.length > 0 ? resources : vscode.workspace.workspaceFolders?.map(({ uri }) => uri);
      if (!folders?.length) throw new Refusal('Open a folder first: there is no workspace to search.');
      return find(folders, options, limit);
    }),
  ];
}
