import * as vscode from 'vscode';
import type { Choice } from '../../workspace/settings';
import type { Skipped } from '../../workspace/skipped';
import { Refusal } from '../../workspace/workspace';
import { readText } from '../documents/editor-workspace';
import { openDocumentAt } from '../documents/uris';
import type { Engine } from '../engine';
import { reportFailure } from '../messages';
import { Owner } from '../owner';
import { AfterPause } from '../scheduling';
import { setting } from '../settings';
import type { WorkspaceSearch } from './workspace-search';

export interface SearchOutcome {
  kind: 'search' | 'compare' | 'document' | 'occurrences';
  uris: vscode.Uri[];
  skipped: Skipped<vscode.Uri>[];
  /** Runs the same search again, with these options changed. */
  again: (changes: Choice) => Promise<unknown>;
  /** For a workspace search. */
  search?: WorkspaceSearch;
  /** Whether it goes on when the view leaves it. A search of one notebook does not. */
  isLasting?: boolean;
  /** Whether the worker read the files from disk, as large or compressed ones. Their changes are not tracked. */
  onDisk?: boolean;
}

/** The settings that say which files a search reads, and how. */
const SETTINGS = ['repeatLens', 'files', 'search.exclude'];

/** A search across files, for as long as it lasts. It tells the worker of each change to those files. */
export class FileList extends Owner {
  private listed: Set<string>;
  /** The listed files that have changed on disk. They are read again if the search does not rerun automatically. */
  private readonly stale = new Set<string>();
  private readonly update = this.own(new AfterPause(() => this.catchUp()));
  /** Why the search is no longer followed, such as that the workspace has outgrown its limit. */
  refusal: string | undefined;

  constructor(
    readonly outcome: SearchOutcome,
    private readonly engine: Engine,
    private readonly onChange: () => void,
  ) {
    super();
    this.listed = new Set(outcome.onDisk ? [] : outcome.uris.map(String));
    if (outcome.onDisk) return;
    const watcher = vscode.workspace.createFileSystemWatcher('**');
    this.linkAll();
    this.own(
      watcher,
      watcher.onDidChange((uri) => this.noteOnDisk('changed', uri)),
      watcher.onDidCreate((uri) => this.noteOnDisk('cameOrWent', uri)),
      watcher.onDidDelete((uri) => this.noteOnDisk('cameOrWent', uri)),
      vscode.workspace.onDidOpenTextDocument((document) => this.link(document)),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => outcome.search?.note('changed', uri) && this.update.ask()),
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length === 0 || !this.has(document.uri)) return;
        this.update.ask();
        onChange();
      }),
      vscode.workspace.onDidChangeConfiguration((event) => {
        if (SETTINGS.some((section) => event.affectsConfiguration(section)) && outcome.search?.note('settings'))
          this.update.ask();
      }),
    );
  }

  /** Whether the search reruns automatically. */
  private get isFollowed(): boolean {
    return !!this.outcome.search && !this.refusal && setting('workspace.followChanges');
  }

  get isUpdating(): boolean {
    return this.isFollowed && this.update.isDue;
  }

  has(uri: vscode.Uri): boolean {
    return this.listed.has(uri.toString());
  }

  /** Resolves when the changes so far are in the list. */
  current(): Promise<void> {
    return this.update.now();
  }

  private noteOnDisk(change: 'changed' | 'cameOrWent', uri: vscode.Uri): void {
    // Ignores disk changes to open files, since the editor's buffer is used.
    if (change === 'changed' && this.has(uri) && openDocumentAt(uri.toString())) return;
    if (this.has(uri)) this.stale.add(uri.toString());
    // When a folder is deleted, the watcher reports only the folder, and not its files.
    else if (change === 'cameOrWent' && !this.isFollowed)
      for (const file of this.listed) if (file.startsWith(`${uri.toString()}/`)) this.stale.add(file);
    if (this.outcome.search?.note(change, uri) || this.stale.size > 0) this.update.ask();
  }

  private linkAll(): void {
    for (const document of vscode.workspace.textDocuments) this.link(document);
  }

  private link(document: vscode.TextDocument): void {
    if (!this.has(document.uri)) return;
    const { engine } = this;
    engine.service.updateFile(document.uri.toString(), engine.share(document)).then(this.onChange, reportFailure);
  }

  private async catchUp(): Promise<void> {
    const stale = [...this.stale];
    this.stale.clear();
    try {
      if (this.isFollowed) await this.revise(this.outcome.search!);
      else for (const uri of stale) await this.reread(uri);
    } finally {
      // Deferred until this task has ended, so that listeners see `isUpdating` as false.
      setTimeout(this.onChange);
    }
  }

  private async revise(search: WorkspaceSearch): Promise<void> {
    this.onChange();
    try {
      await search.revise();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.refusal = error.message;
      return;
    }
    Object.assign(this.outcome, { uris: search.uris, skipped: search.skipped });
    this.listed = new Set(search.uris.map(String));
    this.linkAll();
  }

  /** A file that can no longer be read has no copies left. */
  private async reread(uri: string): Promise<void> {
    const text = await readText(vscode.Uri.parse(uri)).catch(() => '');
    if (!openDocumentAt(uri)) await this.engine.service.updateFile(uri, text);
  }
}
