import { reportFailure } from './messages';

/** The default bounds on the delay of `AfterPause`. */
const MIN_PAUSE_MS = 500;
const MAX_PAUSE_MS = 5000;
/** The share of the last run's duration that is added to the delay, since a slow run costs more to waste. */
const PAUSE_PER_RUN_TIME = 0.5;

/** Returns a function that runs `task`. Any number of calls during a run cause one more run after it. */
export function coalesce(task: () => Promise<void>): () => void {
  let running = false;
  let wanted = false;
  const run = async (): Promise<void> => {
    running = true;
    while (wanted) {
      wanted = false;
      await task().catch(reportFailure);
    }
    running = false;
  };
  return () => {
    wanted = true;
    if (!running) void run();
  };
}

/** Runs tasks one after another, in the order in which they were given. */
export class Turns {
  private last: Promise<unknown> = Promise.resolve();

  take<T>(task: () => Promise<T>): Promise<T> {
    const result = this.last.then(task);
    this.last = Promise.allSettled([result]);
    return result;
  }
}

/** Debounces a task. The delay grows with the duration of its last run, so that few slow runs are wasted. */
export class AfterPause {
  private timer: ReturnType<typeof setTimeout> | undefined;
  private readonly turns = new Turns();
  private waiting: Promise<void> | undefined;
  private running: Promise<void> | undefined;
  private milliseconds = 0;

  /** `least` and `most` bound the pause, in milliseconds. */
  constructor(
    private readonly task: () => Promise<void>,
    private readonly least = MIN_PAUSE_MS,
    private readonly most = MAX_PAUSE_MS,
  ) {}

  get isDue(): boolean {
    return !!(this.timer ?? this.waiting ?? this.running);
  }

  ask(): void {
    clearTimeout(this.timer);
    const delay = Math.min(this.least + this.milliseconds * PAUSE_PER_RUN_TIME, this.most);
    this.timer = setTimeout(() => void this.now(), delay);
  }

  /** Skips the delay, and resolves when the task has run for every call so far. */
  async now(): Promise<void> {
    if (this.timer) this.waiting ??= this.turns.take(() => this.run());
    this.dispose();
    await (this.waiting ?? this.running);
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private async run(): Promise<void> {
    const started = performance.now();
    this.waiting = undefined;
    await (this.running = this.task().catch(reportFailure));
    this.running = undefined;
    this.milliseconds = performance.now() - started;
  }
}
