import { FIRST_SYMBOL, SEPARATOR, UNKNOWN } from '../../engine/encoding/encoding';
import type { Encoding } from '../../engine/encoding/lens';

/** Sorted, so that the complement of the base at index `i` is at index `3 - i`. */
const BASES = ['A', 'C', 'G', 'T'];
const COMPLEMENTS = Uint8Array.of(SEPARATOR, UNKNOWN, ...BASES.map((_, i) => FIRST_SYMBOL + BASES.length - 1 - i));

/**
 * Appends a separator and the reverse complement to an encoding of bases. Barriers are mirrored too, even one
 * at the very end, so that the mirror image of position `p` is always `symbols.length - 1 - p`.
 */
export function withReverseStrand(forward: Encoding): Encoding {
  const { forwardLength, symbols: forwardSymbols } = forward;
  if (forwardLength === 0) return forward;

  // The reverse strand may hold a base that the forward strand lacks.
  const alphabet = [...forward.alphabet.slice(0, FIRST_SYMBOL), ...BASES];
  const renumbered = Uint8Array.from(forward.alphabet, (base, symbol) =>
    symbol < FIRST_SYMBOL ? symbol : alphabet.indexOf(base),
  );

  const symbols = new Uint8Array(2 * forwardLength + 1);
  for (let position = 0; position < forwardLength; position++) {
    const symbol = renumbered[forwardSymbols[position]];
    symbols[position] = symbol;
    symbols[2 * forwardLength - position] = COMPLEMENTS[symbol];
  }
  symbols[forwardLength] = SEPARATOR;
  return { ...forward, symbols, alphabet, separatorCount: 2 * forward.separatorCount + 1 };
}

/** Valid only for an encoding with both strands, whose alphabet holds all four bases. */
export function complementOf(symbol: number): number {
  return COMPLEMENTS[symbol];
}
