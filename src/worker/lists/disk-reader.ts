import type { TrackedDocument } from '../../reports/live-report';
import { withoutColours } from '../../text/colours';
import type { Passage } from '../../text/digest';
import { Mirror } from '../../text/mirror';
import { type Interruption, interruption } from '../../threads/channel';
import { type LargeFile, LargeFileReader, progressText, refusedAs } from '../../workspace/large-files';
import { Refusal } from '../../workspace/workspace';
import type { Excerpt, FileOnDisk, ReportRequest, Task } from '../protocol';
import type { FileSearch } from './file-search';

export type OpenFile = (file: FileOnDisk) => LargeFile;

/**
 * In characters: the context that an excerpt shows on each side of its copy, and the most that it shows of the copy.
 */
const [MARGIN, LONGEST_COPY] = [20_000, 1_000_000];
/** How many of a copy's first characters, white space aside, are compared to detect that its file has changed. */
const CHECKED_LENGTH = 40;

/** Reads large and compressed files from disk. It works in small pieces, so queries are answered meanwhile. */
export class DiskReader {
  progress: string | undefined;
  private excerpts = new AbortController();

  /** The browser has no `openFile`. */
  constructor(
    private readonly search: FileSearch,
    private readonly openFile: OpenFile | undefined,
  ) {}

  sample(file: FileOnDisk): Promise<string> {
    return refusedAs(file.path.replace(/.*[\\/]/, ''), this.open(file).sample());
  }

  async add(ticket: number, files: (ReportRequest & { file: FileOnDisk })[], task: Task): Promise<void> {
    const signal = this.search.signalOf(ticket);
    const reader = new LargeFileReader(typeof task === 'object' ? task : 'list', (text) => this.report(text, signal));
    for (const { file, ...request } of files) {
      const { text, digest } = await reader.read(this.open(file), request).finally(() => (this.progress = undefined));
      this.search.add(ticket, request, new Mirror(text), digest);
    }
  }

  /** A newer excerpt cancels an older one. */
  async excerpt({ mirror, digest, name }: TrackedDocument, copy: Passage, file: FileOnDisk): Promise<Excerpt> {
    this.interrupt('Cancelled');
    const from = Math.max(0, copy.start - MARGIN);
    const to = Math.min(copy.end, copy.start + LONGEST_COPY) + MARGIN;
    if (!digest) return excerptOf(mirror.text.slice(from, to), from, to, copy);
    const text = await refusedAs(name, this.stretch(file, name, from, to));
    const entry = digest.entries.find(({ start, end }) => start === copy.start && end === copy.end);
    const firstWords = (passage: string): string =>
      withoutColours(passage).replace(/\s+/g, '').slice(0, CHECKED_LENGTH);
    const found = firstWords(text.slice(copy.start - from, copy.end - from));
    if (
      entry &&
      (found === '' || !firstWords(mirror.text.slice(entry.at, entry.at + entry.end - entry.start)).startsWith(found))
    )
      throw new Refusal(`${name} has changed since it was read. Refresh the list.`);
    return excerptOf(text, from, to, copy);
  }

  async *piecesOf(file: FileOnDisk, name: string): AsyncGenerator<string> {
    const { signal } = this.excerpts;
    try {
      yield* this.open(file).pieces((...read) => this.report(progressText(name, ...read), signal));
    } finally {
      this.progress = undefined;
    }
  }

  interrupt(reason: Interruption): void {
    this.excerpts.abort(interruption(reason));
    this.excerpts = new AbortController();
  }

  /**
   * Reads the text between two offsets. An offset does not give a byte position, so the file is read from its start.
   */
  private async stretch(file: FileOnDisk, name: string, from: number, to: number): Promise<string> {
    let text = '';
    let offset = 0;
    for await (const piece of this.piecesOf(file, name)) {
      if (offset + piece.length > from) text += piece.slice(Math.max(0, from - offset), to - offset);
      if ((offset += piece.length) >= to) break;
    }
    return text;
  }

  private report(progress: string, signal: AbortSignal): void {
    signal.throwIfAborted();
    this.progress = progress;
  }

  private open(file: FileOnDisk): LargeFile {
    if (this.openFile) return this.openFile(file);
    throw new Refusal('A large or compressed file can be read only from a disk, and not in the browser.');
  }
}

/** Trims `stretch`, the text that was read for the offsets `from` to `to`, to whole lines. */
function excerptOf(stretch: string, from: number, to: number, copy: Passage): Excerpt {
  const [start, end] = [copy.start - from, Math.min(copy.end, copy.start + LONGEST_COPY) - from];
  const [before, own, after] = [stretch.slice(0, start), stretch.slice(start, end), stretch.slice(end)].map((part) =>
    part.replace(/\r\n?/g, '\n'),
  );
  const head = from > 0 ? before.slice(before.indexOf('\n') + 1) : before;
  const tail = from + stretch.length === to && after.includes('\n') ? after.slice(0, after.lastIndexOf('\n')) : after;
  const breaksIn = (text: string): number => text.split('\n').length - 1;
  return {
    text: head + own + tail,
    span: { start: head.length, end: head.length + own.length },
    line: copy.line - breaksIn(head),
    endLine: copy.line + breaksIn((own + tail).trimEnd()),
  };
}
