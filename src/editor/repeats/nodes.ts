import * as vscode from 'vscode';
import { formatNumber, quantity } from '../../display/quantity';
import { LENSES } from '../../lenses/registry';
import type { DescribedCopy, DescribedRepeat } from '../../reports/described';
import { codeBlock } from '../../reports/formats/markdown';
import { linesOf, placeOf, previewOf, sizeOf } from '../../reports/wording';
import type { ReportId } from '../../worker/protocol';
import { nameOf } from '../documents/uris';
import { reportFailure, plain } from '../messages';

const LABEL_WIDTH = 80;
const PHRASE_WIDTH = 48;
const TOOLTIP_LINES = 15;

const { Collapsed, None } = vscode.TreeItemCollapsibleState;

/** A row of the Repeats view. Its `id` is the same after a rebuild, so that it stays expanded and selected. */
export class Node extends vscode.TreeItem {
  constructor(
    override readonly id: string,
    label: string,
    readonly children?: () => Promise<Node[]>,
  ) {
    super(plain(label), children ? Collapsed : None);
  }
}

export class RepeatNode extends Node {
  constructor(
    readonly report: ReportId,
    readonly repeat: DescribedRepeat,
    copies: (node: RepeatNode) => Promise<Node[]>,
  ) {
    const single = repeat.count === 1;
    const [label, description] = titleOf(repeat);
    super(`${report}/${repeat.fingerprint}`, label, single ? undefined : () => copies(this));
    this.description = plain(single ? `${description} · ${placeOf(repeat.first)}` : description);
    const excerpt = repeat.text.split(/\r?\n/, TOOLTIP_LINES).join('\n');
    this.tooltip = new vscode.MarkdownString(`**${sizeOf(repeat)}**\n\n${codeBlock(plain(excerpt))}`);
    this.accessibilityInformation = { label: plain(`${previewOf(repeat, LABEL_WIDTH)}, ${sizeOf(repeat)}`) };
    this.contextValue = single ? 'single' : 'repeat';
    this.command = { command: '_repeatLens.open', title: 'Highlight', arguments: [this] };
  }
}

/** A phrase is short enough to lead its row. A block would push its size out of sight, so there the size leads. */
function titleOf(repeat: DescribedRepeat): [label: string, description: string] {
  const times = repeat.count > 1 ? `${formatNumber(repeat.count)} × ` : '';
  const size = quantity(repeat.length, LENSES[repeat.lens].unit);
  const text = previewOf(repeat, LABEL_WIDTH);
  const files = repeat.documentCount > 1 ? ` in ${quantity(repeat.documentCount, 'file')}` : '';
  if (repeat.period) return [times + previewOf(repeat, PHRASE_WIDTH), `${size}, period ${formatNumber(repeat.period)}`];
  return repeat.lens === 'words' && !files
    ? [times + previewOf(repeat, PHRASE_WIDTH), size]
    : [times + size + files, text];
}

export function fileNode(id: string, uri: vscode.Uri, description: string): Node {
  const node = new Node(id, nameOf(uri));
  const path = vscode.workspace.asRelativePath(uri);
  node.description = plain(path.includes('/') ? `${description} · ${folderOf(path)}` : description);
  node.tooltip = plain(`${path}: ${description}`);
  node.resourceUri = uri;
  node.iconPath = vscode.ThemeIcon.File;
  node.command = { command: 'vscode.open', title: 'Open', arguments: [uri] };
  return node;
}

function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

export class CopyNode extends Node {
  constructor(
    readonly parent: RepeatNode,
    readonly copy: DescribedCopy,
    readonly ordinal: number,
    withFile: boolean,
  ) {
    super(`${parent.id}/${ordinal}`, withFile ? copy.name.slice(copy.name.lastIndexOf('/') + 1) : placeOf(copy));
    const place = withFile
      ? [placeOf(copy), folderOf(copy.name)].filter(Boolean).join(' · ')
      : copy.locus
        ? linesOf(copy)
        : copy.line === copy.endLine && copy.column > 0
          ? `column ${copy.column + 1}`
          : '';
    this.description = copy.outdated ? 'out of date' : plain(place);
    this.tooltip = plain(`${copy.name}: ${placeOf(copy)}`);
    this.iconPath = new vscode.ThemeIcon(
      copy.outdated ? 'warning' : copy.locus?.strand === '-' ? 'arrow-left' : 'arrow-right',
    );
    this.contextValue = 'copy';
    this.command = { command: '_repeatLens.open', title: 'Go to Copy', arguments: [this] };
  }
}

/** A command of the view's rows. `run` gets the row that was clicked, and the selected rows if that is one of them. */
export function rowCommand(
  id: string,
  run: (row: RepeatNode | CopyNode, rows: (RepeatNode | CopyNode)[]) => Promise<unknown>,
): vscode.Disposable {
  const isRow = (node: unknown): node is RepeatNode | CopyNode =>
    node instanceof RepeatNode || node instanceof CopyNode;
  return vscode.commands.registerCommand(id, async (row: unknown, rows: unknown) => {
    if (isRow(row)) await run(row, Array.isArray(rows) ? rows.filter(isRow) : [row]).catch(reportFailure);
  });
}

export function repeatNodeOf(row: RepeatNode | CopyNode): RepeatNode {
  return row instanceof CopyNode ? row.parent : row;
}
