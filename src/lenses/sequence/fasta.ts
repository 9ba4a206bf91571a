import { Kind, kindOf, widthOf } from '../../text/character-kind';
import type { SymbolSink } from '../lens';

const HEADER = 0x3e; // >
const COMMENT = 0x3b; // ;

/** A table for `readFasta`, in which each letter of `letters`, in either case, reads as the one of `readAs` below it. */
export function letterTable(letters: string, readAs = letters): Uint8Array {
  const table = new Uint8Array(0x80);
  for (let i = 0; i < letters.length; i++) {
    table[letters.charCodeAt(i)] = table[letters.toLowerCase().charCodeAt(i)] = readAs.charCodeAt(i);
  }
  return table;
}

/**
 * Reads the letters in `table` as symbols. A header starts a record. Comments, white space and the digits that
 * number the lines of a GenBank sequence are skipped. Any other character is a symbol that matches nothing.
 */
export function readFasta(text: string, sink: SymbolSink, table: Uint8Array): void {
  for (let start = 0, end; start < text.length; start = end) {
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

/** Whether the start of a text is a header and then a sequence. A quotation in an email or in Markdown is not. */
export function looksLikeFasta(sample: string): boolean {
  const lines = linesOf(sample).filter((line) => !line.startsWith(';'));
  if (!lines[0]?.startsWith('>')) return false;
  const sequence = lines.filter((line) => !line.startsWith('>'));
  return sequence.length > 0 && sequence.every(isSequenceLine);
}

/** Whether the sequences at the start of a FASTA file are of amino acids and not of bases. */
export function looksLikeProtein(sample: string): boolean {
  const sequence = linesOf(sample)
    .filter((line) => !/^[>;]/.test(line))
    .join('');
  // These letters are no code for a base, and make up a third of a typical protein.
  const onlyInProtein = sequence.replace(/[^EFILPQ]/gi, '').length;
  return onlyInProtein > sequence.replace(/[^A-Z]/gi, '').length / 20;
}

/** Sequences come in one piece or in numbered blocks of ten, and prose does not. */
function isSequenceLine(line: string): boolean {
  if (/[^A-Za-z0-9*.\s-]/.test(line)) return false;
  const blocks = line.split(/[\s\d]+/).filter(Boolean);
  return blocks.slice(0, -1).every((block) => block.length >= 10);
}

function linesOf(sample: string): string[] {
  return sample.match(/\S[^\r\n]*/g) ?? [];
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
