import * as vscode from 'vscode';
import { inert } from '../messages';
import { Owner } from '../owner';

const SCHEME = 'repeat-lens';

/** Read-only documents for texts that are in no file, such as one copy of a repeat, or the clipboard. */
export class VirtualTexts extends Owner {
  private readonly texts = new Map<string, string>();
  private count = 0;

  constructor() {
    super();
    this.own(
      vscode.workspace.registerTextDocumentContentProvider(SCHEME, {
        provideTextDocumentContent: (uri) => this.texts.get(uri.query) ?? '',
      }),
    );
  }

  /** VS Code picks the text's language from `name`. */
  add(name: string, text: string): vscode.Uri {
    const open = new Set(vscode.workspace.textDocuments.flatMap(({ uri }) => (uri.scheme === SCHEME ? uri.query : [])));
    // Drops the texts that are not open, except the latest: it may be one side of a diff that is about to open.
    for (const key of this.texts.keys()) if (!open.has(key) && key !== String(this.count)) this.texts.delete(key);
    this.texts.set(String(++this.count), text);
    return vscode.Uri.from({ scheme: SCHEME, path: `/${name}`, query: String(this.count) });
  }

  /** Opens two texts in a diff editor. `place` says where each lies in its file. */
  async showDiff(sides: { name: string; place: string; text: string }[]): Promise<void> {
    const [left, right] = sides.map(({ name, text }) => this.add(name, text));
    const title = sides.map(({ name, place }) => `${name} (${place})`).join(' ↔ ');
    await vscode.commands.executeCommand('vscode.diff', left, right, inert(title));
  }
}
