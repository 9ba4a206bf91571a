import { asLegacy, type CompatibleReading } from '../../compat/legacy-reading';
import type { Repeat, Span } from '../../engine/results';
import { LiveReport, type TrackedDocument } from '../../reports/live-report';
import type { Digest } from '../../text/digest';
import { placeIn } from '../../text/lines';
import { Mirror } from '../../text/mirror';
import { shorten } from '../../text/revision';
import { type Interruption, interruption } from '../../threads/channel';
import type { JobRunner } from '../builds/job-runner';
import type { Edition } from '../builds/jobs';
import type { ReportRequest, Task, Twins } from '../protocol';
import type { FileToSearch, SearchThread } from './search-thread';

export interface SearchedDocument extends TrackedDocument {
  reading: CompatibleReading;
  /** The mirror that replaced this document's during the search, because the file was opened or changed on disk. */
  successor?: Mirror;
}

interface Run {
  documents: SearchedDocument[];
  controller: AbortController;
  /** The ticket of the search that it revises. */
  revises?: number;
}

interface Finished {
  /** A revision keeps the ticket of the search that the user asked for. */
  ticket: number;
  task: Task;
  report: LiveReport;
  documents: Map<string, SearchedDocument>;
}

/** The latest search across files. The files arrive in batches, so that no message from the editor is large. */
export class FileSearch {
  private readonly runs = new Map<number, Run>();
  private lastTicket = 0;
  private last: Finished | undefined;
  /** Cancels the jobs that are for one caller, and belong to no run. */
  private sideJobs = new AbortController();

  constructor(
    private readonly runner: JobRunner,
    private readonly thread: SearchThread,
  ) {}

  get report(): LiveReport | undefined {
    return this.last?.report;
  }

  get documents(): SearchedDocument[] {
    return [...(this.last?.documents.values() ?? [])];
  }

  /** Cancels the search under way, and returns the ticket of a new one. */
  begin(): number {
    this.interrupt('Cancelled');
    this.runs.set(++this.lastTicket, { documents: [], controller: new AbortController() });
    return this.lastTicket;
  }

  /** A revision runs in the background, so it cancels nothing. */
  beginRevision(revises: number): number {
    if (this.last?.ticket !== revises) throw interruption('Cancelled');
    this.runs.set(++this.lastTicket, { documents: [], controller: new AbortController(), revises });
    return this.lastTicket;
  }

  signalOf(ticket: number): AbortSignal {
    return this.runOf(ticket).controller.signal;
  }

  /** Without `content`, the file is as it was in the search that this one revises. */
  add(ticket: number, { uri, name, ...reading }: ReportRequest, content: Mirror | undefined, digest?: Digest): void {
    const { documents, revises } = this.runOf(ticket);
    if (revises !== undefined && content) this.update(uri, content);
    const mirror = content ?? this.last?.documents.get(uri)?.mirror;
    if (!mirror) throw interruption('Cancelled');
    documents.push({
      uri,
      name,
      languageId: reading.lens.languageId,
      reading,
      mirror,
      digest,
      revision: mirror.revision,
    });
  }

  async run(ticket: number, task: Task): Promise<Repeat | undefined> {
    const { documents, controller, revises } = this.runOf(ticket);
    try {
      if (revises !== undefined && this.isCurrent(documents)) return undefined;
      const { live, longest } = await this.search(documents, task, controller.signal, 'current');
      if (task !== 'search') this.thread.forget();
      if (revises === undefined) this.dropRevisions();
      else live.inherit(this.last!.report.catchUp());
      const byUri = new Map(documents.map((searched) => [searched.uri, searched]));
      this.last = { ticket: revises ?? ticket, task, report: live, documents: byUri };
      return longest;
    } finally {
      this.runs.delete(ticket);
    }
  }

  async repeat(revises: number): Promise<void> {
    const ticket = this.beginRevision(revises);
    this.runOf(ticket).documents = this.documents.map((searched) => ({ ...searched }));
    await this.run(ticket, this.last!.task);
  }

  /** The legacy list of the files that were last searched, as they are now. It is made for one caller, and not kept. */
  async legacy(): Promise<{ live: LiveReport; longest?: Repeat }> {
    if (!this.last) throw interruption('Cancelled');
    const documents = this.documents.map((searched) => ({ ...searched }));
    return this.search(documents, this.last.task, this.sideJobs.signal, 'legacy');
  }

  /** The list of the files that were last searched, and of one more text. It is made for one caller, and not kept. */
  async withSnippet({ uri, name, ...reading }: ReportRequest, text: string): Promise<LiveReport> {
    const mirror = new Mirror(text);
    const documents = [
      ...this.documents.map((searched) => ({ ...searched })),
      { uri, name, reading, mirror, revision: mirror.revision },
    ];
    return (await this.search(documents, 'search', this.sideJobs.signal, 'current')).live.catchUp();
  }

  /** For each function of `own` that touches one of `spans`, its copies in the searched files. */
  async twins(own: ReportRequest, mirror: Mirror, spans: Span[]): Promise<Twins[]> {
    const files: FileToSearch[] = this.documents.map(({ reading, uri, name, mirror }) => ({
      ...reading,
      uri,
      name,
      mirror,
      text: mirror.text,
    }));
    const number = (files.findIndex(({ uri }) => uri === own.uri) + 1 || files.length + 1) - 1;
    files[number] = { ...own, mirror, text: mirror.text };
    const found = await this.thread.pastedFunctions(files, number, spans, this.sideJobs.signal);
    if (files.some(({ text, mirror }) => text !== mirror.text)) throw interruption('Superseded');
    return found.map(({ span, others }) => ({
      span,
      others: others.map(({ document, ...other }) => {
        const { uri, name, mirror } = files[document];
        return { ...other, uri, name, line: placeIn(mirror, other.start, other.end).line };
      }),
    }));
  }

  interrupt(reason: Interruption): void {
    this.sideJobs.abort(interruption(reason));
    this.sideJobs = new AbortController();
    for (const { controller } of this.runs.values()) controller.abort(interruption(reason));
    this.runs.clear();
  }

  forget(): void {
    this.dropRevisions();
    this.thread.forget();
    this.last = undefined;
  }

  afterEdit(document: Mirror): void {
    this.report?.afterEdit(document);
    for (const { documents } of this.runs.values())
      for (const { mirror, revision } of documents) if (mirror === document) shorten(revision);
  }

  /** A listed file has been opened, or has changed on disk. */
  update(uri: string, mirror: Mirror): void {
    const searched = this.last?.documents.get(uri);
    if (searched) this.last!.report.replaceMirror(searched, mirror);
    for (const { documents } of this.runs.values()) {
      const own = documents.find((it) => it.uri === uri);
      if (own) own.successor = mirror;
    }
  }

  private runOf(ticket: number): Run {
    const run = this.runs.get(ticket);
    if (!run) throw interruption('Cancelled');
    return run;
  }

  private dropRevisions(): void {
    for (const [ticket, { controller, revises }] of this.runs) {
      if (revises === undefined) continue;
      controller.abort(interruption('Cancelled'));
      this.runs.delete(ticket);
    }
  }

  /** Whether the report covers exactly these files with the same readings, and none has changed since. */
  private isCurrent(documents: SearchedDocument[]): boolean {
    const keyOf = (all: SearchedDocument[]): string => JSON.stringify(all.map(({ uri, reading }) => [uri, reading]));
    return !this.report!.catchUp().edited && keyOf(documents) === keyOf(this.documents);
  }

  private async search(
    documents: SearchedDocument[],
    task: Task,
    signal: AbortSignal,
    edition: Edition,
  ): Promise<{ live: LiveReport; longest?: Repeat }> {
    const texts = documents.map((searched) => {
      const { reading, uri, name, mirror, digest } = searched;
      searched.revision = mirror.revision;
      return { ...(edition === 'legacy' ? asLegacy(reading) : reading), uri, name, text: mirror.text, digest };
    });
    const size = texts.reduce((sum, { text }) => sum + text.length, 0);
    const { report, longest } =
      task === 'search' && edition === 'current'
        ? {
            report: await this.thread.report(
              texts.map((text, i) => ({ ...text, mirror: documents[i].mirror })),
              signal,
            ),
            longest: undefined,
          }
        : await this.runner.run(size, signal, (jobs) => jobs.searchJob(texts, task, edition));
    const live = new LiveReport(report, documents, true);
    for (const searched of documents) {
      if (searched.successor) live.replaceMirror(searched, searched.successor);
      searched.successor = undefined;
    }
    return { live, longest };
  }
}
