import * as vscode from 'vscode';
import { formatNumber, likeness, quantity } from '../../display/quantity';
import { preview } from '../../display/user-text';
import { EXACT } from '../../domains/registry';
import type { Tolerance } from '../../engine/alignment/search';
import { Refusal } from '../../workspace/workspace';
import { setContextKey } from '../commands';
import { currentEditor } from '../documents/current-editor';
import { spanOf } from '../documents/offsets';
import { select, show } from '../documents/showing';
import { lensLabel } from '../lens-choice';
import { inert, reportFailure } from '../messages';
import { Turns } from '../scheduling';
import type { Services } from '../services';
import { type Pin, sourceOfPin } from './pins';

const VIEW = 'repeatLens.pins';
const LABEL_WIDTH = 100;

class PinNode extends vscode.TreeItem {
  constructor(
    readonly document: vscode.TextDocument,
    readonly pin: Pin,
    count: number | undefined,
  ) {
    const { pattern, lens, tolerance, colour } = pin;
    const shown = preview(pattern, LABEL_WIDTH);
    super(inert(`${count === undefined ? '…' : formatNumber(count)}× ${shown}`));
    const how = [lens.lens !== EXACT.lens && lensLabel(lens), tolerance && toleranceLabel(tolerance)]
      .filter(Boolean)
      .join(' · ');
    const occurrences = count === undefined ? 'counting' : quantity(count, 'occurrence');
    this.id = `${document.uri.toString()}/${colour}`;
    this.description = how;
    this.tooltip = inert([shown, occurrences, how].filter(Boolean).join('\n'));
    this.accessibilityInformation = { label: inert(`${shown}, ${occurrences}`) };
    this.iconPath = new vscode.ThemeIcon('circle-large-filled', new vscode.ThemeColor(`repeatLens.pin${colour}Border`));
    this.command = { command: 'repeatLens.pins.next', title: 'Go to Next Occurrence', arguments: [this] };
  }
}

/** The list of the current document's pins. It is there only while the document has one. */
export function registerPinsView({ highlights, indexer, pins }: Services): vscode.Disposable[] {
  const changed = new vscode.EventEmitter<void>();
  const turns = new Turns();
  let nodes: PinNode[] = [];

  function update(): void {
    const document = currentEditor()?.document;
    const next = document
      ? pins.of(document.uri).map((pin) => new PinNode(document, pin, highlights.countOf(pin)))
      : [];
    setContextKey('hasPins', next.length > 0);
    // A redraw loses a click that is under way, so there is none unless something reads differently.
    const isSame = ({ document, pin, label }: PinNode, i: number): boolean =>
      document === nodes[i].document && pin === nodes[i].pin && label === nodes[i].label;
    if (next.length === nodes.length && next.every(isSame)) return;
    nodes = next;
    changed.fire();
  }

  async function step({ document, pin }: PinNode, direction: 1 | -1): Promise<void> {
    const editor = await show(document, true);
    const span = await indexer.answer(document, (service, id) =>
      service.neighbour(id, sourceOfPin(pin), spanOf(document, editor.selection), direction),
    );
    if (!span) throw new Refusal('The pinned text has no occurrences.');
    select(editor, span);
  }

  const view = vscode.window.createTreeView(VIEW, {
    treeDataProvider: {
      onDidChangeTreeData: changed.event,
      getChildren: () => nodes,
      getTreeItem: (node: PinNode) => node,
    },
  });
  /** A key binding passes no node, and means the selected one. */
  const pinCommand = (name: string, run: (node: PinNode) => Promise<void>): vscode.Disposable =>
    vscode.commands.registerCommand(`${VIEW}.${name}`, async (node: unknown = view.selection.at(0)) => {
      if (node instanceof PinNode) await turns.take(() => run(node)).catch(reportFailure);
    });

  update();
  return [
    changed,
    view,
    pins.onDidChange(update),
    highlights.onDidChange(update),
    pinCommand('next', (node) => step(node, 1)),
    pinCommand('previous', (node) => step(node, -1)),
    pinCommand('remove', ({ document, pin }) => pins.remove(document.uri, pin.colour)),
  ];
}

export async function revealPinsView(): Promise<void> {
  await vscode.commands.executeCommand(`${VIEW}.focus`, { preserveFocus: true });
}

function toleranceLabel({ mismatches, similarity = 1 }: Tolerance): string | false {
  if (mismatches) return mismatches === 1 ? '1 mismatch' : `${mismatches} mismatches`;
  return similarity < 1 && likeness(similarity);
}
