import { IntList, type Symbols } from '../../arrays/int-list';
import { distinctBytes, LONG_RUN, translate } from './bytes';
import { FIRST_SYMBOL, SEPARATOR, UNKNOWN } from './encoding';
import type { Encoding, Lens, SymbolSink } from './lens';
import { OffsetMapWriter } from './offset-map';
import type { LensOptions } from './options';

const ASCII = 0x80;

/**
 * Collects an encoding. Symbols are numbered as they first appear, in the narrowest array that holds
 * them, and renumbered in sorted order at the end.
 */
export class SymbolWriter implements SymbolSink {
  private symbols: Symbols;
  private length = 0;
  private marks = new Uint8Array(0);
  private readonly alphabet: string[] = ['', ''];
  /** The symbol of each code point, or 0 if it has not appeared. */
  private byCodePoint = new Int32Array(0x100);
  /** The code points that have appeared. One emoji makes `byCodePoint` too long to walk at every keystroke. */
  private readonly codePoints = new IntList();
  private readonly byKey = new Map<string, number>();
  private readonly offsets = new OffsetMapWriter();
  private separatorCount = 0;
  private hasUnknown = false;
  private readonly documentPositions = new IntList();
  private readonly documentOffsets = new IntList();
  private readonly recordPositions = new IntList();
  private readonly recordNames: string[] = [];
  private readonly circleStarts = new Set<number>();
  /** The start and end of each run of characters that waits to be written, such as the lines of a sequence. */
  private readonly runs = new IntList();
  private runText = '';
  private runTable: Uint8Array | undefined;
  private base = 0;
  private nextBase = 0;

  constructor(expectedLength: number) {
    this.symbols = new Uint8Array(expectedLength);
  }

  startDocument(textLength: number): void {
    this.writeRuns();
    this.base = this.nextBase;
    this.nextBase += textLength;
    this.boundary(0);
    this.documentPositions.push(this.length);
    this.documentOffsets.push(this.base);
  }

  character(codePoint: number, start: number, end: number): void {
    this.writeRuns();
    this.append(this.symbolOf(codePoint), start, end);
  }

  characters(text: string, start: number, end: number, table?: Uint8Array): void {
    if (start === end) return;
    if (text !== this.runText || table !== this.runTable) this.writeRuns();
    this.runText = text;
    this.runTable = table;
    this.runs.push(start);
    this.runs.push(end);
  }

  token(key: string, start: number, end: number, mark = 0): void {
    let symbol = this.byKey.get(key);
    if (symbol === undefined) this.byKey.set(key, (symbol = this.newSymbol(key)));
    this.append(symbol, start, end);
    if (mark === 0) return;
    if (this.marks.length < this.length) {
      const marks = new Uint8Array(this.symbols.length);
      marks.set(this.marks);
      this.marks = marks;
    }
    this.marks[this.length - 1] = mark;
  }

  unknown(start: number, end: number): void {
    this.writeRuns();
    this.hasUnknown = true;
    this.append(UNKNOWN, start, end);
  }

  boundary(offset: number, recordName?: string, isCircular = false): void {
    this.writeRuns();
    if (this.length > 0 && this.symbols[this.length - 1] !== SEPARATOR) {
      this.append(SEPARATOR, offset, offset);
      this.separatorCount++;
    }
    if (recordName === undefined) return;
    if (isCircular) this.circleStarts.add(this.length);
    else this.circleStarts.delete(this.length);
    this.recordPositions.push(this.length);
    this.recordNames.push(recordName);
  }

  finish(lens: Lens, options: LensOptions): Encoding {
    this.writeRuns();
    const unmerged = lens.merged && { symbols: this.symbols.slice(0, this.length), keys: this.alphabet };
    const alphabet = this.sortAlphabet(lens.merged && ((keys) => lens.merged!(keys, options)));
    return {
      lens,
      options,
      symbols: this.length === this.symbols.length ? this.symbols : this.symbols.slice(0, this.length),
      alphabet,
      forwardLength: this.length,
      separatorCount: this.separatorCount,
      hasUnknown: this.hasUnknown,
      offsets: this.offsets.finish(),
      documents: { positions: this.documentPositions.toArray(), offsets: this.documentOffsets.toArray() },
      records: { positions: this.recordPositions.toArray(), names: this.recordNames },
      circles: this.circles(options.circular),
      marks: this.marks.slice(0, this.length),
      unmerged,
    };
  }

  private circles(areAll = false): Encoding['circles'] {
    const symbols = this.symbols.subarray(0, this.length);
    const circles = [];
    for (let start = 0, end; start < this.length && (areAll || this.circleStarts.size > 0); start = end + 1) {
      end = (symbols.indexOf(SEPARATOR, start) + 1 || this.length + 1) - 1;
      if (areAll || this.circleStarts.has(start)) circles.push({ start, end });
    }
    return circles;
  }

  private writeRuns(): void {
    const { runs, runText: text, runTable: table } = this;
    if (runs.length === 0) return;
    const { items, length } = runs;
    runs.length = 0;
    this.makeRoom(items[length - 1] - items[0]);
    for (let i = 0, position = this.length; i < length; position += items[i + 1] - items[i], i += 2)
      this.offsets.add(position, this.base + items[i], 1, items[i + 1] - items[i]);
    if (items[length - 1] - items[0] >= LONG_RUN && this.copyAscii(text, items.subarray(0, length), table)) return;
    for (let i = 0; i < length; i += 2) {
      const end = items[i + 1];
      for (let offset = items[i]; (offset = this.copyKnown(text, offset, end, table)) < end;) {
        const unit = text.charCodeAt(offset);
        this.symbolOf(table ? table[unit] : unit);
      }
    }
  }

  /**
   * The quick way for a long stretch of ASCII, which most large files are: the runtime copies it. New symbols are
   * numbered in sorted order, so a text that is one such stretch needs no renumbering. False if the stretch is no such.
   */
  private copyAscii(text: string, runs: Int32Array, table?: Uint8Array): boolean {
    const { symbols, length: first } = this;
    const stretch = text.slice(runs[0], runs[runs.length - 1]);
    // The new symbols must fit in a byte.
    if (!(symbols instanceof Uint8Array) || this.alphabet.length > ASCII) return false;
    if (new TextEncoder().encodeInto(stretch, symbols.subarray(first, first + stretch.length)).read < stretch.length)
      return false;
    for (let i = 0, shift = first - runs[0]; i < runs.length; this.length += runs[i + 1] - runs[i], i += 2)
      if (shift + runs[i] > this.length) symbols.copyWithin(this.length, shift + runs[i], shift + runs[i + 1]);
    const bytes = symbols.subarray(first, this.length);
    const numbers = new Uint8Array(ASCII);
    for (const unit of distinctBytes(bytes)) numbers[unit] = this.symbolOf(table ? table[unit] : unit);
    translate(bytes, numbers);
    return true;
  }

  /** The hot loop. It stops at the first character that has no symbol yet, and returns its offset. */
  private copyKnown(text: string, start: number, end: number, table?: Uint8Array): number {
    const { symbols, byCodePoint } = this;
    const shift = this.length - start;
    let offset = start;
    for (; offset < end; offset++) {
      const unit = text.charCodeAt(offset);
      const codePoint = table ? table[unit] : unit;
      const symbol = codePoint < byCodePoint.length ? byCodePoint[codePoint] : 0;
      if (symbol === 0) break;
      symbols[offset + shift] = symbol;
    }
    this.length = offset + shift;
    return offset;
  }

  private append(symbol: number, start: number, end: number): void {
    this.makeRoom(1);
    this.offsets.add(this.length, this.base + start, end - start, 1);
    this.symbols[this.length++] = symbol;
  }

  private symbolOf(codePoint: number): number {
    if (codePoint >= this.byCodePoint.length) {
      const larger = new Int32Array(codePoint > 0xffff ? 0x110000 : 0x10000);
      larger.set(this.byCodePoint);
      this.byCodePoint = larger;
    }
    if (this.byCodePoint[codePoint] === 0) {
      this.byCodePoint[codePoint] = this.newSymbol(String.fromCodePoint(codePoint));
      this.codePoints.push(codePoint);
    }
    return this.byCodePoint[codePoint];
  }

  private newSymbol(text: string): number {
    const symbol = this.alphabet.push(text) - 1;
    if (symbol === 0x100 || symbol === 0x10000) this.reallocate(this.symbols.length);
    return symbol;
  }

  private makeRoom(count: number): void {
    if (this.length + count > this.symbols.length) this.reallocate(2 * this.length + count);
  }

  private reallocate(capacity: number): void {
    const size = this.alphabet.length;
    const symbols = new (size <= 0x100 ? Uint8Array : size <= 0x10000 ? Uint16Array : Int32Array)(capacity);
    symbols.set(this.symbols.subarray(0, this.length));
    this.symbols = symbols;
  }

  /** Renumbers the symbols in sorted order: characters by code point, tokens as strings. */
  private sortAlphabet(merged?: (keys: string[]) => string[]): string[] {
    const renumbered = new Int32Array(this.alphabet.length);
    renumbered[UNKNOWN] = UNKNOWN;
    const sorted = this.alphabet.slice(0, FIRST_SYMBOL);
    for (const codePoint of this.codePoints.toArray().sort()) {
      const symbol = this.byCodePoint[codePoint];
      renumbered[symbol] = sorted.push(this.alphabet[symbol]) - 1;
    }
    const keys = [...this.byKey.keys()].sort();
    const finalKeys = merged?.(keys);
    const symbols = finalKeys && new Map([...new Set(finalKeys)].sort().map((key) => [key, sorted.push(key) - 1]));
    keys.forEach(
      (key, i) => (renumbered[this.byKey.get(key)!] = symbols ? symbols.get(finalKeys[i])! : sorted.push(key) - 1),
    );
    if (renumbered.some((symbol, old) => symbol !== old)) translate(this.symbols.subarray(0, this.length), renumbered);
    return sorted;
  }
}
