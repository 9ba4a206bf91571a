import * as vscode from 'vscode';
import { EDITOR_LIMIT } from '../../workspace/large-files';
import { Refusal } from '../../workspace/workspace';
import { setContextKey } from '../commands';
import { activeTextTab, isLeftBehind } from './active-tab';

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
  if (activeTextEditor && !isLeftBehind(activeTextEditor)) return activeTextEditor;
  if (activeTextTab()) return undefined;
  return visibleTextEditors.find((editor) => isUserDocument(editor.document) && !isLeftBehind(editor));
}

/** `currentEditor`, or a refusal that says why there is none. */
export async function requireEditor(): Promise<vscode.TextEditor> {
  const editor = currentEditor();
  if (editor) return editor;
  const uri = activeTextTab();
  if (!uri) throw new Refusal('Open a text document first: Repeat Lens works on the active editor.');
  await waitForEditor(uri);
  if (!lacksEditor(uri)) return requireEditor();
  // If the document has no file, its size is the only reason that VS Code would withhold its text.
  const size = await vscode.workspace.fs.stat(uri).then(
    (stat) => stat.size,
    () => Infinity,
  );
  throw new Refusal(
    size > EDITOR_LIMIT
      ? 'This document is too large: VS Code gives extensions no text over 50 MB. Find Repeats and Highlight All Occurrences can read it, if it is saved on a disk.'
      : 'VS Code has not opened this file as text: it looks binary, or is still loading.',
  );
}

/**
 * Waits for the active tab's editor, which VS Code reports after the tab. None arrives if VS Code withholds the text,
 * or if the user has left the tab meanwhile.
 */
async function waitForEditor(uri: vscode.Uri): Promise<void> {
  const listeners: vscode.Disposable[] = [];
  await new Promise<void>((resolve) => {
    const check = (): void => {
      if (!lacksEditor(uri)) resolve();
    };
    listeners.push(
      vscode.window.onDidChangeActiveTextEditor(check),
      vscode.window.tabGroups.onDidChangeTabs(check),
      vscode.window.tabGroups.onDidChangeTabGroups(check),
    );
    vscode.workspace.openTextDocument(uri).then(check, () => resolve());
  });
  vscode.Disposable.from(...listeners).dispose();
}

/** Whether `uri` is that of the active tab, which has no editor. */
function lacksEditor(uri: vscode.Uri): boolean {
  return !currentEditor() && activeTextTab()?.toString() === uri.toString();
}

/** Maintains the context key `noText`, since `editorIsOpen` is also true for the welcome page or an image. */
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
