import type { TextFormat } from '../../engine/encoding/encoding';
import type { SymbolSink } from '../../engine/encoding/lens';
import { Kind, kindOf, widthOf } from '../../text/character-kind';
import { formatOf } from './detect';
import { recordsOf } from './formats/records';

const HEADER = 0x3e; // >
const COMMENT = 0x3b; // ;

/** A table for `readSequences` that maps each of `letters`, in either case, to the letter at its index in `readAs`. */
export function letterTable(letters: string, readAs = letters): Uint8Array {
  const table = new Uint8Array(0x80);
  for (let i = 0; i < letters.length; i++) {
    table[letters.charCodeAt(i)] = table[letters.toLowerCase().charCodeAt(i)] = readAs.charCodeAt(i);
  }
  return table;
}

/** Reads the sequences of a FASTA, GenBank, EMBL or FASTQ file. */
export function readSequences(text: string, sink: SymbolSink, table: Uint8Array, isPart = false): void {
  if (isPart) return readLetters(text, 0, text.length, sink, table);
  const records = recordsOf(text);
  if (!records) return readLetters(text, formatOf(text).start, text.length, sink, table);
  for (const { name, offset, start, end, circular } of records) {
    sink.boundary(offset, name, circular);
    readLetters(text, start, end, sink, table);
  }
}

/** Only FASTA without a preamble can be read in parts. In the other formats, a line's meaning depends on its record. */
export function formatOfParts(text: string): TextFormat | undefined {
  const { format, start } = formatOf(text);
  return format === 'fasta' && start === 0 ? { name: format } : undefined;
}

/** Whether no header or comment starts earlier on the line. */
export function isOutsideHeader(text: string, offset: number): boolean {
  // Searching forwards is many times faster than searching backwards, which matters on a line of megabytes.
  return ['>', ';'].every((mark) => {
    for (let at = text.indexOf(mark); at >= 0 && at < offset; at = text.indexOf(mark, at)) {
      at = text.indexOf('\n', at);
      if (at < 0 || at >= offset) return false;
    }
    return true;
  });
}

/**
 * Reads the letters in `table` as symbols. A header starts a record. Comments, white space and the digits that
 * number lines are skipped. Any other character is a symbol that matches nothing.
 */
function readLetters(text: string, from: number, to: number, sink: SymbolSink, table: Uint8Array): void {
  for (let start = from, end; start < to; start = end) {
    end = endOfLetters(text, start, table);
    if (end > start) {
      sink.characters(text, start, end, table);
      continue;
    }
    const codePoint = text.codePointAt(start)!;
    if (codePoint === HEADER || codePoint === COMMENT) {
      end = endOfLine(text, start);
      if (codePoint === HEADER) sink.boundary(start, firstWord(text.slice(start + 1, end)));
    } else {
      end = start + widthOf(codePoint);
      if (kindOf(codePoint) !== Kind.space && !isDigit(codePoint)) sink.unknown(start, end);
    }
  }
}

function endOfLetters(text: string, offset: number, table: Uint8Array): number {
  for (; offset < text.length; offset++) {
    const unit = text.charCodeAt(offset);
    if (unit >= table.length || table[unit] === 0) break;
  }
  return offset;
}

function endOfLine(text: string, offset: number): number {
  while (offset < text.length && text[offset] !== '\n' && text[offset] !== '\r') offset++;
  return offset;
}

function firstWord(line: string): string {
  return /\S+/.exec(line)?.[0] ?? '';
}

function isDigit(codePoint: number): boolean {
  return codePoint >= 0x30 && codePoint <= 0x39;
}
