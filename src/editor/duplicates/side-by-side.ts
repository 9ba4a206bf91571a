import * as vscode from 'vscode';
import type { Span } from '../../engine/results';
import { rangeOf } from '../documents/offsets';
import { openDocument } from '../documents/uris';

/** Opens two copies in their own files, side by side and level, where both can be edited. The first gets the focus. */
export async function showSideBySide(copies: (Span & { uri: string })[]): Promise<vscode.TextEditor[]> {
  const column = vscode.window.activeTextEditor?.viewColumn ?? vscode.ViewColumn.One;
  const columns = [column, column === vscode.ViewColumn.One ? vscode.ViewColumn.Two : vscode.ViewColumn.One];
  const editors: vscode.TextEditor[] = [];
  for (const [i, copy] of copies.entries()) {
    const document = await openDocument(copy.uri);
    const { start } = rangeOf(document, copy);
    const selection = new vscode.Range(start, start);
    editors.push(
      await vscode.window.showTextDocument(document, {
        viewColumn: columns[i],
        selection,
        preserveFocus: i > 0,
        preview: false,
      }),
    );
    editors[i].revealRange(selection, vscode.TextEditorRevealType.AtTop);
  }
  return editors;
}
