import * as v from 'valibot';
import * as vscode from 'vscode';
import type { Span } from '../../engine/results';
import { type MapHost, type MapPage, type MapState, MAX_COLUMNS } from '../../webview/map/protocol';
import type { MapRequest } from '../../worker/panels/map-protocol';
import { FILES_REPORT } from '../../worker/protocol';
import { command } from '../commands';
import { requireEditor } from '../documents/current-editor';
import { goTo } from '../documents/showing';
import { askWhereToSave } from '../documents/uris';
import { lensLabel } from '../lens-choice';
import { coalesce } from '../scheduling';
import type { Services } from '../services';
import { type ArgumentSchemas, Panel } from './panel';
import { SinglePanel } from './single-panel';

const offset = v.pipe(v.number(), v.integer(), v.minValue(0));
const span = v.object({ start: offset, end: offset });
const SCHEMAS: ArgumentSchemas<MapHost> = {
  start: v.strictTuple([]),
  look: v.strictTuple([
    v.object({
      columns: v.pipe(offset, v.minValue(1), v.maxValue(MAX_COLUMNS)),
      range: v.optional(span),
      x: v.optional(span),
      y: v.optional(span),
    }),
  ]),
  goTo: v.strictTuple([span, v.nullable(v.number())]),
  goToPair: v.strictTuple([span, span]),
  setMinLength: v.strictTuple([v.pipe(offset, v.minValue(1))]),
  save: v.strictTuple([v.pipe(v.string(), v.startsWith('<svg'))]),
};

export function registerRepeatMap(services: Services): vscode.Disposable[] {
  const panel = new SinglePanel('repeatLens.map', 'Repeat Map', (it) => new RepeatMapPanel(it, services));
  return [
    panel,
    command('showRepeatMap', {}, async () => {
      const { document } = await requireEditor();
      services.list.followed.follow(document);
      panel.reveal();
      services.indexer.allow(document);
    }),
  ];
}

class RepeatMapPanel extends Panel<MapHost, MapPage> {
  private readonly refresh = coalesce(() => this.sendState());
  private request: MapRequest | undefined;
  private sent = '';

  protected readonly host: MapHost = {
    start: () =>
      this.services.list.followed.document && this.services.indexer.allow(this.services.list.followed.document),
    look: (request) => {
      this.request = request;
      this.sent = '';
      this.refresh();
    },
    goTo: (span, fingerprint) => this.goTo(span, fingerprint),
    goToPair: async (...spans) => {
      for (const [i, uri] of (this.compared ?? []).entries()) await goTo(uri.toString(), spans[i], true);
    },
    setMinLength: (minLength) => {
      const { list } = this.services;
      if (list.followed.document)
        list.setOptions(list.followed.document, { ...list.optionsOf(list.followed.document), minLength });
    },
    save: async (svg) => {
      const target = await askWhereToSave('repeat-map', 'svg', 'SVG image');
      if (target) await vscode.workspace.fs.writeFile(target, new TextEncoder().encode(svg));
    },
  };

  constructor(
    panel: vscode.WebviewPanel,
    private readonly services: Services,
  ) {
    super(panel, services.context.extensionUri, 'map', SCHEMAS);
    const { highlights, indexer, list } = services;
    this.own(
      list.keepWhile(() => this.showing),
      list.onDidChange(this.refresh),
      highlights.onDidChange(this.refresh),
      panel.onDidChangeViewState(() => indexer.update()),
    );
  }

  private get compared(): vscode.Uri[] | undefined {
    const outcome = this.services.list.files?.outcome;
    return outcome?.kind === 'compare' ? outcome.uris : undefined;
  }

  private async goTo(span: Span, fingerprint: number | null): Promise<void> {
    const { highlights, lenses, list } = this.services;
    const { followed, documentReport: report } = list;
    if (!followed.document || report === undefined) return;
    const { document } = followed;
    await goTo(document.uri.toString(), span, true);
    const lens = lenses.forList(document, list.optionsOf(document));
    if (fingerprint !== null) highlights.set(document, () => ({ kind: 'repeat', lens, report, fingerprint }));
  }

  private async sendState(): Promise<void> {
    if (!this.showing || !this.request) return;
    const state = await this.state(this.request);
    const json = JSON.stringify(state);
    if (!this.showing || json === this.sent) return;
    this.sent = json;
    await this.page.show.asEvent(state);
  }

  private async state(request: MapRequest): Promise<MapState> {
    const { engine, highlights, indexer, lenses, list } = this.services;
    const { document } = list.followed;
    if (!document) return { message: 'Open a text document to see a map of its repeats.', canStart: false };
    const query = list.bySaving;
    const source = highlights.shownIn(document)?.source;
    const map =
      indexer.mayRead(document) &&
      (await engine.ask(document, (service, id) => service.documentMap(id, query, request, source)));
    if (!map) return indexer.whyNoIndex(document);
    const plot = this.compared && (await engine.service.dotPlot(FILES_REPORT, query, request));
    return { map, plot, lens: lensLabel(lenses.forList(document, list.optionsOf(document))) };
  }
}
