// Passes over a long array of one-byte symbols. They take four bytes at a step, through a table of all pairs of bytes,
// which is four times as quick as a plain loop.

import type { Symbols } from '../../arrays/int-list';

const PAIRS = 0x10000;

/** In bytes. A shorter array is done by a plain loop before a table of pairs would be ready. */
export const LONG_RUN = 4 * PAIRS;
/** In words. V8 optimises a function that is called often better than a loop that it is already in. */
const BLOCK = 1024;

/** Replaces each symbol `s` with `table[s]`. */
export function translate(symbols: Symbols, table: ArrayLike<number>): void {
  if (!(symbols instanceof Uint8Array) || symbols.length < LONG_RUN) return translateEach(symbols, table);
  const size = Math.min(table.length, 0x100);
  const pairs = new Uint16Array(size << 8);
  for (let high = 0; high < size; high++)
    for (let low = 0; low < size; low++) pairs[(high << 8) | low] = (table[high] << 8) | table[low];
  const { words, ends } = asWords(symbols);
  for (let from = 0; from < words.length; from += BLOCK)
    translateWords(words, from, Math.min(from + BLOCK, words.length), pairs);
  for (const end of ends) translateEach(end, table);
}

/** The values that occur in a long array, in ascending order. */
export function distinctBytes(bytes: Uint8Array): number[] {
  const { words, ends } = asWords(bytes);
  const pairs = new Uint8Array(PAIRS);
  for (let from = 0; from < words.length; from += BLOCK)
    notePairs(words, from, Math.min(from + BLOCK, words.length), pairs);
  const found = new Uint8Array(0x100);
  for (let pair = pairs.indexOf(1); pair >= 0; pair = pairs.indexOf(1, pair + 1))
    found[pair >> 8] = found[pair & 0xff] = 1;
  for (const end of ends) for (const byte of end) found[byte] = 1;
  return [...found.keys()].filter((byte) => found[byte]);
}

/** The aligned middle of an array, and the few bytes on each side of it. */
function asWords(bytes: Uint8Array): { words: Int32Array; ends: Uint8Array[] } {
  const head = -bytes.byteOffset & 3;
  const words = new Int32Array(bytes.buffer, bytes.byteOffset + head, (bytes.length - head) >> 2);
  return { words, ends: [bytes.subarray(0, head), bytes.subarray(head + words.byteLength)] };
}

function translateEach(symbols: Symbols, table: ArrayLike<number>): void {
  for (let i = 0; i < symbols.length; i++) symbols[i] = table[symbols[i]];
}

function translateWords(words: Int32Array, from: number, to: number, pairs: Uint16Array): void {
  for (let i = from; i < to; i++) words[i] = (pairs[words[i] >>> 16] << 16) | pairs[words[i] & 0xffff];
}

function notePairs(words: Int32Array, from: number, to: number, pairs: Uint8Array): void {
  for (let i = from; i < to; i++) pairs[words[i] >>> 16] = pairs[words[i] & 0xffff] = 1;
}
