import * as vscode from 'vscode';
import { rangeOf } from '../documents/offsets';
import { coalesce } from '../scheduling';
import type { Services } from '../services';
import { setting } from '../settings';
import { copiesInSearch, isCode } from './own-copies';

/** Draws a thin line beside the code that has a copy in the workspace. */
export function registerMarginMarks(services: Services): vscode.Disposable[] {
  const { list } = services;
  const mark = vscode.window.createTextEditorDecorationType({
    isWholeLine: true,
    borderStyle: 'solid',
    borderWidth: '0 0 0 2px',
    borderColor: new vscode.ThemeColor('repeatLens.duplicateMark'),
    rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
  });

  const refresh = coalesce(async () => {
    // Until the search has caught up, the marks stay where the edits have moved them.
    if (list.search?.isUpdating) return;
    for (const editor of vscode.window.visibleTextEditors) {
      const { document } = editor;
      const { version } = document;
      const copies = setting('workspace.markCopies') ? (await copiesInSearch(services, document)).filter(isCode) : [];
      if (document.version === version)
        editor.setDecorations(mark, merged(copies.map(({ copy }) => rangeOf(document, copy))));
    }
  });

  return [mark, list.onDidChange(refresh), vscode.window.onDidChangeVisibleTextEditors(refresh)];
}

/** A line that is drawn twice would be darker. */
function merged(ranges: vscode.Range[]): vscode.Range[] {
  const apart: vscode.Range[] = [];
  for (const range of ranges.sort((a, b) => a.start.compareTo(b.start))) {
    const overlaps = range.start.line <= (apart.at(-1)?.end.line ?? -1);
    apart.push(overlaps ? apart.pop()!.union(range) : range);
  }
  return apart;
}
