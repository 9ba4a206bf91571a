import * as vscode from 'vscode';
import { formatNumber, likeness } from '../../display/quantity';
import { sparkline } from '../../display/timeline';
import { preview, truncate } from '../../display/user-text';
import { domainOf } from '../../domains/registry';
import type { DescribedCopy, DescribedFinding } from '../../reports/described';
import { codeBlock, codeSpan } from '../../reports/formats/markdown';
import { basesOf, linesOf, placeOf } from '../../reports/wording';
import type { ReportId } from '../../worker/protocol';
import { nameOf } from '../documents/uris';
import { timelineIcon } from '../logs/timeline-icon';
import { inert, reportFailure } from '../messages';

const LABEL_WIDTH = 100;
/** How much of the line before a copy is shown, so that the copy itself stays in sight in a narrow view. */
const CONTEXT_WIDTH = 12;
/** A record name longer than this would push the base positions out of sight, so it is shown after them. */
const RECORD_WIDTH = 12;
const TOOLTIP_LINES = 15;

const { Collapsed, None } = vscode.TreeItemCollapsibleState;

/** A node of the Repeats view. Its `id` is the same after a rebuild, so that it stays expanded and selected. */
export class Node extends vscode.TreeItem {
  constructor(
    override readonly id: string,
    label: string,
    readonly children?: () => Promise<Node[]>,
  ) {
    super(inert(label), children ? Collapsed : None);
  }
}

export class RepeatNode extends Node {
  constructor(
    readonly report: ReportId,
    readonly repeat: DescribedFinding,
    copies: (node: RepeatNode) => Promise<Node[]>,
    /** The file that it is listed under, in Files. */
    readonly uri?: string,
  ) {
    const single = repeat.count === 1;
    // A narrow view cuts a row's description first, so the count starts the label.
    const times = `${formatNumber(repeat.count)}×`;
    const title = preview(repeat.title, LABEL_WIDTH);
    const label = repeat.brief.includes(times) ? `${times} ${title}` : title;
    super(`${uri ?? report}/${repeat.id}`, label, single ? undefined : () => copies(this));
    const brief = repeat.brief.filter((part) => part !== times);
    this.description = inert([...brief, ...(single ? [placeOf(repeat.first)] : [])].join(' · '));
    if (repeat.timeline) this.iconPath = timelineIcon(repeat.timeline, repeat.ownLevel ?? 'info');
    const excerpt = repeat.text.split(/\r?\n/, TOOLTIP_LINES).join('\n');
    const facts = [
      repeat.hasTitle && repeat.title,
      repeat.note,
      repeat.timeline && sparkline(repeat.timeline),
      ...(repeat.facts ?? []),
    ].filter((fact) => typeof fact === 'string');
    this.tooltip = new vscode.MarkdownString(
      [`**${repeat.size}**`, ...facts.map((fact) => codeSpan(inert(fact))), codeBlock(inert(excerpt))].join('\n\n'),
    );
    this.accessibilityInformation = {
      label: inert([repeat.title, repeat.size, repeat.ownLevel].filter(Boolean).join(', ')),
    };
    this.contextValue = `${single ? 'single' : 'repeat'}${repeat.phrases ? '.prose' : repeat.level ? '.log' : ''}`;
    this.command = { command: '_repeatLens.open', title: 'Highlight', arguments: [this] };
  }
}

export function skippedNode(id: string, uri: vscode.Uri, description: string): Node {
  const node = new Node(id, nameOf(uri));
  const path = vscode.workspace.asRelativePath(uri);
  node.description = inert(path.includes('/') ? `${description} · ${folderOf(path)}` : description);
  node.tooltip = inert(`${path}: ${description}`);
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
    super(`${parent.id}/${ordinal}`, '');
    const { similarity, reference } = parent.repeat;
    const alike =
      similarity === 1 ? '' : ordinal === reference && copy.similarity === 1 ? 'reference' : likeness(copy.similarity);
    const file = withFile ? copy.name.slice(copy.name.lastIndexOf('/') + 1) : '';
    // A copy in a sequence is labelled with its position, which tells a reader more than its bases do.
    const { locus } = copy;
    const recordAside = locus && locus.record.length > RECORD_WIDTH ? locus.record : '';
    const place = locus ? recordAside : file ? `${file}:${copy.line + 1}` : linesOf(copy).toLowerCase();
    const own = domainOf(parent.repeat.lens).labelOfCopy?.(parent.repeat.title, copy.text);
    const state = copy.outdated ? 'out of date' : alike;
    const startsWithFile = file !== '' && !locus && own === undefined;
    if (locus) this.label = inert(recordAside ? basesOf(locus) : placeOf(copy));
    else
      this.label = startsWithFile
        ? inert(place)
        : own === undefined
          ? inContext(copy)
          : inert(preview(own, LABEL_WIDTH));
    this.description = inert(
      [!startsWithFile && (place || file), state, file && folderOf(copy.name)].filter(Boolean).join(' · '),
    );
    this.tooltip = inert([`${copy.name}: ${placeOf(copy)}`, alike].filter(Boolean).join(', '));
    this.accessibilityInformation = { label: inert(`${preview(copy.text, LABEL_WIDTH)}, ${this.tooltip}`) };
    if (copy.outdated) this.iconPath = new vscode.ThemeIcon('warning');
    else if (copy.locus) this.iconPath = new vscode.ThemeIcon(copy.locus.strand === '-' ? 'arrow-left' : 'arrow-right');
    this.contextValue = 'copy';
    this.command = { command: '_repeatLens.open', title: 'Go to Copy', arguments: [this] };
  }
}

/** A copy's first line, with some leading context. A copy within a line is highlighted, as in the Search view. */
function inContext({ before, text, after, line, endLine }: DescribedCopy): vscode.TreeItemLabel {
  const tidy = (part: string): string => inert(part.replace(/[\s\p{Cc}]+/gu, ' '));
  const lead = tidy(before).trimStart();
  const start =
    lead.length > CONTEXT_WIDTH ? `…${lead.slice(-CONTEXT_WIDTH).replace(/^\S* |^[\udc00-\udfff]/, '')}` : lead;
  const isWhole = !lead && (line < endLine || !after.trim());
  const own = inert(preview(isWhole ? text.replace(/\n[^]*/, '') : text, LABEL_WIDTH));
  if (isWhole) return { label: own };
  return {
    label: inert(start + own + tidy(truncate(after, CONTEXT_WIDTH))),
    highlights: [[start.length, start.length + own.length]],
  };
}

/**
 * A command of the view's nodes. `run` gets the node that was clicked, and the selected nodes if that is one of them.
 */
export function nodeCommand(
  id: string,
  run: (node: RepeatNode | CopyNode, nodes: (RepeatNode | CopyNode)[]) => Promise<unknown>,
): vscode.Disposable {
  const isOurs = (node: unknown): node is RepeatNode | CopyNode =>
    node instanceof RepeatNode || node instanceof CopyNode;
  return vscode.commands.registerCommand(id, async (node: unknown, nodes: unknown) => {
    if (isOurs(node)) await run(node, Array.isArray(nodes) ? nodes.filter(isOurs) : [node]).catch(reportFailure);
  });
}

export function repeatNodeOf(node: RepeatNode | CopyNode): RepeatNode {
  return node instanceof CopyNode ? node.parent : node;
}
