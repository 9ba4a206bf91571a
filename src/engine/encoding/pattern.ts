import { firstWhere } from '../../arrays/binary-search';
import { IntList } from '../../arrays/int-list';
import { LENSES } from '../../domains/registry';
import { type Encoding, FIRST_SYMBOL } from './encoding';
import type { Lens, SymbolSink } from './lens';

/** In a pattern: a symbol that the text does not have. */
export const ABSENT = -1;

const IUPAC: Record<string, string> = {
  R: 'AG',
  Y: 'CT',
  S: 'CG',
  W: 'AT',
  K: 'GT',
  M: 'AC',
  B: 'CGT',
  D: 'AGT',
  H: 'ACT',
  V: 'ACG',
  N: 'ACGT',
};

/** Looks each symbol of a pattern up in the alphabet of a text. */
class PatternReader implements SymbolSink {
  readonly symbols = new IntList();
  crossesBoundary = false;
  private afterBoundary = false;

  constructor(
    private readonly alphabet: string[],
    private readonly lens: Lens,
    /** The pattern, if its IUPAC codes are wildcards. */
    private readonly withCodes?: string,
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
    const key = this.lens.mergedInto?.(own, alphabet.slice(FIRST_SYMBOL)) ?? own;
    const symbol = firstWhere(FIRST_SYMBOL, alphabet.length, (i) => alphabet[i] >= key);
    this.add(symbol, alphabet[symbol] === key);
  }

  unknown(start: number): void {
    const bases = [...(IUPAC[this.withCodes?.[start].toUpperCase() ?? ''] ?? '')];
    const bits = bases.reduce(
      (sum, base) => sum | (this.alphabet.includes(base) ? 1 << this.alphabet.indexOf(base) : 0),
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
  const reader = new PatternReader(
    encoding.alphabet,
    LENSES[encoding.options.lens],
    encoding.options.ambiguity ? pattern : undefined,
  );
  LENSES[encoding.options.lens].read(pattern, reader, encoding.options);
  return reader.crossesBoundary ? new Int32Array(0) : reader.symbols.toArray();
}

/** The same, but empty too if it cannot occur without an error. */
export function encodePattern(encoding: Encoding, pattern: string): Int32Array {
  const symbols = readPattern(encoding, pattern);
  return symbols.some((symbol) => symbol <= ABSENT) ? new Int32Array(0) : symbols;
}

/** Below `ABSENT`, a pattern's symbol is a wildcard: the bits of its complement say which symbols it stands for. */
export function accepts(wanted: number, symbol: number): boolean {
  return wanted === symbol || (wanted < ABSENT && ((~wanted >> symbol) & 1) === 1);
}
