import type { TextFormat } from '../../engine/encoding/encoding';
import type { SymbolSink } from '../../engine/encoding/lens';
import { Kind, kindOf, widthOf } from '../../text/character-kind';
import { alignedRecords, isAlignment } from './alignments';
import { formatOf } from './detect';
import { recordsOf } from './formats/records';

const HEADER = 0x3e; // >
const COMMENT = 0x3b; // ;

export interface Letters {
  /** The letter that each ASCII character reads as, or 0. */
  table: Uint8Array;
  /** A sticky pattern for a run of them, which finds its end sooner than a loop over the table. */
  run: RegExp;
}

/** Each of `letters`, in either case, reads as the one at the same index of `readAs`. */
export function lettersReadAs(letters: string, readAs = letters): Letters {
  const table = new Uint8Array(0x80);
  for (let i = 0; i < letters.length; i++)
    table[letters.charCodeAt(i)] = table[letters.toLowerCase().charCodeAt(i)] = readAs.charCodeAt(i);
  return { table, run: new RegExp(`[${letters}${letters.toLowerCase()}]+`, 'y') };
}

/** Reads the sequences of a FASTA, GenBank, EMBL or FASTQ file, or those of an alignment without their gaps. */
export function readSequences(text: string, sink: SymbolSink, letters: Letters, isPart = false): void {
  if (isPart) return readLetters(text, 0, text.length, sink, letters);
  const { format, start } = formatOf(text);
  if (isAlignment(format)) {
    for (const { name, offset, lines } of alignedRecords(text, format)) {
      sink.boundary(offset, name);
      for (const line of lines)
        for (const { 0: run, index } of text.slice(line.start, line.end).matchAll(/[^.~-]+/g))
          readLetters(text, line.start + index, line.start + index + run.length, sink, letters);
    }
    return;
  }
  const records = recordsOf(text);
  if (!records) return readLetters(text, start, text.length, sink, letters);
  for (const { name, offset, start, end, circular } of records) {
    sink.boundary(offset, name, circular);
    readLetters(text, start, end, sink, letters);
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
 * Reads the letters in `letters` as symbols. A header starts a record. Comments, white space and the digits that
 * number lines are skipped. Any other character is a symbol that matches nothing.
 */
function readLetters(text: string, from: number, to: number, sink: SymbolSink, { table, run }: Letters): void {
  for (let start = from, end; start < to; start = end) {
    run.lastIndex = start;
    if (run.test(text)) {
      end = run.lastIndex;
      sink.characters(text, start, end, table);
      if (text[end] === '\n') end++;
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
