import * as vscode from 'vscode';
import { IgnoredRepeatMigration } from '../../compat/ignored-repeats';
import { compatibleReadingFor } from '../../compat/legacy-reading';
import type { Reading } from '../../domains/request';
import type { ListQuery, Order } from '../../reports/described';
import { FILES_REPORT, type ReportId, type ReportRequest } from '../../worker/protocol';
import type { Choice } from '../../workspace/settings';
import { setContextKey } from '../commands';
import { FollowedDocument } from '../documents/followed-document';
import { subjectOf } from '../documents/language';
import { nameOf } from '../documents/uris';
import type { Engine } from '../engine';
import { FileList, type SearchOutcome } from '../files/file-list';
import type { Indexer, Need } from '../indexer';
import type { LensChoice } from '../lens-choice';
import { reportFailure } from '../messages';
import { Owner } from '../owner';
import { type IgnoredRepeat, IgnoredRepeats } from './ignored-repeats';

/** What the Repeats view lists, and how. The exports and the Problems panel show the same. */
export class RepeatList extends Owner {
  private readonly changed = this.own(new vscode.EventEmitter<void>());
  readonly onDidChange = this.changed.event;
  private readonly closedFiles = this.own(new vscode.EventEmitter<void>());
  readonly onDidCloseFiles = this.closedFiles.event;

  readonly followed = this.own(new FollowedDocument());
  readonly ignored: IgnoredRepeats;
  /** While this is set, the view shows it in place of the followed document. */
  files: FileList | undefined;
  private readonly migration: IgnoredRepeatMigration<IgnoredRepeat>;
  private equalOnly = false;
  private order: Order = 'saving';
  private readonly options = new WeakMap<vscode.TextDocument, Choice>();

  constructor(
    private readonly engine: Engine,
    private readonly indexer: Indexer,
    private readonly lenses: LensChoice,
    state: vscode.Memento,
  ) {
    super();
    this.ignored = new IgnoredRepeats(state, () => this.changed.fire());
    this.migration = new IgnoredRepeatMigration(this.ignored);
    this.own(
      new vscode.Disposable(() => this.files?.dispose()),
      this.followed.onDidChange(() => this.update()),
      lenses.onDidChange(() => this.update()),
      indexer.onDidChange((document) => document === this.followed.document && this.changed.fire()),
    );
  }

  get query(): ListQuery {
    return { order: this.order, ignored: this.ignored.all };
  }

  /** The query for commands' results, the Problems panel and the map, which ignore the view's sort order. */
  get bySaving(): ListQuery {
    return { ...this.query, order: 'saving' };
  }

  /** The followed document's report, unless the document may not be read yet. */
  get documentReport(): ReportId | undefined {
    const { document } = this.followed;
    return document && !document.isClosed && this.indexer.mayRead(document) ? this.engine.share(document) : undefined;
  }

  /** The report in the view. */
  get report(): ReportId | undefined {
    return this.files ? FILES_REPORT : this.documentReport;
  }

  /** Shows a search across files, or without one, goes back to the followed document. */
  showFiles(outcome: SearchOutcome | undefined): void {
    if (this.files && !outcome) {
      this.engine.service.forgetSearch().catch(reportFailure);
      this.closedFiles.fire();
    }
    this.files?.dispose();
    this.files = outcome && new FileList(outcome, this.engine, () => this.changed.fire());
    setContextKey('listsFiles', !!outcome);
    setContextKey('listsFromDisk', !!outcome?.onDisk);
    this.update();
  }

  setOrder(order: Order): void {
    this.order = order;
    this.changed.fire();
  }

  optionsOf(document: vscode.TextDocument): Choice {
    return this.options.get(document) ?? {};
  }

  setOptions(document: vscode.TextDocument, options: Choice): void {
    this.options.set(document, options);
    this.update();
  }

  /** Turns Show Equal Copies Only on or off, for every list. */
  async setEqualOnly(equalOnly: boolean): Promise<void> {
    this.equalOnly = equalOnly;
    setContextKey('equalOnly', equalOnly);
    this.update();
    await this.files?.outcome.again({});
  }

  /** Applies Show Equal Copies Only to a reading, unless `options` gives a similarity. */
  adjusted<T extends Reading>(reading: T, options: Choice): T {
    return this.equalOnly && options.similarity === undefined ? { ...reading, similarity: 1 } : reading;
  }

  /**
   * Migrates the repeats that version 0.1.0 ignored. Call it after a search across files, before showing the results.
   * `search` identifies the search, and is equal for its reruns.
   */
  migrateIgnoredIn(search: unknown[]): Promise<void> {
    return this.migration.run(JSON.stringify(search), (fingerprints) =>
      this.engine.service.migrateIgnored(fingerprints),
    );
  }

  requestFor(document: vscode.TextDocument): ReportRequest {
    const options = this.lenses.choiceFor(document, this.optionsOf(document));
    return {
      uri: document.uri.toString(),
      name: nameOf(document.uri),
      ...this.adjusted(compatibleReadingFor(subjectOf(document), options), options),
    };
  }

  reportNeed(document: vscode.TextDocument): Need {
    const key = JSON.stringify(this.requestFor(document));
    const prepare: Need['prepare'] = async (service, id) => {
      const request = this.requestFor(document);
      const milliseconds = await service.prepareReport(id, request);
      await this.migration.run(JSON.stringify(request), (fingerprints) =>
        service.migrateIgnored(fingerprints, { id, request }),
      );
      return milliseconds;
    };
    return { document, key, prepare };
  }

  /** Keeps the followed document's report up to date whenever `wanted` says so. */
  keepWhile(wanted: (document: vscode.TextDocument) => boolean): vscode.Disposable {
    return this.indexer.keep(() => {
      const { document } = this.followed;
      return document && wanted(document) ? [this.reportNeed(document)] : [];
    });
  }

  private update(): void {
    this.indexer.update();
    this.changed.fire();
  }
}
