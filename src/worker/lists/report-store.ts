import { asLegacy } from '../../compat/legacy-reading';
import { canonical } from '../../domains/registry';
import { LiveReport } from '../../reports/live-report';
import type { Report } from '../../reports/report';
import type { Mirror } from '../../text/mirror';
import { type Interruption, interruption } from '../../threads/channel';
import type { IndexStore } from '../builds/index-store';
import type { JobRunner } from '../builds/job-runner';
import { type Edition, received, toSend } from '../builds/jobs';
import type { ReportRequest } from '../protocol';

interface Entry {
  request: string;
  report?: LiveReport;
  /** The latest build, which may have ended. */
  build?: { revisionNumber: number; result: Promise<number>; controller: AbortController };
}

/** Keeps the report that was last asked for on each document. */
export class ReportStore {
  private readonly entries = new Map<Mirror, Entry>();
  private readonly legacyJobs = new Set<{ document: Mirror; controller: AbortController }>();

  constructor(
    private readonly indexes: IndexStore,
    private readonly runner: JobRunner,
  ) {}

  latest(document: Mirror): LiveReport | undefined {
    return this.entries.get(document)?.report;
  }

  /** Brings the report up to date, and returns the milliseconds that this took, with the index's build. */
  prepare(document: Mirror, request: ReportRequest): Promise<number> {
    const key = JSON.stringify({ ...request, lens: canonical(request.lens) });
    if (this.entries.get(document)?.request !== key) {
      this.interrupt('Superseded', document);
      this.entries.set(document, { request: key });
    }
    const entry = this.entries.get(document)!;
    if (entry.build?.revisionNumber !== document.revision.number) {
      const controller = new AbortController();
      const result = this.build(document, request, entry, controller.signal);
      result.catch(() => entry.build?.result === result && (entry.build = undefined));
      entry.build = { revisionNumber: document.revision.number, result, controller };
    }
    return entry.build.result;
  }

  interrupt(reason: Interruption, document?: Mirror): void {
    for (const job of this.legacyJobs)
      if (!document || job.document === document) job.controller.abort(interruption(reason));
    for (const [owner, { build }] of this.entries)
      if (!document || owner === document) build?.controller.abort(interruption(reason));
  }

  afterEdit(document: Mirror): void {
    this.interrupt('Superseded', document);
    this.latest(document)?.afterEdit(document);
  }

  forget(document: Mirror): void {
    this.interrupt('Cancelled', document);
    this.entries.delete(document);
  }

  /** The legacy list of the document as it is now. It is made for one caller, and not kept. */
  async legacy(document: Mirror, request: ReportRequest): Promise<LiveReport> {
    const controller = new AbortController();
    const job = { document, controller };
    this.legacyJobs.add(job);
    try {
      return (await this.make(document, asLegacy(request), 'legacy', controller.signal)).live;
    } finally {
      this.legacyJobs.delete(job);
    }
  }

  private async build(mirror: Mirror, request: ReportRequest, entry: Entry, signal: AbortSignal): Promise<number> {
    const { live, milliseconds } = await this.make(mirror, request, 'current', signal);
    if (entry.report) live.inherit(entry.report);
    entry.report = live;
    return milliseconds;
  }

  private async make(
    mirror: Mirror,
    { uri, name, ...reading }: ReportRequest,
    edition: Edition,
    signal: AbortSignal,
  ): Promise<{ live: LiveReport; milliseconds: number }> {
    const { text, revision } = mirror;
    const searched = { ...reading, name, text };
    const started = performance.now();
    let report: Report;
    if (this.indexes.hasCurrent(mirror, reading.lens)) {
      const { index } = await this.indexes.current(mirror, reading.lens);
      report = await this.runner.run(text.length, signal, (jobs) => jobs.reportJob(toSend(index), searched, edition));
    } else {
      const built = await this.runner.run(text.length, signal, (jobs) => jobs.buildAndReportJob(searched, edition));
      signal.throwIfAborted();
      this.indexes.adopt(mirror, reading.lens, received(built.index), performance.now() - started);
      report = built.report;
    }
    const live = new LiveReport(report, [{ uri, name, languageId: reading.lens.languageId, mirror, revision }], false);
    return { live, milliseconds: performance.now() - started };
  }
}
