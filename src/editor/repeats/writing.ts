// What the editor does for a writer beyond the list: a mark under doubled words, and the project's allowed words.

import * as vscode from 'vscode';
import type { Heading } from '../../domains/label';
import { domainOf } from '../../domains/registry';
import { Refusal } from '../../workspace/workspace';
import { rangeOf } from '../documents/offsets';
import { uriOf } from '../documents/uris';
import { AfterPause, coalesce } from '../scheduling';
import type { Services } from '../services';
import { setting } from '../settings';
import { nodeCommand, repeatNodeOf } from './nodes';

const MAX_MARKS = 200;

const PAUSE_MS = 250;

export function registerWriting({ engine, lenses, list }: Services): vscode.Disposable[] {
  const mark = vscode.window.createTextEditorDecorationType({
    textDecoration: 'underline wavy var(--vscode-editorInfo-foreground)',
    overviewRulerColor: new vscode.ThemeColor('editorOverviewRuler.infoForeground'),
    overviewRulerLane: vscode.OverviewRulerLane.Right,
    rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
  });
  /** The section whose findings are underlined in a document, if there is one. */
  const markedSection = (document: vscode.TextDocument): [string, Heading] | undefined => {
    if (!setting('prose.markDoubledWords', document)) return undefined;
    const { sections } = domainOf(lenses.forList(document, list.optionsOf(document)));
    return Object.entries(sections).find(([, { underline }]) => underline);
  };

  const refresh = coalesce(async () => {
    const { document } = list.followed;
    if (!document) return;
    const [section, heading] = markedSection(document) ?? [];
    const copies =
      !section || list.documentReport === undefined
        ? []
        : await engine.ask(document, async (service, id) => {
            const findings = await service.reportFindings(id, section, list.bySaving, MAX_MARKS);
            return (
              await Promise.all(findings.map(({ fingerprint }) => service.reportCopies(id, fingerprint, MAX_MARKS)))
            ).flat();
          });
    const marks = copies.map((copy) => ({
      range: rangeOf(document, copy),
      hoverMessage: heading?.underline,
    }));
    for (const editor of vscode.window.visibleTextEditors)
      if (editor.document === document) editor.setDecorations(mark, marks);
  });

  // The editor moves the marks with the text, so asking for them again can wait until the typing pauses.
  const refreshLater = new AfterPause(() => Promise.resolve(refresh()), PAUSE_MS, PAUSE_MS);

  return [
    mark,
    refreshLater,
    list.keepWhile((document) => markedSection(document) !== undefined),
    list.onDidChange(() => refreshLater.ask()),
    vscode.window.onDidChangeVisibleTextEditors(refresh),
    nodeCommand('repeatLens.view.allow', async (node, nodes) => {
      const uri = uriOf(repeatNodeOf(node).repeat.first.uri);
      if (!vscode.workspace.workspaceFolders?.length)
        throw new Refusal('Open a folder first: allowed words are kept in its settings.');
      const phrases = nodes.map(repeatNodeOf).flatMap(({ repeat }) => repeat.phrases ?? []);
      const allowed = [...new Set([...setting('prose.allow', uri), ...phrases])].sort();
      const target = vscode.workspace.getWorkspaceFolder(uri)
        ? vscode.ConfigurationTarget.WorkspaceFolder
        : vscode.ConfigurationTarget.Workspace;
      await vscode.workspace.getConfiguration('repeatLens', uri).update('prose.allow', allowed, target);
      await list.files?.outcome.again({});
    }),
  ];
}
