import * as vscode from 'vscode';
import type { Reading } from '../../domains/request';
import { progressOfSearch } from '../../reports/wording';
import type { DocumentId } from '../../worker/protocol';
import type { Globs } from '../../workspace/exclusions';
import { FileGathering, type ReadFile } from '../../workspace/search';
import { SearchMemory } from '../../workspace/search-memory';
import type { Subject } from '../../workspace/settings';
import type { Skipped } from '../../workspace/skipped';
import { editorWorkspace } from '../documents/editor-workspace';
import { openDocumentAt } from '../documents/uris';
import type { Engine } from '../engine';
import { POLL_MS } from '../progress';

/** One search of some folders, which can be brought up to date. */
export class WorkspaceSearch {
  uris: vscode.Uri[] = [];
  skipped: Skipped<vscode.Uri>[] = [];
  private readonly memory: SearchMemory<vscode.Uri, DocumentId | string>;
  private readonly stamps = new Map<string, string>();
  private isGathering = false;
  private ticket = 0;
  /**
   * Whether the files must be gathered again. Edits to open documents do not need that, since the worker tracks them.
   */
  private mustGather = false;

  constructor(
    private readonly engine: Engine,
    private readonly starts: vscode.Uri[],
    private readonly options: Globs,
    readonly readingOf: (subject: Subject) => Reading,
  ) {
    this.memory = new SearchMemory(editorWorkspace(engine, this.stamps));
  }

  /**
   * `report` receives progress messages, and may throw to cancel the search. `shown` is the search that the worker has
   * now, whose unchanged files are not read again.
   */
  async run(report: (progress: string) => void, shown?: WorkspaceSearch): Promise<void> {
    const canLend = shown && !shown.isGathering && JSON.stringify(shown.options) === JSON.stringify(this.options);
    const lent = canLend ? { stamps: new Map(shown.stamps), outcomes: new Map(shown.memory.outcomes) } : undefined;
    this.ticket = await this.engine.service.beginSearch();
    await this.gatherAndSearch(this.ticket, report, (uri) =>
      this.stamps.has(uri) && this.stamps.get(uri) === lent?.stamps.get(uri) ? lent?.outcomes.get(uri) : undefined,
    );
  }

  async revise(): Promise<void> {
    const { service } = this.engine;
    if (!this.mustGather) return service.repeatSearch(this.ticket);
    this.mustGather = false;
    this.isGathering = true;
    try {
      await this.gatherAndSearch(await service.beginRevision(this.ticket), () => {});
    } catch (error) {
      // The worker has discarded the files that were read, so the next revision must read them all again.
      this.note('settings');
      throw error;
    } finally {
      this.isGathering = false;
    }
  }

  /** Returns whether the change matters to the search. */
  note(...[change, uri]: ['settings'] | ['changed' | 'cameOrWent', vscode.Uri]): boolean {
    if (change === 'settings') this.memory.clear();
    const matters = change === 'settings' || this.memory[change](uri);
    this.mustGather ||= matters;
    return matters;
  }

  private async gatherAndSearch(
    ticket: number,
    report: (progress: string) => void,
    unchanged?: (uri: string) => Promise<ReadFile<undefined> | string> | undefined,
  ): Promise<void> {
    const { memory, engine } = this;
    const gathering = new FileGathering(memory.workspace, this.readingOf, report, (uri, read) =>
      memory.recall(uri, () => unchanged?.(uri) ?? read()),
    );
    for (const start of this.starts) {
      // The Explorer's menu passes every selected item, so some may be files.
      if (await isFile(start)) gathering.addFile(start);
      else await gathering.addFolder(start, this.options);
    }
    for await (const files of gathering.read()) await engine.service.addToSearch(ticket, files);
    const count = gathering.files.length;
    report(progressOfSearch(count, 0));
    // A report throws only to cancel, which the worker hears of by itself.
    const poll = setInterval(
      () =>
        void engine.service
          .searchProgress()
          .then((share) => report(progressOfSearch(count, share)))
          .catch(() => {}),
      POLL_MS,
    );
    await engine.service.runSearch(ticket, 'search').finally(() => clearInterval(poll));
    this.uris = gathering.files;
    this.skipped = gathering.skipped;
    memory.keepOnly([...this.uris, ...this.skipped.map(({ uri }) => uri)]);
  }
}

async function isFile(uri: vscode.Uri): Promise<boolean> {
  if (openDocumentAt(uri.toString())) return true;
  return vscode.workspace.fs.stat(uri).then(
    ({ type }) => (type & vscode.FileType.File) !== 0,
    () => false,
  );
}
