import { asPlain } from '../../compat/legacy-reports';
import type { Reading } from '../../domains/reading';
import type { Repeat } from '../../engine/results';
import { LiveReport, type Source } from '../../reports/live-report';
import type { Digest } from '../../text/digest';
import type { Mirror } from '../../text/mirror';
import { shorten } from '../../text/revision';
import { type Interruption, interruption } from '../../threads/channel';
import type { JobRunner } from '../builds/job-runner';
import type { ReportRequest, Task } from '../protocol';

export interface SearchedSource extends Source {
  reading: Reading;
  /** The mirror that has taken the place of its own while it was being searched. */
  successor?: Mirror;
}

interface Run {
  sources: SearchedSource[];
  controller: AbortController;
  /** The ticket of the search that it revises. */
  revises?: number;
}

interface Finished {
  /** A revision keeps the ticket of the search that the user asked for. */
  ticket: number;
  task: Task;
  report: LiveReport;
  sources: Map<string, SearchedSource>;
}

/** The latest search across files. They arrive in batches, so that the editor never hands over much at once. */
export class FileSearch {
  private readonly runs = new Map<number, Run>();
  private lastTicket = 0;
  private last: Finished | undefined;
  private plainJobs = new AbortController();

  constructor(private readonly runner: JobRunner) {}

  get report(): LiveReport | undefined {
    return this.last?.report;
  }

  get sources(): SearchedSource[] {
    return [...(this.last?.sources.values() ?? [])];
  }

  /** Cancels the search under way, and returns the ticket of a new one. */
  begin(): number {
    this.interrupt('Cancelled');
    this.runs.set(++this.lastTicket, { sources: [], controller: new AbortController() });
    return this.lastTicket;
  }

  /** A revision runs in the background, so it cancels nothing. */
  beginRevision(revises: number): number {
    if (this.last?.ticket !== revises) throw interruption('Cancelled');
    this.runs.set(++this.lastTicket, { sources: [], controller: new AbortController(), revises });
    return this.lastTicket;
  }

  sourcesOf(ticket: number): SearchedSource[] {
    return this.runOf(ticket).sources;
  }

  signalOf(ticket: number): AbortSignal {
    return this.runOf(ticket).controller.signal;
  }

  /** Without `content`, the file is as it was in the search that this one revises. */
  add(ticket: number, { uri, name, ...reading }: ReportRequest, content: Mirror | undefined, digest?: Digest): void {
    const { sources, revises } = this.runOf(ticket);
    if (revises !== undefined && content) this.update(uri, content);
    const mirror = content ?? this.last?.sources.get(uri)?.mirror;
    if (!mirror) throw interruption('Cancelled');
    sources.push({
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
    const { sources, controller, revises } = this.runOf(ticket);
    try {
      if (revises !== undefined && this.isCurrent(sources)) return undefined;
      const { live, longest } = await this.search(sources, task, controller.signal, (reading) => reading);
      if (revises === undefined) this.dropRevisions();
      else live.inherit(this.last!.report.catchUp());
      const byUri = new Map(sources.map((source) => [source.uri, source]));
      this.last = { ticket: revises ?? ticket, task, report: live, sources: byUri };
      return longest;
    } finally {
      this.runs.delete(ticket);
    }
  }

  async repeat(revises: number): Promise<void> {
    const ticket = this.beginRevision(revises);
    this.runOf(ticket).sources = this.sources.map((source) => ({ ...source }));
    await this.run(ticket, this.last!.task);
  }

  /** The plain list of the files that were last searched, as they are now. It is made for one caller, and not kept. */
  async plain(): Promise<{ live: LiveReport; longest?: Repeat }> {
    if (!this.last) throw interruption('Cancelled');
    const sources = this.sources.map((source) => ({ ...source }));
    return this.search(sources, this.last.task, this.plainJobs.signal, asPlain);
  }

  interrupt(reason: Interruption): void {
    this.plainJobs.abort(interruption(reason));
    this.plainJobs = new AbortController();
    for (const { controller } of this.runs.values()) controller.abort(interruption(reason));
    this.runs.clear();
  }

  forget(): void {
    this.dropRevisions();
    this.last = undefined;
  }

  afterEdit(document: Mirror): void {
    this.report?.afterEdit(document);
    for (const { sources } of this.runs.values())
      for (const { mirror, revision } of sources) if (mirror === document) shorten(revision);
  }

  /** A listed file has been opened, or has changed on disk. */
  update(uri: string, mirror: Mirror): void {
    const source = this.last?.sources.get(uri);
    if (source) this.last!.report.replaceMirror(source, mirror);
    for (const { sources } of this.runs.values()) {
      const own = sources.find((it) => it.uri === uri);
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

  /** Whether the report is of these very files, read in this way, and none has changed since. */
  private isCurrent(sources: SearchedSource[]): boolean {
    const keyOf = (all: SearchedSource[]): string => JSON.stringify(all.map(({ uri, reading }) => [uri, reading]));
    return !this.report!.catchUp().edited && keyOf(sources) === keyOf(this.sources);
  }

  private async search(
    sources: SearchedSource[],
    task: Task,
    signal: AbortSignal,
    adjusted: (reading: Reading) => Reading,
  ): Promise<{ live: LiveReport; longest?: Repeat }> {
    const texts = sources.map((source) => {
      const { reading, name, mirror, digest } = source;
      source.revision = mirror.revision;
      return { ...adjusted(reading), name, text: mirror.text, digest };
    });
    const size = texts.reduce((sum, { text }) => sum + text.length, 0);
    const { report, longest } = await this.runner.run(size, signal, (jobs) => jobs.searchJob(texts, task));
    const live = new LiveReport(report, sources, true);
    for (const source of sources) {
      if (source.successor) live.replaceMirror(source, source.successor);
      source.successor = undefined;
    }
    return { live, longest };
  }
}
