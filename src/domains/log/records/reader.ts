// Splits a log into records. A log that is held whole and one that comes in pieces go through the same code.

import type { Passage } from '../../../text/digest';
import { Role } from '../lines/roles';
import { FORMAT_SAMPLE, HEADER_SHARE, LONGEST_LINE, LONGEST_RECORD } from '../tuning';
import type { Rules } from '../words/split';
import { Outliner } from './outline';
import { Record } from './record';

export interface LogRecord extends Passage {
  kind: string;
  /** The text that holds it, and the offset in the log of that text's start. */
  buffer: string;
  base: number;
  /** Of a record that is too long to keep: its start, and the later lines of its pattern. */
  abridged?: string;
}

export function textOf({ abridged, buffer, base, start, end }: LogRecord): string {
  return abridged ?? buffer.slice(start - base, end - base);
}

/** How many headers most records have: 0, 1 or 2. A line with fewer continues a record. `start` is the log's start. */
export function headersIn(start: string): number {
  const outliner = new Outliner({}, FORMAT_SAMPLE);
  const counts = [0, 0, 0];
  for (const [text] of start
    .replace(/^\0+/, '')
    .slice(0, FORMAT_SAMPLE)
    .matchAll(/[^\r\n]+/g)) {
    const { role, indent, headers } = outliner.of(text);
    if (role === Role.plain && (indent === 0 || headers > 0)) for (let i = 0; i <= headers; i++) counts[i]++;
  }
  return Math.max(
    0,
    counts.findLastIndex((count) => count > HEADER_SHARE * counts[0]),
  );
}

export class RecordReader {
  private readonly outliner: Outliner;
  private record: Record<string> | undefined;
  private place: LogRecord | undefined;
  /** The text from the open record or line on, and its offset in the log. */
  private buffer = '';
  private base = 0;
  /** Offsets in the log: the line that is being read, and how far it is known to have no break. */
  private lineStart = 0;
  private searched = 0;
  /** The start of that line, if it is too long to stay in the buffer. */
  private longLine: string | undefined;
  private column = 0;
  private line = 0;

  /** `size` is the length of the log, if it is known. Without `headers`, its start tells. */
  constructor(
    private readonly visit: (record: LogRecord) => void,
    rules: Rules,
    size = Infinity,
    private headers?: number,
  ) {
    this.outliner = new Outliner(rules, size);
  }

  /** No piece ends inside a CRLF. */
  add(piece: string): void {
    this.release();
    this.buffer += piece;
    if (this.headers !== undefined || this.buffer.replace(/^\0+/, '').length >= FORMAT_SAMPLE) this.readLines();
  }

  finish(): void {
    this.readLines();
    this.endLine(this.buffer.length);
    this.close();
  }

  private readLines(): void {
    const { buffer, base } = this;
    this.headers ??= headersIn(buffer);
    let from = Math.max(this.searched, this.lineStart) - base;
    for (let feed = -1, carriage = -1; ;) {
      if (feed < from) feed = indexIn(buffer, '\n', from);
      if (carriage < from) carriage = indexIn(buffer, '\r', from);
      const end = Math.min(feed, carriage);
      if (end === buffer.length) break;
      this.endLine(end);
      from = end + (feed === carriage + 1 ? 2 : 1);
      this.lineStart = base + (from = Math.min(from, buffer.length));
    }
    this.searched = base + buffer.length;
  }

  /** `end` is an offset in the buffer. */
  private endLine(end: number): void {
    const { buffer, base, longLine, record } = this;
    const lineOffset = this.lineStart - this.column;
    const line = this.line++;
    let from = Math.max(0, this.lineStart - base);
    this.longLine = undefined;
    this.column = 0;
    if (longLine === undefined) while (from < end && isInvisible(buffer.charCodeAt(from))) from++;
    while (end > from && isSpace(buffer.charCodeAt(end - 1))) end--;
    if (end === from && longLine === undefined) return;
    const text = longLine ?? buffer.slice(from, Math.min(end, from + LONGEST_LINE));
    const outline = this.outliner.of(text);
    const { role } = outline;
    if (role === Role.blank) return;
    if (record?.takes(outline, this.headers!)) record.add(outline, text);
    else if (role === Role.marks || role === Role.groupEnd) return;
    else {
      this.close();
      let start = longLine === undefined ? base + from : this.lineStart + longLine.search(/\S|$/);
      if (longLine === undefined) while (isSpace(buffer.charCodeAt(start - base))) start++;
      this.record = new Record(outline, '');
      const abridged = longLine?.trimStart();
      this.place = {
        kind: '',
        start,
        end: 0,
        line,
        column: start - lineOffset,
        endLine: 0,
        endColumn: 0,
        buffer,
        base,
        abridged,
      };
    }
    const place = this.place!;
    place.end = base + end;
    place.endLine = line;
    place.endColumn = place.end - lineOffset;
  }

  private close(): void {
    const { record, place, buffer, base } = this;
    if (!record || !place) return;
    place.kind = record.kind;
    place.buffer = buffer;
    place.base = base;
    if (place.abridged !== undefined) {
      const { abridged } = place;
      place.abridged = [abridged, ...record.shown.flatMap(({ tag }) => (abridged.includes(tag) ? [] : tag))].join('\n');
    }
    this.visit(place);
  }

  /** Drops the text that is no longer needed, so that no line or record can fill the memory. */
  private release(): void {
    const { buffer, base, place, searched } = this;
    if (this.longLine === undefined) {
      const zeros = buffer.slice(this.lineStart - base).search(/[^\0]|$/);
      this.lineStart += zeros;
      this.column += zeros;
    }
    const { lineStart } = this;
    if (place && place.abridged === undefined && searched - place.start > LONGEST_RECORD) {
      const kept = buffer.slice(place.start - base, Math.min(place.end, place.start + LONGEST_RECORD) - base);
      const lastBreak = kept.lastIndexOf('\n');
      place.abridged = place.end - place.start > LONGEST_RECORD && lastBreak > 0 ? kept.slice(0, lastBreak) : kept;
    }
    if (searched - lineStart > LONGEST_LINE)
      this.longLine ??= buffer.slice(lineStart - base, lineStart - base + LONGEST_LINE);
    this.base =
      place && place.abridged === undefined ? place.start : this.longLine === undefined ? lineStart : searched;
    this.buffer = buffer.slice(this.base - base);
  }
}

function indexIn(text: string, character: string, from: number): number {
  const index = text.indexOf(character, from);
  return index < 0 ? text.length : index;
}

/** A zero, as a rotation leaves them, or a byte order mark. */
function isInvisible(unit: number): boolean {
  return unit === 0 || unit === 0xfeff;
}

function isSpace(unit: number): boolean {
  return unit === 0x20 || unit === 0x09;
}
