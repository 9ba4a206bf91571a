// Hide This Message and Show Only These. They open the remaining lines of a log as a read-only document, in which each
// line starts with its number in the log, as a link.

import * as vscode from 'vscode';
import { formatNumber, quantity } from '../../display/quantity';
import { FILES_REPORT, type FilteredLines, type LineFilter, type ReportId } from '../../worker/protocol';
import { uncompressedName } from '../../workspace/large-files';
import { Refusal } from '../../workspace/workspace';
import { isLargeFile } from '../documents/large-file';
import { nameOf, uriOf } from '../documents/uris';
import { goToCopyOnDisk, onDisk, withDiskProgress } from '../files/large-files';
import { reportFailure } from '../messages';
import { Owner } from '../owner';
import { type CopyNode, nodeCommand, type RepeatNode, repeatNodeOf } from '../repeats/nodes';
import type { Services } from '../services';

const SCHEME = 'repeat-lens-lines';
const GO_TO_LINE = '_repeatLens.goToLogLine';
/** The lines of the document before the first line of the log. */
const HEAD_LINES = 2;

interface Filtered extends FilteredLines {
  filter: LineFilter;
  /** Where each line is in its log, all of one width. */
  places: string[];
}

export class FilteredLogs extends Owner {
  private readonly changed = this.own(new vscode.EventEmitter<vscode.Uri>());
  /** By the URI of their documents. A filter lasts as long as its tab. */
  private readonly logs = new Map<string, Filtered>();
  /** Links name a log by its index here, since VS Code decodes their arguments twice, which would spoil a URI. */
  private readonly linked: string[] = [];

  constructor(private readonly services: Services) {
    super();
    this.own(
      vscode.workspace.registerTextDocumentContentProvider(SCHEME, {
        onDidChange: this.changed.event,
        provideTextDocumentContent: (uri) => contentOf(this.logs.get(uri.toString())),
      }),
      vscode.languages.registerDocumentLinkProvider(
        { scheme: SCHEME },
        { provideDocumentLinks: ({ uri }) => this.linksIn(uri) },
      ),
      vscode.commands.registerCommand(GO_TO_LINE, (log: number, line: number, start: number) =>
        this.goTo(this.linked[log], line, start).catch(reportFailure),
      ),
      nodeCommand('repeatLens.view.hideMessage', (_, nodes) => this.filter(nodes, false)),
      nodeCommand('repeatLens.view.showOnlyMessages', (_, nodes) => this.filter(nodes, true)),
    );
  }

  private async filter(nodes: (RepeatNode | CopyNode)[], keeps: boolean): Promise<void> {
    const { engine, list } = this.services;
    const messages = nodes.map(repeatNodeOf).filter(({ repeat }) => repeat.level);
    if (messages.length === 0) return;
    const [{ report, repeat }] = messages;
    const sources = list.files && report === FILES_REPORT ? list.files.outcome.uris : [uriOf(repeat.first.uri)];
    const uri = documentFor(report, sources);
    const isOpen = vscode.window.tabGroups.all.some(({ tabs }) =>
      tabs.some(({ input }) => input instanceof vscode.TabInputText && input.uri.toString() === uri.toString()),
    );
    const filter = narrowed(
      isOpen ? this.logs.get(uri.toString())?.filter : undefined,
      messages.map((it) => it.repeat.id),
      keeps,
    );
    const files = Object.fromEntries(
      (list.files?.outcome.onDisk ? sources : []).map((it) => [it.toString(), onDisk(it)]),
    );
    const found = await withDiskProgress(
      this.services,
      'Filtering lines',
      engine.service.filteredLines(report, filter, files),
    );
    if (!found) throw new Refusal('The list is out of date. Run Find Repeats again.');
    const open = new Set(vscode.workspace.textDocuments.map((it) => it.uri.toString()));
    for (const key of this.logs.keys()) if (!open.has(key)) this.logs.delete(key);
    this.logs.set(uri.toString(), { ...found, filter, places: placesOf(found) });
    this.linked.push(...found.uris.filter((it) => !this.linked.includes(it)));
    this.changed.fire(uri);
    await vscode.window.showTextDocument(uri, { preview: false, preserveFocus: true });
  }

  private linksIn(uri: vscode.Uri): vscode.DocumentLink[] {
    const log = this.logs.get(uri.toString());
    if (!log) return [];
    const indices = log.uris.map((it) => this.linked.indexOf(it));
    return log.places.map((place, row) => {
      const line = [indices[log.documents[row]], log.lines[row], log.starts[row]];
      const range = new vscode.Range(HEAD_LINES + row, place.search(/\S/), HEAD_LINES + row, place.length);
      const target = vscode.Uri.parse(`command:${GO_TO_LINE}?${encodeURIComponent(JSON.stringify(line))}`);
      return Object.assign(new vscode.DocumentLink(range, target), { tooltip: 'Go to this line of the log' });
    });
  }

  private async goTo(uri: string, line: number, start: number): Promise<void> {
    if (await isLargeFile(uriOf(uri)))
      return goToCopyOnDisk(
        this.services,
        { uri, start, end: start, line, column: 0, endLine: line, endColumn: 0 },
        false,
      );
    const selection = new vscode.Range(line, 0, line, 0);
    await this.services.list.whileNavigating(async () => vscode.window.showTextDocument(uriOf(uri), { selection }));
  }
}

function documentFor(report: ReportId, sources: vscode.Uri[]): vscode.Uri {
  const name = sources.length === 1 ? uncompressedName(nameOf(sources[0])) : 'the search';
  return vscode.Uri.from({
    scheme: SCHEME,
    path: `/Lines of ${name.replace(/(\.log)?$/, '.log')}`,
    query: `${report}-${sources.length}`,
  });
}

/** Hiding a message takes it out of whatever is shown now. */
function narrowed(earlier: LineFilter | undefined, patterns: number[], keeps: boolean): LineFilter {
  if (keeps || !earlier) return { patterns, keeps };
  if (earlier.keeps) return { patterns: earlier.patterns.filter((id) => !patterns.includes(id)), keeps: true };
  return { patterns: [...new Set([...earlier.patterns, ...patterns])], keeps };
}

function placesOf({ uris, documents, lines }: FilteredLines): string[] {
  const names = uris.map((uri) => (uris.length > 1 ? `${nameOf(uriOf(uri)).replace(/[\r\n]/g, ' ')}:` : ''));
  const places = lines.map((line, row) => `${names[documents[row]]}${line + 1}`);
  const width = places.reduce((most, place) => Math.max(most, place.length), 0);
  return places.map((place) => place.padStart(width));
}

function contentOf(log: Filtered | undefined): string {
  if (!log) return 'These lines are no longer kept. Run Hide This Message or Show Only These again.';
  const { filter, places, omitted, text } = log;
  const head = `${quantity(places.length + omitted, 'line')} ${filter.keeps ? 'of' : 'without'} ${quantity(filter.patterns.length, 'message')}${omitted > 0 ? `, of which these are the first ${formatNumber(places.length)}` : ''}. Close this tab to start again.`;
  const lines = text.split('\n');
  return [head, '', ...places.map((place, row) => `${place}  ${lines[row]}`), ''].join('\n');
}
