import { firstWhere } from '../../arrays/binary-search';
import { IntList } from '../../arrays/int-list';
import type { SymbolSink } from '../lens';
import { LENSES } from '../registry';
import { type Encoding, FIRST_SYMBOL } from './encoding';

/** Looks each symbol of a pattern up in the alphabet of a text. */
class PatternReader implements SymbolSink {
  readonly symbols = new IntList();
  canMatch = true;
  private afterBoundary = false;

  constructor(private readonly alphabet: string[]) {}

  character(codePoint: number): void {
    const { alphabet } = this;
    const symbol = firstWhere(FIRST_SYMBOL, alphabet.length, (i) => alphabet[i].codePointAt(0)! >= codePoint);
    this.add(symbol, alphabet[symbol]?.codePointAt(0) === codePoint);
  }

  characters(text: string, start: number, end: number, table?: Uint8Array): void {
    for (let offset = start; offset < end && this.canMatch; offset++) {
      this.character(table ? table[text.charCodeAt(offset)] : text.charCodeAt(offset));
    }
  }

  token(key: string): void {
    const { alphabet } = this;
    const symbol = firstWhere(FIRST_SYMBOL, alphabet.length, (i) => alphabet[i] >= key);
    this.add(symbol, alphabet[symbol] === key);
  }

  unknown(): void {
    this.canMatch = false;
  }

  boundary(): void {
    this.afterBoundary = this.symbols.length > 0;
  }

  private add(symbol: number, inAlphabet: boolean): void {
    this.canMatch &&= inAlphabet && !this.afterBoundary;
    this.symbols.push(symbol);
  }
}

/** A pattern in the symbols of `encoding`. Empty if it cannot occur there. */
export function encodePattern(encoding: Encoding, pattern: string): Int32Array {
  const reader = new PatternReader(encoding.alphabet);
  LENSES[encoding.options.lens].read(pattern, reader, encoding.options);
  return reader.canMatch ? reader.symbols.toArray() : new Int32Array(0);
}
