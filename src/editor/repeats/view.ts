import * as vscode from 'vscode';
import type { Repeat } from '../../core/results';
import { FILES_REPORT, type ReportSummary } from '../../worker/protocol';
import { coalesce } from '../coalesce';
import { command, LENS_ARGUMENTS, wholeNumber } from '../commands';
import { nameOf, requireEditor } from '../documents';
import { whyNoIndex } from '../followed-document';
import { lensLabel } from '../lens-choice';
import { plain } from '../plain-text';
import type { Services } from '../services';
import { documentHeadline, filesHeadline } from './headline';
import { EntryNode } from './nodes';
import { RepeatsTree } from './tree';

const VIEW = 'repeatLens.repeats';

/** How many repeats a command returns unless it is told. The view has them all. */
export const DEFAULT_LIMIT = 1000;

export function registerRepeatsView(services: Services): vscode.Disposable[] {
  const { engine, indexer, list, highlights } = services;
  const tree = new RepeatsTree(services);
  const view = vscode.window.createTreeView(VIEW, { treeDataProvider: tree, canSelectMany: true });

  async function heading(summary: ReportSummary | undefined): Promise<{ message?: string; description?: string }> {
    const { followed } = list;
    if (list.files) {
      if (!summary) return { message: 'The results were lost when the worker stopped. Refresh to search again.' };
      const { documents } = await engine.service.reportDocuments(FILES_REPORT, 2);
      return {
        message: filesHeadline(list.files.outcome, summary, documents),
        description: summary.parts.map(({ lens }) => lensLabel(lens)).join(' · '),
      };
    }
    if (!followed.document) return {};
    if (summary)
      return {
        message: documentHeadline(nameOf(followed.document.uri), summary),
        description: lensLabel(summary.parts[0].lens),
      };
    const { message, canStart } = whyNoIndex(followed.document, indexer.stateOf(followed.document));
    return { message: canStart ? `${message} Run Find Repeats, in the title bar, to start.` : message };
  }

  let shown: string | undefined;
  const refresh = coalesce(async () => {
    void vscode.commands.executeCommand('setContext', 'repeatLens.hasIgnored', list.ignored.all.length > 0);
    if (!view.visible) return;
    const { report, query } = list;
    const summary = report === undefined ? undefined : await engine.service.reportSummary(report, query);
    const { message, description } = await heading(summary);
    view.message = message && plain(message);
    view.title = description ? `Repeats (${description})` : 'Repeats';
    // A refresh loses a click that is under way, so there is none without a reason.
    const contents = JSON.stringify([summary?.stamp, query]);
    if (contents !== shown) tree.refresh();
    shown = contents;
  });

  const entries = { ...LENS_ARGUMENTS, minLength: wholeNumber(1), limit: wholeNumber(0) };
  return [
    tree,
    view,
    list.keepWhile((document) => {
      const source = highlights.pinOf(document)?.();
      return (view.visible && !list.files) || (source?.kind === 'entry' && source.report !== FILES_REPORT);
    }),
    list.onDidChange(refresh),
    view.onDidChangeSelection(({ selection }) => {
      // A row with a command does not expand when it is clicked. If it has gone meanwhile, there is nothing to do.
      if (selection.length === 1 && selection[0] instanceof EntryNode)
        view.reveal(selection[0], { select: false, expand: true }).then(undefined, () => {});
    }),
    view.onDidChangeVisibility(() => {
      indexer.update();
      refresh();
    }),
    command('findRepeats', entries, async ({ limit = DEFAULT_LIMIT, ...options }): Promise<Repeat[]> => {
      const { document } = await requireEditor();
      list.showFiles(undefined);
      list.followed.follow(document);
      list.setOptions(document, options);
      await revealRepeatsView();
      const query = { ...list.query, order: 'saving' } as const;
      return indexer.answer(
        document,
        (service, id) => service.reportRepeats(id, query, limit),
        list.reportNeed(document),
      );
    }),
    command('view.refresh', {}, async () => {
      if (list.files) await list.files.outcome.again({});
      else if (list.followed.document) indexer.allow(list.followed.document);
    }),
    command('view.closeFiles', {}, () => list.showFiles(undefined)),
  ];
}

export async function revealRepeatsView(): Promise<void> {
  await vscode.commands.executeCommand(`${VIEW}.focus`, { preserveFocus: true });
}
