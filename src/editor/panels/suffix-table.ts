import * as v from 'valibot';
import * as vscode from 'vscode';
import { formatNumber } from '../../display/quantity';
import type { LensOptions } from '../../engine/encoding/options';
import { interruption, type Remote } from '../../threads/channel';
import {
  MAX_ROWS,
  type PlacedRow,
  type TableHost,
  type TablePage,
  type TableState,
} from '../../webview/suffix-table/protocol';
import type { DocumentId, Service } from '../../worker/protocol';
import { command } from '../commands';
import { requireEditor } from '../documents/current-editor';
import { FollowedDocument } from '../documents/followed-document';
import { select, show } from '../documents/showing';
import { nameOf } from '../documents/uris';
import { indexNeed } from '../indexer';
import { inform } from '../messages';
import { coalesce } from '../scheduling';
import type { Services } from '../services';
import { type ArgumentSchemas, Panel } from './panel';
import { SinglePanel } from './single-panel';

const row = v.pipe(v.number(), v.integer(), v.minValue(0));
const SCHEMAS: ArgumentSchemas<TableHost> = {
  ready: v.strictTuple([]),
  start: v.strictTuple([]),
  rows: v.strictTuple([row, row]),
  search: v.strictTuple([v.string()]),
  reveal: v.strictTuple([row, v.boolean()]),
  copy: v.strictTuple([v.string(), row, row]),
};

export function registerSuffixTable(services: Services): vscode.Disposable[] {
  const panel = new SinglePanel('repeatLens.suffixTable', 'Suffix Table', (it) => new SuffixTablePanel(it, services));
  return [
    panel,
    command('openSuffixTable', {}, async () => {
      const { document } = await requireEditor();
      panel.reveal().followed.follow(document);
      services.indexer.allow(document);
    }),
  ];
}

class SuffixTablePanel extends Panel<TableHost, TablePage> {
  readonly followed = this.own(new FollowedDocument());
  private readonly refresh = coalesce(() => this.sendState());
  private readonly locateCursor = coalesce(() => this.sendCursorRow());
  /** The selection that a click on a row made, which must not move the table in turn. */
  private revealed: vscode.Selection | undefined;

  protected readonly host: TableHost = {
    ready: this.refresh,
    start: () => this.followed.document && this.services.indexer.allow(this.followed.document),
    rows: (from, count) => this.rows(from, Math.min(count, MAX_ROWS)),
    search: (pattern) => this.ask((service, id, lens) => service.tableSearch(id, lens, pattern)),
    reveal: async (row, takeFocus) => {
      const [found] = await this.rows(row, 1);
      if (!found?.span || !this.followed.document) return;
      const editor = await show(this.followed.document, !takeFocus);
      select(editor, found.span);
      this.revealed = editor.selection;
    },
    copy: async (text, copied, selected) => {
      await vscode.env.clipboard.writeText(text);
      if (copied < selected) inform(`Copied the first ${formatNumber(copied)} of ${formatNumber(selected)} rows.`);
    },
  };

  constructor(
    panel: vscode.WebviewPanel,
    private readonly services: Services,
  ) {
    super(panel, services.context.extensionUri, 'suffix-table', SCHEMAS);
    const { indexer, lenses } = services;
    const update = (): void => {
      indexer.update();
      this.refresh();
    };
    this.own(
      indexer.keep(() => {
        const { document } = this.followed;
        return document && this.showing ? [indexNeed(document, lenses.forSearch(document))] : [];
      }),
      this.followed.onDidChange(update),
      panel.onDidChangeViewState(update),
      lenses.onDidChange(update),
      indexer.onDidChange(this.refresh),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor, selections }) => {
        if (textEditor.document === this.followed.document && !this.revealed?.isEqual(selections[0]))
          this.locateCursor();
      }),
    );
  }

  private ask<T>(question: (service: Remote<Service>, id: DocumentId, lens: LensOptions) => Promise<T>): Promise<T> {
    const { document } = this.followed;
    if (!document) throw interruption('Cancelled');
    const lens = this.services.lenses.forSearch(document);
    return this.services.engine.ask(document, (service, id) => question(service, id, lens));
  }

  private async rows(from: number, count: number): Promise<PlacedRow[]> {
    const { document } = this.followed;
    const rows = await this.ask((service, id, lens) => service.tableRows(id, lens, from, count));
    return rows.map((row) => {
      const place = row.span && document?.positionAt(row.span.start);
      return place ? { ...row, line: place.line + 1, column: place.character + 1 } : row;
    });
  }

  private async sendState(): Promise<void> {
    if (!this.showing) return;
    const state = await this.state();
    if (this.showing) await this.page.show.asEvent(state);
  }

  private async state(): Promise<TableState> {
    const { document } = this.followed;
    const { indexer, lenses } = this.services;
    if (!document) return { message: 'Open a text document to see its suffix table.', canStart: false };
    const table = indexer.mayRead(document) && (await this.ask((service, id, lens) => service.tableSummary(id, lens)));
    if (!table) return indexer.whyNoIndex(document);
    const { lens } = lenses.forSearch(document);
    return { ...table, name: nameOf(document.uri), uri: document.uri.toString(), lens, version: document.version };
  }

  private async sendCursorRow(): Promise<void> {
    const editor = vscode.window.activeTextEditor;
    if (!this.showing || !editor || editor.document !== this.followed.document) return;
    if (!this.services.indexer.mayRead(editor.document)) return;
    this.revealed = undefined;
    const offset = editor.document.offsetAt(editor.selection.start);
    const row = await this.ask((service, id, lens) => service.tableRowAt(id, lens, offset));
    if (row !== undefined && this.showing) await this.page.locate.asEvent(row);
  }
}
