import * as vscode from 'vscode';
import { IgnoredRepeatMigration } from '../../compat/ignored-repeats';
import { compatibleReadingFor } from '../../compat/legacy-reading';
import type { Level } from '../../domains/finding';
import { profileOfLens } from '../../domains/registry';
import type { Reading } from '../../domains/request';
import type { ListQuery, Order } from '../../reports/described';
import { FILES_REPORT, type ReportId, type ReportRequest } from '../../worker/protocol';
import type { Choice } from '../../workspace/settings';
import { setContextKey } from '../commands';
import { isUserDocument } from '../documents/current-editor';
import { FollowedDocument } from '../documents/followed-document';
import { subjectOf } from '../documents/language';
import { nameOf } from '../documents/uris';
import type { Engine } from '../engine';
import { FileList, type SearchOutcome } from '../files/file-list';
import type { Indexer, Need } from '../indexer';
import type { LensChoice } from '../lens-choice';
import { reportFailure } from '../messages';
import { Owner } from '../owner';
import { setting } from '../settings';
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
  /** The workspace search. It follows changes also while the view shows a document. */
  search: FileList | undefined;
  filter = '';
  /** The least severe level of a log's messages that is listed. */
  level: Level | undefined;
  /** Whether the view has left the search only for as long as a log or a sequence is in front. */
  private isSearchAside = false;
  private navigations = 0;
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
      new vscode.Disposable(() => [this.files, this.search].forEach((it) => it?.dispose())),
      this.followed.onDidChange(() => this.update()),
      vscode.window.onDidChangeActiveTextEditor(
        (editor) => editor && isUserDocument(editor.document) && this.noteVisit(editor.document),
      ),
      lenses.onDidChange(() => this.update()),
      vscode.workspace.onDidChangeConfiguration(
        () => this.search && !this.files && !setting('workspace.keepSearch') && this.showFiles(undefined),
      ),
      indexer.onDidChange((document) => document === this.followed.document && this.changed.fire()),
    );
  }

  get query(): ListQuery {
    return { order: this.order, ignored: this.ignored.all, filter: this.filter, level: this.level };
  }

  /** The query for the view's nodes, where a log's errors have a section of their own. */
  get asShown(): ListQuery {
    return { ...this.query, asShown: true };
  }

  /** The query for commands' results, the Problems panel and the map, which ignore the view's sort order and filter. */
  get bySaving(): ListQuery {
    return { order: 'saving', ignored: this.ignored.all };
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
    this.isSearchAside = false;
    const staying =
      !outcome && setting('workspace.keepSearch') && this.search?.outcome.isLasting ? this.search : undefined;
    if (!outcome && !staying && (this.files ?? this.search)) this.engine.service.forgetSearch().catch(reportFailure);
    const ending = new Set([this.files, this.search]);
    for (const old of ending) if (old !== staying) old?.dispose();
    const files = outcome && new FileList(outcome, this.engine, () => this.changed.fire());
    this.search = outcome?.search ? files : staying;
    if (this.files && !outcome) this.closedFiles.fire();
    this.show(files);
  }

  /** Takes in a workspace search that has run in the background, and leaves the view as it is. */
  keepSearch(outcome: SearchOutcome): void {
    this.search?.dispose();
    this.search = new FileList(outcome, this.engine, () => this.changed.fire());
    this.show(this.files);
  }

  showSearch(): void {
    this.isSearchAside = false;
    this.show(this.search);
  }

  /** The user has gone to a document. A log or a sequence has a list of its own, which the search would hide. */
  private noteVisit(document: vscode.TextDocument): void {
    const { selectsByLine, hasRecords } = profileOfLens(this.lenses.forList(document));
    const isInSearch = !selectsByLine && !hasRecords;
    if (!this.search || this.navigations > 0 || (isInSearch ? !this.isSearchAside : this.files !== this.search)) return;
    this.isSearchAside = !isInSearch;
    this.show(isInSearch ? this.search : undefined);
  }

  /** Runs a step from a list to one of its copies. The view stays on that list, whatever document the step opens. */
  async whileNavigating<T>(step: () => Promise<T>): Promise<T> {
    this.navigations++;
    return step().finally(() => this.navigations--);
  }

  setFilter(filter: string): void {
    this.filter = filter.trim();
    setContextKey('hasFilter', this.filter !== '' || !!this.level);
    this.changed.fire();
  }

  setLevel(level: Level | undefined): void {
    this.level = level;
    this.setFilter(this.filter);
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

  private show(files: FileList | undefined): void {
    this.files = files;
    setContextKey('listsFiles', !!files);
    setContextKey('listsFromDisk', !!files?.outcome.onDisk);
    setContextKey('hasSearch', !!this.search);
    this.update();
  }

  private update(): void {
    this.indexer.update();
    this.changed.fire();
  }
}
