import type { Repeat } from '../../core/results';
import { LiveReport, type Source } from '../../reports/live-report';
import { asPlain } from '../../reports/plain-list';
import type { SearchedText, SearchKind } from '../../reports/search';
import { asInEditor } from '../../text/lines';
import { Mirror } from '../../text/mirror';
import { shorten } from '../../text/revision';
import { type Interruption, interruption } from '../../threads/channel';
import type { JobRunner } from '../builds/job-runner';
import type { ReportRequest } from '../protocol';

/** The latest search across files. They arrive in batches, so that the editor never hands over much at once. */
export class FileSearch {
  report: LiveReport | undefined;
  private pending:
    { ticket: number; sources: Source[]; texts: SearchedText[]; controller: AbortController } | undefined;
  private lastTicket = 0;
  private last: { kind: SearchKind; readings: SearchedText[] } | undefined;
  private plainJobs = new AbortController();

  constructor(private readonly runner: JobRunner) {}

  /** Cancels the search under way, and returns the ticket of a new one. */
  begin(): number {
    this.interrupt('Cancelled');
    this.pending = { ticket: ++this.lastTicket, sources: [], texts: [], controller: new AbortController() };
    return this.lastTicket;
  }

  /** `content` is the open document, or else the decoded file. */
  add(ticket: number, { uri, name, ...reading }: ReportRequest, content: Mirror | string): void {
    if (this.pending?.ticket !== ticket) throw interruption('Cancelled');
    const mirror = typeof content === 'string' ? new Mirror(asInEditor(content)) : content;
    this.pending.sources.push({ uri, name, languageId: reading.lens.languageId, mirror, revision: mirror.revision });
    this.pending.texts.push({ ...reading, name, text: mirror.text });
  }

  async run(ticket: number, kind: SearchKind): Promise<Repeat | undefined> {
    if (this.pending?.ticket !== ticket) throw interruption('Cancelled');
    const { sources, texts, controller } = this.pending;
    try {
      const { live, longest } = await this.search(sources, texts, kind, controller.signal);
      this.report = live;
      this.last = { kind, readings: texts.map((it) => ({ ...it, text: '' })) };
      return longest;
    } finally {
      if (this.pending?.ticket === ticket) this.pending = undefined;
    }
  }

  /** The plain list of the files that were last searched, as they are now. It is made for one caller, and not kept. */
  async plain(): Promise<{ live: LiveReport; longest?: Repeat }> {
    if (!this.report || !this.last) throw interruption('Cancelled');
    const { kind, readings } = this.last;
    const sources = this.report.sources.map((source) => ({ ...source, revision: source.mirror.revision }));
    const texts = readings.map((reading, i) => ({ ...asPlain(reading), text: sources[i].mirror.text }));
    return this.search(sources, texts, kind, this.plainJobs.signal);
  }

  private async search(
    sources: Source[],
    texts: SearchedText[],
    kind: SearchKind,
    signal: AbortSignal,
  ): Promise<{ live: LiveReport; longest?: Repeat }> {
    const size = texts.reduce((sum, { text }) => sum + text.length, 0);
    const { report, longest } = await this.runner.run(size, signal, (jobs) => jobs.searchJob(texts, kind));
    return { live: new LiveReport(report, sources, true), longest };
  }

  interrupt(reason: Interruption): void {
    this.plainJobs.abort(interruption(reason));
    this.plainJobs = new AbortController();
    this.pending?.controller.abort(interruption(reason));
    this.pending = undefined;
  }

  afterEdit(document: Mirror): void {
    this.report?.afterEdit(document);
    for (const { mirror, revision } of this.pending?.sources ?? []) if (mirror === document) shorten(revision);
  }

  /** A listed file has been opened, or has changed on disk. What differs from the text that we had counts as one edit. */
  update(uri: string, content: Mirror | string): void {
    const source = this.report?.sources.find((it) => it.uri === uri);
    if (!source || source.mirror === content) return;
    this.report?.catchUp();
    const mirror = typeof content === 'string' ? new Mirror(asInEditor(content)) : content;
    const bridge = new Mirror(source.mirror.text);
    Object.assign(source, { mirror: bridge, revision: bridge.revision });
    bridge.become(mirror.text);
    this.report?.catchUp();
    Object.assign(source, { mirror, revision: mirror.revision });
  }
}
