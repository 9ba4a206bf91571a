import { reportFailure } from './messages';

/** Returns a function that runs `task`, or if it is running, runs it once more afterwards however often it is called. */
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

/** Runs a task once the calls for it have paused. The longer it last took, the longer the pause, so that it seldom runs in vain. */
export class AfterPause {
  private timer: ReturnType<typeof setTimeout> | undefined;
  private readonly turns = new Turns();
  private waiting: Promise<void> | undefined;
  private running: Promise<void> | undefined;
  private milliseconds = 0;

  /** `least` and `most` bound the pause, in milliseconds. */
  constructor(
    private readonly task: () => Promise<void>,
    private readonly least = 500,
    private readonly most = 5000,
  ) {}

  get isDue(): boolean {
    return !!(this.timer ?? this.waiting ?? this.running);
  }

  ask(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.now(), Math.min(this.least + this.milliseconds / 2, this.most));
  }

  /** Cuts the pause short, and resolves when the task has met every call so far. */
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
