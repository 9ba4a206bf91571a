import { createColors } from 'picocolors';
import { printable } from '../display/user-text';

export type Colours = ReturnType<typeof createColors>;

export const NO_COLOURS = createColors(false);

/** Work that ends sooner than this shows no progress. */
const PATIENCE_MS = 1000;
/** A CI log keeps every progress line, so it gets fewer than a terminal. */
const PROGRESS_INTERVAL_MS = { terminal: 100, log: 5000 };

/** Standard output and standard error. Ctrl-C is left to end the process, which it does at once and quietly. */
export class Terminal {
  readonly colours = createColors(
    process.stdout.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== 'dumb',
  );
  /** In characters. A file or a pipe has none. */
  readonly width = process.stdout.isTTY ? process.stdout.columns : undefined;
  private nextProgress = PATIENCE_MS;
  private showsProgress = false;

  constructor() {
    for (const stream of [process.stdout, process.stderr]) {
      stream.on('error', (error: NodeJS.ErrnoException) => {
        // EPIPE means that the reader has closed the pipe, as `head` does, which is not a failure.
        if (error.code === 'EPIPE' || stream === process.stderr) return;
        this.warn(`Cannot write the output: ${error.message}.`);
        process.exitCode = 2;
      });
    }
  }

  print(text: string): void {
    this.clearProgress();
    process.stdout.write(text);
  }

  warn(...lines: string[]): void {
    this.clearProgress();
    process.stderr.write(`repeat-lens: ${lines.map(printable).join('\n')}\n`);
  }

  /** `isLong` shows the message at once. Use it before a long step that cannot report its own progress. */
  progress(message: string, isLong = false): void {
    const now = performance.now();
    if (now < this.nextProgress && !isLong) return;
    const { isTTY, columns } = process.stderr;
    this.nextProgress = now + PROGRESS_INTERVAL_MS[isTTY ? 'terminal' : 'log'];
    this.warnInPlace(`repeat-lens: ${printable(message)}…`, isTTY ? columns || 80 : undefined);
  }

  private warnInPlace(line: string, columns: number | undefined): void {
    this.clearProgress();
    this.showsProgress = columns !== undefined;
    process.stderr.write(columns ? line.slice(0, columns - 1) : `${line}\n`);
  }

  private clearProgress(): void {
    if (this.showsProgress) process.stderr.write('\r\x1b[K');
    this.showsProgress = false;
  }
}
