import type { Passage } from '../../text/digest';
import { cleaned, DIGEST_MARK, recordsHaveHeaders, RecordSplitter } from './records';
import { LONGEST_RECORD } from './tuning';

export interface LogRecord extends Passage {
  /** Without ANSI colour codes. */
  lines: string[];
}

/** Finds the records that `forEachRecord` finds, in a log that comes in pieces, and gives each its place. */
export class RecordStream {
  private splitter: RecordSplitter | undefined;
  private record: LogRecord | undefined;
  /** The start of the line that is being read. */
  private head = '';
  private line = 0;
  private lineStart = 0;
  /** The offset in the log of the next piece. */
  private offset = 0;

  constructor(private readonly visit: (record: LogRecord) => void) {}

  /** The first piece must be long enough to show the log's format. */
  add(piece: string): void {
    this.splitter ??= new RecordSplitter(recordsHaveHeaders(piece));
    const breaks = /\r\n?|\n/g;
    for (let from = 0; ; from = breaks.lastIndex) {
      const match = breaks.exec(piece);
      const to = match?.index ?? piece.length;
      this.head += piece.slice(from, Math.min(to, from + LONGEST_RECORD - this.head.length));
      if (!match) break;
      this.endLine(this.offset + to);
      this.lineStart = this.offset + breaks.lastIndex;
    }
    this.offset += piece.length;
  }

  finish(): void {
    this.endLine(this.offset);
    if (this.record) this.visit(this.record);
  }

  private endLine(end: number): void {
    const { head, lineStart, line } = this;
    this.head = '';
    this.line++;
    const raw = head.trimEnd();
    const text = cleaned(raw);
    if (!text) return;
    if (this.splitter!.startsRecord(text)) {
      if (this.record) this.visit(this.record);
      const column = raw.length - raw.trimStart().length;
      this.record = { lines: [], start: lineStart + column, end: 0, line, column, endLine: 0, endColumn: 0 };
    }
    const record = this.record!;
    if (record.lines.length === 0 || lineStart - record.start < LONGEST_RECORD)
      record.lines.push(text.startsWith(DIGEST_MARK) ? ` ${text}` : text);
    record.end = head.length < LONGEST_RECORD ? lineStart + raw.length : end;
    record.endLine = line;
    record.endColumn = record.end - lineStart;
  }
}
