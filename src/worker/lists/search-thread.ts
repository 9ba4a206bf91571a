// The workspace's search lives on a thread of its own, which keeps what it has found from one revision to the next.

import type { PastedFunction } from '../../domains/by-file';
import type { Span } from '../../engine/results';
import { arraysOfReport, type Report } from '../../reports/report';
import type { SearchedText } from '../../reports/search';
import { type GivenFile, StandingReport } from '../../reports/standing-report';
import type { Mirror } from '../../text/mirror';
import { connectThread, interruption, moving, type Threads } from '../../threads/channel';
import { INLINE_SIZE } from '../builds/job-runner';

/** `text` is that of `mirror` when the search was asked for. */
export type FileToSearch = SearchedText & { uri: string; name: string; mirror: Mirror };

export interface SearchJobs {
  standingReportJob(files: GivenFile[]): Promise<Report>;
  pastedFunctionsJob(files: GivenFile[], own: number, spans: Span[]): Promise<PastedFunction[]>;
}

/** What a search thread tells the one that started it. */
export interface SearchEvents {
  progressed(share: number): void;
}

/** A job that brings up to this many new characters is left to end when it is cancelled, so that nothing is lost. */
const SHORT_JOB = 1_000_000;

export function searchJobs(threads: Threads, onProgress: (share: number) => void): SearchJobs {
  const standing = new StandingReport(threads, onProgress);
  return {
    async standingReportJob(files) {
      const report = await standing.report(files);
      return moving(report, arraysOfReport(report));
    },
    pastedFunctionsJob: (files, own, spans) => standing.pastedFunctions(files, own, spans),
  };
}

/** A search, and each file as it was last given to it. */
interface Searcher {
  jobs: SearchJobs;
  /** A text is known by its mirror while that has this `cacheKey`. Keeping the text itself would outlast an edit. */
  given: Map<string, { mirror: Mirror; cacheKey?: object; reading: string }>;
  /** A search that runs in this thread has none. */
  end?(reason: Error): void;
}

/** Sends the search only the files that have changed, one job at a time. */
export class SearchThread {
  /** The share of the running job that is done. */
  share = 0;
  private searcher: Searcher | undefined;
  private turn: Promise<unknown> = Promise.resolve();

  constructor(private readonly threads: Threads) {}

  report(files: FileToSearch[], signal: AbortSignal): Promise<Report> {
    return this.run(files, signal, (jobs, given) => jobs.standingReportJob(given));
  }

  pastedFunctions(files: FileToSearch[], own: number, spans: Span[], signal: AbortSignal): Promise<PastedFunction[]> {
    return this.run(files, signal, (jobs, given) => jobs.pastedFunctionsJob(given, own, spans));
  }

  /** Frees the search's memory, once the jobs so far have ended. */
  forget(): void {
    this.turn = this.turn.then(() => this.stop(interruption('Cancelled')));
  }

  private run<T>(
    files: FileToSearch[],
    signal: AbortSignal,
    job: (jobs: SearchJobs, given: GivenFile[]) => Promise<T>,
  ): Promise<T> {
    const result = this.turn.then(async () => {
      signal.throwIfAborted();
      const searcher = this.searcherFor(files);
      const given = changesFor(searcher, files);
      const abort = (): void => this.stop(signal.reason as Error);
      if (sizeOf(given) > SHORT_JOB) signal.addEventListener('abort', abort);
      this.share = 0;
      try {
        return await job(searcher.jobs, given);
      } catch (error) {
        // What it has kept is no longer known.
        this.stop(error as Error);
        throw error;
      } finally {
        signal.removeEventListener('abort', abort);
      }
    });
    this.turn = result.then(
      () => {},
      () => {},
    );
    return result.finally(() => signal.throwIfAborted());
  }

  private searcherFor(files: FileToSearch[]): Searcher {
    if (this.searcher?.end) return this.searcher;
    if (sizeOf(files) <= INLINE_SIZE)
      return (this.searcher ??= { jobs: searchJobs(this.threads, () => {}), given: new Map() });
    const thread = this.threads.start();
    const events: SearchEvents = { progressed: (share) => void (this.share = share) };
    const jobs = connectThread<SearchJobs>(thread, 'The search', events, () => {
      if (this.searcher?.end === end) this.searcher = undefined;
    });
    const end = (reason: Error): void => {
      jobs.$close(reason);
      thread.terminate();
    };

    return (this.searcher = { jobs, given: new Map(), end });
  }

  private stop(reason: Error): void {
    this.searcher?.end?.(reason);
    this.searcher = undefined;
  }
}

/** The files, without the texts that the searcher has. It is then taken to have them all. */
function changesFor(searcher: Searcher, files: FileToSearch[]): GivenFile[] {
  const old = searcher.given;
  searcher.given = new Map();
  return files.map(({ mirror, ...file }) => {
    const { uri, text, lens, minLength, similarity, allowed, extraSections, digest } = file;
    const reading = JSON.stringify([lens, minLength, similarity, allowed, extraSections]);
    searcher.given.set(uri, { mirror, cacheKey: mirror.text === text ? mirror.cacheKey : undefined, reading });
    const known = old.get(uri);
    const isKnown =
      !digest && known?.reading === reading && known.cacheKey === known.mirror.cacheKey && known.mirror.text === text;
    return isKnown ? { uri, name: file.name, isNamed: file.isNamed, lens } : file;
  });
}

function sizeOf(files: GivenFile[]): number {
  return files.reduce((sum, { text = '' }) => sum + text.length, 0);
}
