import * as vscode from 'vscode';
import type { Repeat } from '../../core/results';
import { coalesce } from '../coalesce';
import { command, LENS_ARGUMENTS, wholeNumber } from '../commands';
import { nameOf, requireEditor } from '../documents';
import { whyNoIndex } from '../followed-document';
import { lensLabel } from '../lens-choice';
import { plain } from '../plain-text';
import type { Services } from '../services';
import { documentHeadline } from './headline';
import { RepeatsTree } from './tree';

const VIEW = 'repeatLens.repeats';

/** How many repeats a command returns unless it is told. The view has them all. */
export const DEFAULT_LIMIT = 1000;

export function registerRepeatsView(services: Services): vscode.Disposable[] {
  const { engine, indexer, list, highlights } = services;
  const tree = new RepeatsTree(services);
  const view = vscode.window.createTreeView(VIEW, { treeDataProvider: tree, canSelectMany: true });

  async function heading(): Promise<{ message?: string; description?: string }> {
    const { report, followed } = list;
    const summary = report === undefined ? undefined : await engine.service.reportSummary(report, list.query);
    if (!followed.document) return {};
    if (summary)
      return {
        message: documentHeadline(nameOf(followed.document.uri), summary),
        description: lensLabel(summary.parts[0].lens),
      };
    const { message, canStart } = whyNoIndex(followed.document, indexer.stateOf(followed.document));
    return { message: canStart ? `${message} Run Find Repeats, in the title bar, to start.` : message };
  }

  const refresh = coalesce(async () => {
    void vscode.commands.executeCommand('setContext', 'repeatLens.hasIgnored', list.ignored.all.length > 0);
    if (!view.visible) return;
    const { message, description } = await heading();
    view.message = message && plain(message);
    view.description = description;
    tree.refresh();
  });

  const entries = { ...LENS_ARGUMENTS, minLength: wholeNumber(1), limit: wholeNumber(0) };
  return [
    tree,
    view,
    list.keepWhile((document) => view.visible || highlights.pinOf(document)?.().kind === 'entry'),
    list.onDidChange(refresh),
    view.onDidChangeVisibility(() => {
      indexer.update();
      refresh();
    }),
    command('findRepeats', entries, async ({ limit = DEFAULT_LIMIT, ...options }): Promise<Repeat[]> => {
      const { document } = await requireEditor();
      list.followed.follow(document);
      list.setOptions(document, options);
      await revealRepeatsView();
      const query = { ...list.query, order: 'saving' } as const;
      return indexer.answer(
        document,
        (service, id) => service.reportRepeats(id, query, limit),
        list.reportOf(document),
      );
    }),
    command('view.refresh', {}, () => list.followed.document && indexer.allow(list.followed.document)),
  ];
}

export async function revealRepeatsView(): Promise<void> {
  await vscode.commands.executeCommand(`${VIEW}.focus`, { preserveFocus: true });
}
