import * as vscode from 'vscode';
import { Owner } from '../owner';
import { AfterPause } from '../scheduling';
import { activeFileTab } from './active-tab';
import { currentEditor, isUserDocument } from './current-editor';
import { isLargeFile } from './large-file';
import { openDocumentAt } from './uris';

/** A tab comes before its editor. One that still has none after this long is taken to be no text, until it gets one. */
const EDITOR_DELAY_MS = 300;

/** The document that a view shows: the user document that was active last. It is kept while the view has the focus. */
export class FollowedDocument extends Owner {
  private readonly changed = this.own(new vscode.EventEmitter<void>());
  /** Fires when another document is followed, or when this one is edited or changes its language. */
  readonly onDidChange = this.changed.event;
  document: vscode.TextDocument | undefined;
  /** In its place: the file in front, if VS Code gives us no text of it. */
  unread: { uri: vscode.Uri; isLarge: boolean } | undefined;

  private readonly afterTab = this.own(new AfterPause(() => this.noteTab(), EDITOR_DELAY_MS, EDITOR_DELAY_MS));

  constructor() {
    super();
    this.reconsider();
    this.own(
      vscode.window.onDidChangeActiveTextEditor(() => this.reconsider()),
      vscode.window.onDidChangeVisibleTextEditors(() => this.reconsider()),
      vscode.workspace.onDidOpenTextDocument(() => this.reconsider()),
      vscode.window.tabGroups.onDidChangeTabs(() => this.afterTab.ask()),
      vscode.window.tabGroups.onDidChangeTabGroups(() => this.afterTab.ask()),
      vscode.workspace.onDidCloseTextDocument((document) => {
        if (document !== this.document) return;
        // A change of language also fires this event, and leaves the document open.
        if (document.isClosed) this.follow(undefined);
        else this.changed.fire();
      }),
      vscode.workspace.onDidChangeTextDocument((event) => event.document === this.document && this.changed.fire()),
    );
  }

  follow(document: vscode.TextDocument | undefined): void {
    if (document === this.document || document?.isClosed) return;
    this.document = document;
    this.unread = undefined;
    this.changed.fire();
  }

  private async noteTab(): Promise<void> {
    const uri = tabWithoutText();
    const isLarge = !!uri && (await isLargeFile(uri));
    if (tabWithoutText()?.toString() !== uri?.toString() || (!uri && !this.unread)) return;
    this.unread = uri && { uri, isLarge };
    if (uri) this.document = undefined;
    else this.reconsider();
    this.changed.fire();
  }

  private reconsider(): void {
    const candidate = (this.document ? vscode.window.activeTextEditor : currentEditor())?.document;
    if (candidate && isUserDocument(candidate) && !(this.unread && tabWithoutText())) this.follow(candidate);
  }
}

function tabWithoutText(): vscode.Uri | undefined {
  const uri = activeFileTab();
  return uri && !openDocumentAt(uri.toString()) ? uri : undefined;
}
