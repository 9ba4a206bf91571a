import * as vscode from 'vscode';
import { REPEATS } from '../../domains/finding';
import { profileOfLens } from '../../domains/registry';
import type { ReportSummary } from '../../reports/described';
import { FILES_REPORT, type ReportId } from '../../worker/protocol';
import { command, setContextKey } from '../commands';
import { nameOf } from '../documents/uris';
import { lensLabel } from '../lens-choice';
import { inert, reportFailure } from '../messages';
import { coalesce } from '../scheduling';
import type { Services } from '../services';
import { setting } from '../settings';
import { documentHeadline, filesHeadline, filteredHeadline, occurrencesHeadline, unreadHeadline } from './headline';
import { RepeatNode } from './nodes';
import { RepeatsTree } from './tree';

const VIEW = 'repeatLens.repeats';
/** Takes a report and the id of a finding, or no id for the first. It selects that finding's node, and returns it. */
export const REVEAL_FINDING = '_repeatLens.revealFinding';

export function registerRepeatsView(services: Services): vscode.Disposable[] {
  const { engine, indexer, list, highlights } = services;
  const tree = new RepeatsTree(services);
  const view = vscode.window.createTreeView(VIEW, { treeDataProvider: tree, canSelectMany: true });

  async function headline(summary: ReportSummary | undefined): Promise<string | undefined> {
    const { files } = list;
    if (files) {
      if (!summary) return 'The results were lost when the worker stopped. Refresh to search again.';
      if (files.outcome.kind !== 'occurrences') return filesHeadline(files, summary);
      const findings = await engine.service.reportFindings(FILES_REPORT, REPEATS, list.query, Infinity);
      return occurrencesHeadline(
        files,
        findings.reduce((sum, { count }) => sum + count, 0),
        summary,
      );
    }
    const { document, unread } = list.followed;
    if (!document) return unread && unreadHeadline(unread);
    if (summary) return documentHeadline(nameOf(document.uri), summary);
    const { message, canStart } = indexer.whyNoIndex(document);
    return canStart ? `${message} Run Find Repeats, in the title bar, to start.` : message;
  }

  const refresh = coalesce(async () => {
    setContextKey('hasIgnored', list.ignored.all.length > 0);
    if (!view.visible) return;
    const summary = await tree.update();
    const message = await headline(summary);
    const lenses = summary?.parts.map(({ lens }) => lensLabel(lens)).join(' · ');
    const hasLevels = !!summary?.parts.some(({ lens }) => profileOfLens(lens).hasLevels);
    const level = hasLevels ? list.level : undefined;
    setContextKey('listsLog', hasLevels);
    view.message =
      message && inert((list.filter || level) && summary ? filteredHeadline(list.filter, level, summary) : message);
    view.title = lenses ? `Repeats (${lenses})` : 'Repeats';
  });

  async function revealFinding(report: ReportId, id?: number): Promise<RepeatNode | undefined> {
    await revealRepeatsView();
    const node = report === list.report ? await tree.nodeOf(report, id) : undefined;
    // A rebuild may have taken the node away meanwhile.
    if (node) await view.reveal(node, { expand: true }).then(undefined, () => {});
    return node;
  }

  if (setting('showOnStartup')) revealRepeatsView().catch(reportFailure);

  return [
    tree,
    view,
    vscode.commands.registerCommand(REVEAL_FINDING, revealFinding),
    list.keepWhile((document) => {
      const source = highlights.currentIn(document)?.();
      return (view.visible && !list.files) || (source?.kind === 'repeat' && source.report !== FILES_REPORT);
    }),
    list.onDidChange(refresh),
    list.onDidCloseFiles(() =>
      highlights.clear((source) => source.kind === 'repeat' && source.report === FILES_REPORT),
    ),
    view.onDidChangeSelection(({ selection }) => {
      // VS Code does not expand a node with a command on click. This fails harmlessly if the node has gone meanwhile.
      if (selection.length === 1 && selection[0] instanceof RepeatNode)
        view.reveal(selection[0], { select: false, expand: true }).then(undefined, () => {});
    }),
    view.onDidChangeVisibility(() => {
      indexer.update();
      refresh();
    }),
    command('view.refresh', {}, async () => {
      if (list.files) await list.files.outcome.again({});
      else if (list.followed.unread) await vscode.commands.executeCommand('repeatLens.findRepeats');
      else if (list.followed.document) indexer.allow(list.followed.document);
    }),
    command('view.showSearch', {}, () => list.showSearch()),
    command('view.closeFiles', {}, () => list.showFiles(undefined)),
  ];
}

export async function revealRepeatsView(): Promise<void> {
  await vscode.commands.executeCommand(`${VIEW}.focus`, { preserveFocus: true });
}
