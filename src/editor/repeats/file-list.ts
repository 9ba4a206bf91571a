import * as vscode from 'vscode';
import type { SearchKind } from '../../reports/search';
import type { Choice } from '../../workspace/settings';
import type { Skipped } from '../../workspace/skipped';
import { readText } from '../documents/editor-workspace';
import { openDocumentAt } from '../documents/uris';
import type { Engine } from '../engine';
import { reportFailure } from '../messages';
import { Owner } from '../owner';

export interface SearchOutcome {
  kind: SearchKind;
  uris: vscode.Uri[];
  skipped: Skipped<vscode.Uri>[];
  /** Runs the same search again, with these options changed. */
  again: (changes: Choice) => Promise<unknown>;
}

/** A search across files, for as long as the view shows it. It tells the worker of each change to those files. */
export class FileList extends Owner {
  private readonly listed: Set<string>;

  constructor(
    readonly outcome: SearchOutcome,
    private readonly engine: Engine,
    onChange: () => void,
  ) {
    super();
    this.listed = new Set(outcome.uris.map(String));
    const link = (document: vscode.TextDocument): void => {
      if (this.has(document.uri))
        engine.service.updateFile(document.uri.toString(), engine.share(document)).then(onChange, reportFailure);
    };
    const reread = (uri: vscode.Uri): void => void (this.has(uri) && this.reread(uri).then(onChange, reportFailure));
    const watcher = vscode.workspace.createFileSystemWatcher('**');
    vscode.workspace.textDocuments.forEach(link);
    this.own(
      watcher,
      watcher.onDidChange(reread),
      watcher.onDidCreate(reread),
      // Of a deleted folder, only the folder is reported.
      watcher.onDidDelete((gone) =>
        outcome.uris.filter(({ path }) => `${path}/`.startsWith(`${gone.path}/`)).forEach(reread),
      ),
      vscode.workspace.onDidOpenTextDocument(link),
      vscode.workspace.onDidChangeTextDocument(({ document }) => this.has(document.uri) && onChange()),
    );
  }

  has(uri: vscode.Uri): boolean {
    return this.listed.has(uri.toString());
  }

  /** An open document speaks for its file. One that can no longer be read has no copies left. */
  private async reread(uri: vscode.Uri): Promise<void> {
    const text = await readText(uri).catch(() => '');
    if (!openDocumentAt(uri.toString())) await this.engine.service.updateFile(uri.toString(), text);
  }
}
