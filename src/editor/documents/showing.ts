import * as vscode from 'vscode';
import type { Span } from '../../core/results';
import { rangeOf } from './offsets';
import { openDocument } from './uris';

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

export async function goTo(uri: string, span: Span, preserveFocus: boolean): Promise<void> {
  select(await show(await openDocument(uri), preserveFocus), span);
}
