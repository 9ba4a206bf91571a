import * as vscode from 'vscode';
import { MEGABYTE } from '../../workspace/settings';
import { Refusal } from '../../workspace/workspace';
import { setContextKey } from '../commands';

/** VS Code gives no extension the text of a document with more UTF-16 units than this. */
const EDITOR_LIMIT = 50 * MEGABYTE;

const EDITOR_DELAY_MS = 1000;

const SCHEMES_WITHOUT_FILES = ['untitled', 'vscode-notebook-cell'];

/** Whether this is something that the user works on, and not an output channel, a commit message box or the like. */
export function isUserDocument({ uri }: vscode.TextDocument): boolean {
  return (
    SCHEMES_WITHOUT_FILES.includes(uri.scheme) || vscode.workspace.fs.isWritableFileSystem(uri.scheme) !== undefined
  );
}

/** The editor that a command is about. While a panel has the focus, that is the editor beside it. */
export function currentEditor(): vscode.TextEditor | undefined {
  const { activeTextEditor, visibleTextEditors } = vscode.window;
  if (activeTextEditor || activeTextTab()) return activeTextEditor;
  return visibleTextEditors.find((editor) => isUserDocument(editor.document));
}

/** `currentEditor`, or a refusal that says why there is none. */
export async function requireEditor(): Promise<vscode.TextEditor> {
  const editor = currentEditor();
  if (editor) return editor;
  const uri = activeTextTab();
  if (!uri) throw new Refusal('Open a text document first: Repeat Lens works on the active editor.');
  const late = await nextActiveEditor();
  if (late) return late;
  // Without a file behind it, only its size can keep a document from us.
  const size = await vscode.workspace.fs.stat(uri).then(
    (stat) => stat.size,
    () => Infinity,
  );
  throw new Refusal(
    size > EDITOR_LIMIT
      ? 'This document is too large: VS Code gives extensions no text over 50 MB. Split it, or use the repeat-lens/core library.'
      : 'VS Code has not opened this file as text: it looks binary, or is still loading.',
  );
}

/** An extension hears of a tab a moment before it hears of the tab's editor. */
function nextActiveEditor(): Promise<vscode.TextEditor | undefined> {
  return new Promise((resolve) => {
    const listener = vscode.window.onDidChangeActiveTextEditor((editor) => editor && resolve(editor));
    setTimeout(() => {
      listener.dispose();
      resolve(undefined);
    }, EDITOR_DELAY_MS);
  });
}

/** `editorIsOpen` holds for the welcome page and an image too, where no command of ours applies. */
export function registerTextContext(): vscode.Disposable[] {
  const update = (): void => setContextKey('noText', !currentEditor() && !activeTextTab());
  update();
  return [
    vscode.window.onDidChangeActiveTextEditor(update),
    vscode.window.onDidChangeVisibleTextEditors(update),
    vscode.window.tabGroups.onDidChangeTabs(update),
    vscode.window.tabGroups.onDidChangeTabGroups(update),
  ];
}

function activeTextTab(): vscode.Uri | undefined {
  const input = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
  return input instanceof vscode.TabInputText ? input.uri : undefined;
}
