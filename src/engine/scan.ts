import { IntList } from '../arrays/int-list';
import { copyAt, type Family, inDocumentOrder } from './copies';
import type { Encoding } from './encoding/lens';
import { alternativesOf, encodePattern } from './encoding/pattern';

/** The same answer as `occurrences`, without an index: Knuth, Morris and Pratt's search, in O(n + m). */
export function scan(encoding: Encoding, patternText: string): Family {
  const alternatives = alternativesOf(encoding, patternText);
  if (alternatives) return occurrencesOfAny(encoding, new Set(alternatives));
  const pattern = encodePattern(encoding, patternText);
  const { length } = pattern;
  if (length === 0) return { length, copies: new Int32Array(0) };

  const borders = bordersOf(pattern);
  const { symbols } = encoding;
  const copies = new IntList();
  let matched = 0;
  for (let position = 0; position < symbols.length; position++) {
    const symbol = symbols[position];
    while (matched > 0 && pattern[matched] !== symbol) matched = borders[matched];
    if (pattern[matched] === symbol && ++matched === length) {
      copies.push(copyAt(encoding, position + 1 - length, length));
      matched = borders[matched];
    }
  }
  return inDocumentOrder(encoding, copies.toArray(), length);
}

function occurrencesOfAny({ symbols }: Encoding, wanted: Set<number>): Family {
  const copies = new IntList();
  for (let position = 0; position < symbols.length; position++)
    if (wanted.has(symbols[position])) copies.push(2 * position);
  return { length: 1, copies: copies.toArray() };
}

/** Entry `i` is the length of the longest proper prefix of the first `i` symbols that is also their suffix. */
export function bordersOf(symbols: ArrayLike<number>): Int32Array {
  const borders = new Int32Array(symbols.length + 1);
  for (let i = 1, border = 0; i < symbols.length; i++) {
    while (border > 0 && symbols[i] !== symbols[border]) border = borders[border];
    if (symbols[i] === symbols[border]) border++;
    borders[i + 1] = border;
  }
  return borders;
}

export function smallestPeriod(symbols: ArrayLike<number>): number {
  return symbols.length - bordersOf(symbols)[symbols.length];
}
