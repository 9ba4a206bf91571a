import { Refusal } from '../../workspace/workspace';
import * as vscode from 'vscode';
import type { ListedCopy } from '../../reports/listing';
import { linesOf } from '../../reports/wording';
import { FILES_REPORT } from '../../worker/protocol';
import { rangeOf } from '../documents/offsets';
import { reveal, select, show } from '../documents/showing';
import { nameOf, openDocument, uriOf } from '../documents/uris';
import { selectAll } from '../highlights/navigation';
import { plain } from '../plain-text';
import type { Services } from '../services';
import { CopyNode, type EntryNode, entryNodeOf, rowCommand } from './nodes';

const MAX_PEEKED = 1000;
const GONE = 'That copy has been edited since it was found.';

export function registerEntryActions(services: Services): vscode.Disposable[] {
  const { engine, highlights, list, virtualTexts } = services;

  /** A row's copy as it is now, which may be edits ahead of the row. For an entry, the first that is not out of date. */
  async function currentCopy(row: EntryNode | CopyNode): Promise<ListedCopy> {
    const { report, entry } = entryNodeOf(row);
    const copies = await engine.service.reportCopies(
      report,
      entry.fingerprint,
      row instanceof CopyNode ? row.ordinal + 1 : MAX_PEEKED,
    );
    const copy = row instanceof CopyNode ? copies.at(row.ordinal) : copies.find(({ outdated }) => !outdated);
    if (!copy || copy.outdated) throw new Refusal(GONE);
    return copy;
  }

  /** Highlights an entry's copies, and shows the row's own. */
  async function open(row: EntryNode | CopyNode, preserveFocus: boolean): Promise<vscode.TextEditor> {
    const { report, entry } = entryNodeOf(row);
    const editor = await show(await openDocument((await currentCopy(row)).uri), preserveFocus);
    // Opening a file can bring a newer text than the one that was searched.
    const copy = await currentCopy(row);
    if (row instanceof CopyNode || entry.count === 1) select(editor, copy);
    else reveal(editor, rangeOf(editor.document, copy));
    if (!(row instanceof CopyNode) && entry.documentCount > 1) await revealInOtherEditors(row, editor);
    for (const { document } of vscode.window.visibleTextEditors) {
      if (document !== editor.document && !(report === FILES_REPORT && list.files?.has(document.uri))) continue;
      highlights.pin(document, () => ({
        kind: 'entry',
        lens: entry.options,
        report,
        fingerprint: entry.fingerprint,
      }));
    }
    return editor;
  }

  async function revealInOtherEditors({ report, entry }: EntryNode, shown: vscode.TextEditor): Promise<void> {
    const copies = await engine.service.reportCopies(report, entry.fingerprint, MAX_PEEKED);
    for (const editor of vscode.window.visibleTextEditors) {
      const copy = copies.find(({ uri, outdated }) => !outdated && uri === editor.document.uri.toString());
      if (copy && editor.document !== shown.document) reveal(editor, rangeOf(editor.document, copy));
    }
  }

  async function peek(row: EntryNode | CopyNode): Promise<void> {
    const { report, entry } = entryNodeOf(row);
    const { document } = await open(row, false);
    const copies = await engine.service.reportCopies(report, entry.fingerprint, MAX_PEEKED);
    const { line, column } = await currentCopy(row);
    const locations = copies.filter(({ outdated }) => !outdated).map(locationOf);
    await vscode.commands.executeCommand(
      'editor.action.peekLocations',
      document.uri,
      new vscode.Position(line, column),
      locations,
      'peek',
    );
  }

  /** Two selected copies, or else a copy and the first one, or else the first two. */
  async function diff(row: EntryNode | CopyNode, rows: (EntryNode | CopyNode)[]): Promise<void> {
    const parent = entryNodeOf(row);
    const chosen = rows.flatMap((it) => (it instanceof CopyNode && it.parent.id === parent.id ? it.ordinal : []));
    const ordinals = [...new Set([...chosen, 0, 1])].slice(0, 2).sort((a, b) => a - b);
    const [left, right] = await Promise.all(
      ordinals.map(async (ordinal) => {
        const found = await engine.service.reportText(parent.report, parent.entry.fingerprint, ordinal);
        if (!found || found.copy.outdated) throw new Refusal(GONE);
        const name = nameOf(uriOf(found.copy.uri));
        return { uri: virtualTexts.add(name, found.text), title: `${name} (${linesOf(found.copy).toLowerCase()})` };
      }),
    );
    await vscode.commands.executeCommand('vscode.diff', left.uri, right.uri, plain(`${left.title} ↔ ${right.title}`));
  }

  return [
    rowCommand('_repeatLens.open', (row) => open(row, true)),
    rowCommand('repeatLens.view.peekCopies', peek),
    rowCommand('repeatLens.view.diffCopies', diff),
    rowCommand('repeatLens.view.selectCopies', async (row) => selectAll(services, await open(row, false))),
  ];
}

export function locationOf({ uri, line, column, endLine, endColumn }: ListedCopy): vscode.Location {
  return new vscode.Location(uriOf(uri), new vscode.Range(line, column, endLine, endColumn));
}
