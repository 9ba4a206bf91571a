import * as vscode from 'vscode';
import type { DescribedCopy } from '../../reports/described';
import { linesOf } from '../../reports/wording';
import { FILES_REPORT, type ReportId } from '../../worker/protocol';
import { uncompressedName } from '../../workspace/large-files';
import { Refusal } from '../../workspace/workspace';
import { isLargeFile } from '../documents/large-file';
import { rangeOf } from '../documents/offsets';
import { reveal, select, show } from '../documents/showing';
import { nameOf, openDocument, uriOf } from '../documents/uris';
import { goToCopyOnDisk } from '../files/large-files';
import { selectAll } from '../highlights/navigation';
import { reportFailure } from '../messages';
import type { Services } from '../services';
import { CopyNode, nodeCommand, type RepeatNode, repeatNodeOf } from './nodes';

const MAX_PEEKED = 1000;
const GONE = 'That copy has been edited since it was found.';

export function registerNodeActions(services: Services): vscode.Disposable[] {
  const { engine, highlights, list, virtualTexts } = services;

  /** A node's copy, at its position after any edits. For a repeat's node, its first copy that is not out of date. */
  async function currentCopy(node: RepeatNode | CopyNode): Promise<DescribedCopy> {
    const { report, repeat } = repeatNodeOf(node);
    const copies = await engine.service.reportCopies(
      report,
      repeat.id,
      node instanceof CopyNode ? node.ordinal + 1 : MAX_PEEKED,
    );
    const intact = copies.filter(({ outdated }) => !outdated);
    const copy =
      node instanceof CopyNode ? copies.at(node.ordinal) : (intact.find(({ uri }) => uri === node.uri) ?? intact.at(0));
    if (!copy || copy.outdated) throw new Refusal(GONE);
    return copy;
  }

  /** Highlights a repeat's copies, and shows the node's own. */
  async function open(node: RepeatNode | CopyNode, preserveFocus: boolean): Promise<vscode.TextEditor> {
    const { report, repeat } = repeatNodeOf(node);
    const document = await openDocument((await currentCopy(node)).uri);
    const editor = await list.whileNavigating(() => show(document, preserveFocus));
    // Opening a file can bring a newer text than the one that was searched.
    const copy = await currentCopy(node);
    if (node instanceof CopyNode || repeat.count === 1) select(editor, copy);
    else reveal(editor, rangeOf(editor.document, copy));
    if (!(node instanceof CopyNode) && repeat.documentCount > 1) await revealInOtherEditors(node, editor);
    for (const { document } of vscode.window.visibleTextEditors) {
      if (document !== editor.document && !(report === FILES_REPORT && list.files?.has(document.uri))) continue;
      highlights.set(document, () => ({
        kind: 'repeat',
        lens: repeat.lens,
        report,
        fingerprint: repeat.id,
      }));
    }
    return editor;
  }

  async function revealInOtherEditors({ report, repeat }: RepeatNode, shown: vscode.TextEditor): Promise<void> {
    const copies = await engine.service.reportCopies(report, repeat.id, MAX_PEEKED);
    for (const editor of vscode.window.visibleTextEditors) {
      const copy = copies.find(({ uri, outdated }) => !outdated && uri === editor.document.uri.toString());
      if (copy && editor.document !== shown.document) reveal(editor, rangeOf(editor.document, copy));
    }
  }

  async function peek(node: RepeatNode | CopyNode): Promise<void> {
    const { report, repeat } = repeatNodeOf(node);
    const { document } = await open(node, false);
    const copies = await engine.service.reportCopies(report, repeat.id, MAX_PEEKED);
    const { line, column } = await currentCopy(node);
    const locations = copies.filter(({ outdated }) => !outdated).map(locationOf);
    await vscode.commands.executeCommand(
      'editor.action.peekLocations',
      document.uri,
      new vscode.Position(line, column),
      locations,
      'peek',
    );
  }

  /** Two selected copies, or else a copy and the reference, or else the reference and the first other copy. */
  function diff(node: RepeatNode | CopyNode, nodes: (RepeatNode | CopyNode)[]): Promise<void> {
    const { id, report, repeat } = repeatNodeOf(node);
    const chosen = nodes.flatMap((it) => (it instanceof CopyNode && it.parent.id === id ? it.ordinal : []));
    const ordinals = [...new Set([...chosen, repeat.reference, 0, 1])].slice(0, 2);
    const rank = (ordinal: number): number => (ordinal === repeat.reference ? -1 : ordinal);
    return sideBySide(
      report,
      repeat.id,
      ordinals.sort((a, b) => rank(a) - rank(b)),
    );
  }

  async function sideBySide(report: ReportId, fingerprint: number, ordinals: number[]): Promise<void> {
    const sides = ordinals.map(async (ordinal) => {
      const found = await engine.service.reportText(report, fingerprint, ordinal);
      if (!found || found.copy.outdated) throw new Refusal(GONE);
      return {
        name: uncompressedName(nameOf(uriOf(found.copy.uri))),
        place: linesOf(found.copy).toLowerCase(),
        text: found.text,
      };
    });
    await virtualTexts.showDiff(await Promise.all(sides));
  }

  async function goToNode(node: RepeatNode | CopyNode): Promise<unknown> {
    const copy = await currentCopy(node);
    if (!list.files?.outcome.onDisk && !(list.files && (await isLargeFile(uriOf(copy.uri))))) return open(node, true);

    return goToCopyOnDisk(services, copy, true);
  }

  return [
    vscode.commands.registerCommand(
      '_repeatLens.sideBySide',
      (report: ReportId, fingerprint: number, ordinals: number[]) =>
        sideBySide(report, fingerprint, ordinals).catch(reportFailure),
    ),
    nodeCommand('_repeatLens.open', goToNode),
    nodeCommand('repeatLens.view.peekCopies', peek),
    nodeCommand('repeatLens.view.diffCopies', diff),
    nodeCommand('repeatLens.view.selectCopies', async (node) => selectAll(services, await open(node, false))),
  ];
}

export function locationOf({ uri, line, column, endLine, endColumn }: DescribedCopy): vscode.Location {
  return new vscode.Location(uriOf(uri), new vscode.Range(line, column, endLine, endColumn));
}
