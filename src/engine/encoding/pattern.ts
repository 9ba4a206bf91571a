import { firstWhere } from '../../arrays/binary-search';
import { IntList } from '../../arrays/int-list';
import { FIRST_SYMBOL } from './encoding';
import type { Encoding, Lens, SymbolSink } from './lens';

/** In a pattern: a symbol that the text does not have. */
export const ABSENT = -1;

/** Looks each symbol of a pattern up in the alphabet of a text. */
class PatternReader implements SymbolSink {
  readonly symbols = new IntList();
  crossesBoundary = false;
  /** The further symbols that the last token stands for. */
  alternatives: number[] = [];
  private afterBoundary = false;

  constructor(
    private readonly alphabet: string[],
    private readonly lens: Lens,
    /** The pattern, if its letters may be wildcards. */
    private readonly withWildcards?: string,
  ) {}

  character(codePoint: number): void {
    const { alphabet } = this;
    const symbol = firstWhere(FIRST_SYMBOL, alphabet.length, (i) => alphabet[i].codePointAt(0)! >= codePoint);
    this.add(symbol, alphabet[symbol]?.codePointAt(0) === codePoint);
  }

  characters(text: string, start: number, end: number, table?: Uint8Array): void {
    for (let offset = start; offset < end; offset++) {
      this.character(table ? table[text.charCodeAt(offset)] : text.charCodeAt(offset));
    }
  }

  token(own: string): void {
    const { alphabet } = this;
    const [key = own, ...others] = this.lens.mergedInto?.(own, alphabet.slice(FIRST_SYMBOL)) ?? [];
    this.alternatives = others.map((other) => alphabet.indexOf(other, FIRST_SYMBOL));
    const symbol = firstWhere(FIRST_SYMBOL, alphabet.length, (i) => alphabet[i] >= key);
    this.add(symbol, alphabet[symbol] === key);
  }

  unknown(start: number): void {
    const accepted = [...(this.lens.wildcards?.[this.withWildcards?.[start].toUpperCase() ?? ''] ?? '')];
    const bits = accepted.reduce(
      (sum, key) => sum | (this.alphabet.includes(key) ? 1 << this.alphabet.indexOf(key) : 0),
      0,
    );
    this.add(~bits, true);
  }

  boundary(): void {
    this.afterBoundary = this.symbols.length > 0;
  }

  private add(symbol: number, inAlphabet: boolean): void {
    this.crossesBoundary ||= this.afterBoundary;
    this.symbols.push(inAlphabet ? symbol : ABSENT);
  }
}

/** A pattern in the symbols of `encoding`. Empty if it holds a boundary, which no match crosses. */
export function readPattern(encoding: Encoding, pattern: string): Int32Array {
  const reader = new PatternReader(encoding.alphabet, encoding.lens, encoding.options.ambiguity ? pattern : undefined);
  encoding.lens.read(pattern, reader, encoding.lens.forPatterns?.(encoding.options) ?? encoding.options);
  return reader.crossesBoundary ? new Int32Array(0) : reader.symbols.toArray();
}

/** Every symbol that a pattern of one token stands for, if there are several. */
export function alternativesOf(encoding: Encoding, pattern: string): number[] | undefined {
  if (!encoding.lens.mergedInto) return undefined;
  const reader = new PatternReader(encoding.alphabet, encoding.lens);
  encoding.lens.read(pattern, reader, encoding.options);
  const { symbols, alternatives } = reader;
  return symbols.length === 1 && alternatives.length > 0 ? [symbols.items[0], ...alternatives] : undefined;
}

/** Like `readPattern`, but also empty if the pattern has a wildcard or a symbol that the text lacks. */
export function encodePattern(encoding: Encoding, pattern: string): Int32Array {
  const symbols = readPattern(encoding, pattern);
  return symbols.some((symbol) => symbol <= ABSENT) ? new Int32Array(0) : symbols;
}

/** Below `ABSENT`, a pattern's symbol is a wildcard: the bits of its complement say which symbols it stands for. */
export function accepts(wanted: number, symbol: number): boolean {
  return wanted === symbol || (wanted < ABSENT && ((~wanted >> symbol) & 1) === 1);
}

/** Whether a pattern holds a letter that stands for several symbols. */
export function hasWildcards({ lens, options }: Encoding, pattern: string): boolean {
  const letters = Object.keys(lens.wildcards ?? {}).join('');
  return options.ambiguity === true && new RegExp(`[${letters}]`, 'i').test(pattern);
}
