import * as vscode from 'vscode';
import type { Span } from '../../engine/results';
import { rangeOf } from './offsets';
import { openDocument } from './uris';

/** A range within these bounds is assumed to fit in the editor, so it is revealed whole. */
const FITTING_LINES = 20;
const FITTING_COLUMNS = 80;

export function select(editor: vscode.TextEditor, span: Span): void {
  const range = rangeOf(editor.document, span);
  editor.selection = new vscode.Selection(range.start, range.end);
  reveal(editor, range);
}

/** Scrolls a range into view, or its start if it is too long to be seen whole. */
export function reveal(editor: vscode.TextEditor, range: vscode.Range): void {
  const fits =
    range.end.line - range.start.line < FITTING_LINES &&
    (!range.isSingleLine || range.end.character - range.start.character < FITTING_COLUMNS);
  editor.revealRange(
    fits ? range : range.with({ end: range.start }),
    vscode.TextEditorRevealType.InCenterIfOutsideViewport,
  );
}

/** Shows a document where it already is, or else in the first column. */
export async function show(document: vscode.TextDocument, preserveFocus: boolean): Promise<vscode.TextEditor> {
  const { activeTextEditor, visibleTextEditors } = vscode.window;
  const editors = [activeTextEditor ?? [], visibleTextEditors].flat().filter((editor) => editor.document === document);
  const viewColumn = editors.find((editor) => editor.viewColumn)?.viewColumn;
  // One side of a diff, or a notebook cell, has no column. Showing its document would open another tab.
  if (editors.length > 0 && !viewColumn) return editors[0];
  return vscode.window.showTextDocument(document, { viewColumn: viewColumn ?? vscode.ViewColumn.One, preserveFocus });
}

export async function goTo(uri: string, span: Span, preserveFocus: boolean): Promise<void> {
  select(await show(await openDocument(uri), preserveFocus), span);
}
