import * as vscode from 'vscode';
import { Owner } from '../owner';

/** Opens a panel of one kind at most once, and brings it back after a window reload. */
export class SinglePanel<T> extends Owner {
  private open: { panel: vscode.WebviewPanel; content: T } | undefined;

  constructor(
    private readonly viewType: string,
    private readonly title: string,
    private readonly fill: (panel: vscode.WebviewPanel) => T,
  ) {
    super();
    this.own(
      vscode.window.registerWebviewPanelSerializer(viewType, {
        deserializeWebviewPanel: (panel) => Promise.resolve(this.open ? void panel.dispose() : void this.adopt(panel)),
      }),
    );
  }

  /** Shows the panel beside the editor, which keeps the focus unless `takeFocus` is set. */
  reveal(takeFocus = false): T {
    if (this.open) this.open.panel.reveal(undefined, !takeFocus);
    const place = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: !takeFocus };
    return this.open?.content ?? this.adopt(vscode.window.createWebviewPanel(this.viewType, this.title, place));
  }

  private adopt(panel: vscode.WebviewPanel): T {
    panel.onDidDispose(() => (this.open = undefined));
    this.open = { panel, content: this.fill(panel) };
    return this.open.content;
  }
}
