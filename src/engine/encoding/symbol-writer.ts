import { IntList, type Symbols } from '../../arrays/int-list';
import { FIRST_SYMBOL, SEPARATOR, UNKNOWN } from './encoding';
import type { Encoding, Lens, SymbolSink } from './lens';
import { OffsetMapWriter } from './offset-map';
import type { LensOptions } from './options';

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
  private readonly documentPositions = new IntList();
  private readonly documentOffsets = new IntList();
  private readonly recordPositions = new IntList();
  private readonly recordNames: string[] = [];
  private readonly circleStarts = new Set<number>();
  private base = 0;
  private nextBase = 0;

  constructor(expectedLength: number) {
    this.symbols = new Uint8Array(expectedLength);
  }

  startDocument(textLength: number): void {
    this.base = this.nextBase;
    this.nextBase += textLength;
    this.boundary(0);
    this.documentPositions.push(this.length);
    this.documentOffsets.push(this.base);
  }

  character(codePoint: number, start: number, end: number): void {
    this.append(this.symbolOf(codePoint), start, end);
  }

  characters(text: string, start: number, end: number, table?: Uint8Array): void {
    if (start === end) return;
    this.makeRoom(end - start);
    this.offsets.add(this.length, this.base + start, 1, end - start);
    let offset = this.copyKnown(text, start, end, table);
    while (offset < end) {
      const unit = text.charCodeAt(offset);
      this.symbolOf(table ? table[unit] : unit);
      offset = this.copyKnown(text, offset, end, table);
    }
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
    this.append(UNKNOWN, start, end);
  }

  boundary(offset: number, recordName?: string, isCircular = false): void {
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
    const unmerged = lens.merged && { symbols: this.symbols.slice(0, this.length), keys: this.alphabet };
    const alphabet = this.sortAlphabet(lens.merged?.bind(lens));
    return {
      lens,
      options,
      symbols: this.length === this.symbols.length ? this.symbols : this.symbols.slice(0, this.length),
      alphabet,
      forwardLength: this.length,
      separatorCount: this.separatorCount,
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
  private sortAlphabet(merged: Lens['merged']): string[] {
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
    renumber(this.symbols, this.length, renumbered);
    return sorted;
  }
}

function renumber(symbols: Symbols, length: number, renumbered: Int32Array): void {
  for (let position = 0; position < length; position++) symbols[position] = renumbered[symbols[position]];
}
