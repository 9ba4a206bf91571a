import { connectThread, type Remote, type Thread } from '../../threads/channel';
import { type Jobs, jobs } from './jobs';

/** A job on up to this many characters runs in this thread, because handing it to another would take longer. */
export const INLINE_SIZE = 64_000;
/**
 * A thread is reused after a job of up to this many characters. After a larger job it is terminated, which is the only
 * way to free its memory at once.
 */
const REUSE_SIZE = 2_000_000;
const MAX_THREADS = 2;

interface Builder {
  thread: Thread;
  remote: Remote<Jobs>;
}

type Job<T> = (jobs: Jobs | Remote<Jobs>) => Promise<T>;

/** Runs jobs away from the thread that answers queries, and cancels one by ending its thread. */
export class JobRunner {
  private idle: Builder | undefined;
  running = 0;
  private readonly waiting: (() => void)[] = [];

  constructor(private readonly startThread: () => Thread) {}

  /** `size` is the number of characters that the job reads. Rejects with the signal's reason when it aborts. */
  async run<T>(size: number, signal: AbortSignal, job: Job<T>): Promise<T> {
    if (size <= INLINE_SIZE) {
      const result = await job(jobs);
      signal.throwIfAborted();
      return result;
    }
    while (this.running >= MAX_THREADS && !signal.aborted) await this.nextTurn(signal);
    signal.throwIfAborted();
    this.running++;
    try {
      return await this.runOnThread(size, signal, job);
    } finally {
      this.running--;
      for (const wake of this.waiting.splice(0)) wake();
    }
  }

  private nextTurn(signal: AbortSignal): Promise<void> {
    return new Promise((wake) => {
      this.waiting.push(wake);
      signal.addEventListener('abort', () => wake(), { once: true });
    });
  }

  private async runOnThread<T>(size: number, signal: AbortSignal, job: Job<T>): Promise<T> {
    const builder = this.idle ?? this.start();
    this.idle = undefined;
    const abort = (): void => builder.remote.$close(signal.reason as Error);
    signal.addEventListener('abort', abort);
    try {
      const result = await job(builder.remote);
      signal.throwIfAborted();
      if (size <= REUSE_SIZE) this.idle ??= builder;
      return result;
    } finally {
      signal.removeEventListener('abort', abort);
      if (this.idle !== builder) builder.thread.terminate();
    }
  }

  private start(): Builder {
    const thread = this.startThread();
    const remote = connectThread<Jobs>(thread, 'The indexing worker', {}, () => {
      if (this.idle?.thread === thread) this.idle = undefined;
    });
    return { thread, remote };
  }
}
