// What the editor does for a writer beyond the list: a mark under doubled words, and the project's allowed words.

import * as vscode from 'vscode';
import { Refusal } from '../../workspace/workspace';
import { rangeOf } from '../documents/offsets';
import { uriOf } from '../documents/uris';
import { coalesce } from '../scheduling';
import type { Services } from '../services';
import { setting } from '../settings';
import { repeatNodeOf, rowCommand } from './nodes';

const MAX_MARKS = 200;

export function registerWriting({ engine, lenses, list }: Services): vscode.Disposable[] {
  const mark = vscode.window.createTextEditorDecorationType({
    textDecoration: 'underline wavy var(--vscode-editorInfo-foreground)',
    overviewRulerColor: new vscode.ThemeColor('editorOverviewRuler.infoForeground'),
    overviewRulerLane: vscode.OverviewRulerLane.Right,
    rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
  });
  const isMarked = (document: vscode.TextDocument): boolean =>
    setting('prose.markDoubledWords', document) && lenses.forList(document, list.optionsOf(document)).lens === 'prose';

  const refresh = coalesce(async () => {
    const { document } = list.followed;
    if (!document) return;
    const copies =
      !isMarked(document) || list.documentReport === undefined
        ? []
        : await engine.ask(document, async (service, id) => {
            const rows = await service.reportRows(id, 'tandems', list.bySaving, MAX_MARKS);
            return (
              await Promise.all(rows.map(({ fingerprint }) => service.reportCopies(id, fingerprint, MAX_MARKS)))
            ).flat();
          });
    const marks = copies.map((copy) => ({
      range: rangeOf(document, copy),
      hoverMessage: 'Repeat Lens: this is written twice.',
    }));
    for (const editor of vscode.window.visibleTextEditors)
      if (editor.document === document) editor.setDecorations(mark, marks);
  });

  return [
    mark,
    list.keepWhile(isMarked),
    list.onDidChange(refresh),
    vscode.window.onDidChangeVisibleTextEditors(refresh),
    rowCommand('repeatLens.view.allow', async (row, rows) => {
      const uri = uriOf(repeatNodeOf(row).repeat.first.uri);
      if (!vscode.workspace.workspaceFolders?.length)
        throw new Refusal('Open a folder first: allowed words are kept in its settings.');
      const phrases = rows
        .map(repeatNodeOf)
        .flatMap(({ repeat }) =>
          repeat.section === 'echoes' ? repeat.title.split(', ') : repeat.title.replace(/…$/, ''),
        );
      const allowed = [...new Set([...setting('prose.allow', uri), ...phrases])].sort();
      const target = vscode.workspace.getWorkspaceFolder(uri)
        ? vscode.ConfigurationTarget.WorkspaceFolder
        : vscode.ConfigurationTarget.Workspace;
      await vscode.workspace.getConfiguration('repeatLens', uri).update('prose.allow', allowed, target);
      await list.files?.outcome.again({});
    }),
  ];
}
