import * as vscode from 'vscode';
import { formatNumber } from '../../display/quantity';
import { REPEATS } from '../../domains/finding';
import { countIn } from '../../domains/label';
import type { ReportSummary } from '../../reports/described';
import { FILES_REPORT, type ReportId } from '../../worker/protocol';
import type { SearchOutcome } from '../files/file-list';
import { reportFailure } from '../messages';
import { Owner } from '../owner';
import { AfterPause } from '../scheduling';
import type { Services } from '../services';
import { fileNodes } from './file-nodes';
import { CopyNode, Node, RepeatNode, skippedNode } from './nodes';

const PAGE_SIZE = 100;
const MAX_REPEATS_OF_FILE = 1000;
const SHOW_MORE = '_repeatLens.showMore';

/** The nodes of the Repeats view, fetched from the worker a page at a time. */
export class RepeatsTree extends Owner implements vscode.TreeDataProvider<Node> {
  private readonly changed = this.own(new vscode.EventEmitter<void>());
  readonly onDidChangeTreeData = this.changed.event;
  /** How many nodes each list shows, where that is more than a page. */
  private readonly limits = new Map<string, number>();
  private readonly parents = new WeakMap<Node, Node | undefined>();
  /** The node of each finding that has been loaded since the last redraw, by its id. */
  private readonly loaded = new Map<string, RepeatNode>();
  private shown: { key: string; stamp: number | undefined } | undefined;
  /** Settles when the last call for the top nodes has been answered. */
  private loading: Promise<unknown> | undefined;
  /** Whether VS Code has yet to request the top nodes for the pending redraw. */
  private isRedrawDue = true;
  private readonly redrawLater = this.own(new AfterPause(() => Promise.resolve(this.redraw())));

  constructor(private readonly services: Services) {
    super();
    this.own(
      vscode.commands.registerCommand(SHOW_MORE, (list: string, limit: number) => {
        this.limits.set(list, limit);
        this.redraw();
      }),
    );
  }

  /**
   * Call it after each change. A redraw loses a click in progress, so it is skipped if VS Code has requested the nodes
   * since the change, or is about to. If copies have only moved, the redraw waits for a pause in typing.
   */
  async update(): Promise<ReportSummary | undefined> {
    const { loading } = this;
    await loading;
    const { summary, key } = await this.present();
    if (this.loading !== loading) return summary;
    if (this.shown?.key !== key) this.redraw();
    else if (this.shown.stamp !== summary?.stamp) this.redrawLater.ask();
    return summary;
  }

  getTreeItem(node: Node): vscode.TreeItem {
    return node;
  }

  getParent(node: Node): Node | undefined {
    return this.parents.get(node);
  }

  async getChildren(parent?: Node): Promise<Node[]> {
    try {
      const children = (await (parent ? parent.children?.() : this.load())) ?? [];
      if (!parent) this.loaded.clear();
      for (const child of children) {
        this.parents.set(child, parent);
        if (child instanceof RepeatNode) this.loaded.set(child.id, child);
      }
      return children;
    } catch (error) {
      reportFailure(error);
      return [];
    }
  }

  /** The node of a finding that has been loaded, or is in the main list or a leading section. Without an id, the first. */
  async nodeOf(report: ReportId, id?: number): Promise<RepeatNode | undefined> {
    const known = this.loaded.get(`${report}/${id}`);
    if (known) return known;
    const { summary } = await this.present();
    const leading = summary?.sections.filter(({ leads }) => leads) ?? [];
    for (const heading of [undefined, ...leading]) {
      const nodes = (await this.repeats(report, heading?.name ?? REPEATS, 0)).filter((it) => it instanceof RepeatNode);
      const node = nodes.find(({ repeat }) => id === undefined || repeat.id === id);
      if (!node) continue;
      this.parents.set(node, heading && this.sectionNode(report, heading));
      return node;
    }
    return undefined;
  }

  private redraw(): void {
    if (this.isRedrawDue) return;
    this.isRedrawDue = true;
    this.changed.fire();
  }

  /** The current report and its summary. `key` changes when the nodes change in more than their positions. */
  private async present(): Promise<{ report?: ReportId; summary?: ReportSummary; key: string }> {
    const { report, asShown: query } = this.services.list;
    const summary = report === undefined ? undefined : await this.services.engine.service.reportSummary(report, query);
    return { report, summary, key: JSON.stringify([summary?.serial, summary?.outdatedCopies, query]) };
  }

  private load(): Promise<Node[]> {
    this.isRedrawDue = false;
    this.redrawLater.dispose();
    const roots = this.roots();
    this.loading = Promise.allSettled([roots]);
    return roots;
  }

  private async roots(): Promise<Node[]> {
    const { list } = this.services;
    const { report, summary, key } = await this.present();
    this.shown = { key, stamp: summary?.stamp };
    if (report === undefined || !summary) return [];
    const sections = list.files ? await this.fileSections(list.files.outcome) : [];
    sections.push(...summary.sections.map((heading) => this.sectionNode(report, heading)));
    return [...sections, ...(await this.repeats(report, REPEATS, summary.repeats))];
  }

  private sectionNode(report: ReportId, heading: ReportSummary['sections'][0]): Node {
    const { name, title, icon, leads, count } = heading;
    const node = section(`${report}/${name}`, title, icon, countIn(heading, count), () =>
      this.repeats(report, name, count),
    );
    if (leads) node.collapsibleState = vscode.TreeItemCollapsibleState.Expanded;
    return node;
  }

  private async fileSections({ kind, skipped }: SearchOutcome): Promise<Node[]> {
    const { service } = this.services.engine;
    const { query } = this.services.list;
    const documents = kind === 'search' ? await service.reportDocuments(FILES_REPORT, query) : [];
    const repeatsIn = async (uri: string): Promise<Node[]> => {
      const repeats = await service.reportFindings(FILES_REPORT, REPEATS, { ...query, uri }, MAX_REPEATS_OF_FILE);
      return repeats.map((repeat) => new RepeatNode(FILES_REPORT, repeat, (node) => this.copies(node), uri));
    };
    const files = (): Promise<Node[]> => Promise.resolve(fileNodes(documents, '', repeatsIn));
    const left = (): Promise<Node[]> =>
      this.paged('skipped', skipped.length, (limit) =>
        Promise.resolve(skipped.slice(0, limit).map(({ uri, reason }, i) => skippedNode(`skipped/${i}`, uri, reason))),
      );
    return [
      ...(documents.length > 0 ? [section('files', 'Files', 'files', formatNumber(documents.length), files)] : []),
      ...(skipped.length > 0
        ? [section('skipped', 'Skipped', 'circle-slash', formatNumber(skipped.length), left)]
        : []),
    ];
  }

  private repeats(report: ReportId, part: string, count: number): Promise<Node[]> {
    const { engine, list } = this.services;
    return this.paged(`${report}/${part}`, count, async (limit) => {
      const repeats = await engine.service.reportFindings(report, part, list.asShown, limit);
      return repeats.map((repeat) => new RepeatNode(report, repeat, (node) => this.copies(node)));
    });
  }

  /** The copies, and then the repeats that lie inside them. */
  private async copies(parent: RepeatNode): Promise<Node[]> {
    const { report, repeat } = parent;
    const inner =
      repeat.innerCount > 0
        ? await this.services.engine.service.reportInnerFindings(report, repeat.id, this.services.list.query)
        : [];
    const outcome = this.services.list.files?.outcome;
    const withFile = report === FILES_REPORT && !(outcome?.onDisk && outcome.uris.length === 1);
    const copies = await this.paged(parent.id, repeat.count - repeat.omitted, async (limit) => {
      const copies = await this.services.engine.service.reportCopies(parent.report, parent.repeat.id, limit);
      return copies.map((copy, ordinal) => new CopyNode(parent, copy, ordinal, withFile));
    });
    return [
      ...copies,
      ...inner.map((finding) => new RepeatNode(report, finding, (node) => this.copies(node), parent.uri)),
    ];
  }

  private async paged(list: string, count: number, load: (limit: number) => Promise<Node[]>): Promise<Node[]> {
    const limit = this.limits.get(list) ?? PAGE_SIZE;
    const nodes = await load(limit);
    if (count <= limit) return nodes;
    const more = new Node(`${list}/more/${limit}`, 'Show more');
    more.description = `${formatNumber(count - limit)} left`;
    more.iconPath = new vscode.ThemeIcon('fold-down');
    more.command = { command: SHOW_MORE, title: 'Show More', arguments: [list, limit + PAGE_SIZE] };
    return [...nodes, more];
  }
}

function section(id: string, title: string, icon: string, count: string, children: () => Promise<Node[]>): Node {
  const node = new Node(id, title, children);
  node.description = count;
  node.iconPath = new vscode.ThemeIcon(icon);
  return node;
}
