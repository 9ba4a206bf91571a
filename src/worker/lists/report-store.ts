import { canonical } from '../../lenses/registry';
import { LiveReport } from '../../reports/live-report';
import type { Mirror } from '../../text/mirror';
import { type Interruption, interruption } from '../../threads/channel';
import type { IndexStore } from '../builds/index-store';
import type { JobRunner } from '../builds/job-runner';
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

  private async build(
    mirror: Mirror,
    { uri, name, ...reading }: ReportRequest,
    entry: Entry,
    signal: AbortSignal,
  ): Promise<number> {
    const { text } = mirror;
    const { index, revision, milliseconds } = await this.indexes.current(mirror, reading.lens);
    const started = performance.now();
    const report = await this.runner.run(text.length, signal, (jobs) =>
      jobs.reportJob(index, { ...reading, name, text }),
    );
    entry.report = new LiveReport(report, [{ uri, name, mirror, revision }], false);
    return milliseconds + performance.now() - started;
  }
}
