import * as vscode from 'vscode';
import type { Span } from '../core/results';
import { Refusal } from './messages';
import { MEGABYTE } from './settings';

/** VS Code gives no extension the text of a document with more UTF-16 units than this. */
const EDITOR_LIMIT = 50 * MEGABYTE;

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
  const size = await vscode.workspace.fs.stat(uri).then(
    (stat) => stat.size,
    () => Infinity,
  );
  throw new Refusal(
    size > EDITOR_LIMIT
      ? 'This document is too large: VS Code gives extensions no text over 50 MB. Split it, or use the repeat-lens/core library.'
      : 'VS Code has not opened this file as text, so there is nothing to analyse.',
  );
}

function activeTextTab(): vscode.Uri | undefined {
  const input = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
  return input instanceof vscode.TabInputText ? input.uri : undefined;
}

/** In UTF-16 units, without joining the lines. */
export function lengthOf(document: vscode.TextDocument): number {
  return document.offsetAt(document.lineAt(document.lineCount - 1).range.end);
}

export function nameOf(uri: vscode.Uri): string {
  return uri.path.slice(uri.path.lastIndexOf('/') + 1);
}

export function rangeOf(document: vscode.TextDocument, { start, end }: Span): vscode.Range {
  return new vscode.Range(document.positionAt(start), document.positionAt(end));
}

export function spanOf(document: vscode.TextDocument, { start, end }: vscode.Range): Span {
  return { start: document.offsetAt(start), end: document.offsetAt(end) };
}

export function select(editor: vscode.TextEditor, span: Span): void {
  const range = rangeOf(editor.document, span);
  editor.selection = new vscode.Selection(range.start, range.end);
  reveal(editor, range);
}

/** Scrolls a range into view, or its start if it is too long to be seen whole. */
export function reveal(editor: vscode.TextEditor, range: vscode.Range): void {
  const fits =
    range.end.line - range.start.line < 20 && (!range.isSingleLine || range.end.character - range.start.character < 80);
  editor.revealRange(
    fits ? range : range.with({ end: range.start }),
    vscode.TextEditorRevealType.InCenterIfOutsideViewport,
  );
}

/** Shows a document where it already is, or else in the first column. */
export function show(document: vscode.TextDocument, preserveFocus: boolean): Thenable<vscode.TextEditor> {
  const editors = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors];
  const viewColumn = editors.find((editor) => editor?.document === document)?.viewColumn ?? vscode.ViewColumn.One;
  return vscode.window.showTextDocument(document, { viewColumn, preserveFocus });
}

export function openDocumentAt(uri: string): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find((document) => document.uri.toString() === uri);
}

export async function openDocument(uri: string): Promise<vscode.TextDocument> {
  return openDocumentAt(uri) ?? vscode.workspace.openTextDocument(vscode.Uri.parse(uri));
}

export async function goTo(uri: string, span: Span, preserveFocus: boolean): Promise<void> {
  select(await show(await openDocument(uri), preserveFocus), span);
}
