import * as vscode from 'vscode';
import { Owner } from '../owner';
import { currentEditor, isUserDocument } from './current-editor';

/** The document that a view shows: the user document that was active last. It is kept while the view has the focus. */
export class FollowedDocument extends Owner {
  private readonly changed = this.own(new vscode.EventEmitter<void>());
  /** Fires when another document is followed, or when this one is edited or changes its language. */
  readonly onDidChange = this.changed.event;
  document: vscode.TextDocument | undefined;

  constructor() {
    super();
    this.reconsider();
    this.own(
      vscode.window.onDidChangeActiveTextEditor(() => this.reconsider()),
      vscode.window.onDidChangeVisibleTextEditors(() => this.reconsider()),
      vscode.workspace.onDidOpenTextDocument(() => this.reconsider()),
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
    this.changed.fire();
  }

  private reconsider(): void {
    const candidate = (this.document ? vscode.window.activeTextEditor : currentEditor())?.document;
    if (candidate && isUserDocument(candidate)) this.follow(candidate);
  }
}
