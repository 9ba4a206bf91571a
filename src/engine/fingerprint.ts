// Hashes of passages, by the text of their symbols. Workspaces and baselines store them, so they must not change.

import type { Encoding } from './encoding/lens';

export const SKETCH_SIZE = 24;
/**
 * A passage needs this many symbols beyond one shingle for a sketch. A shorter one is changed too much by any edit to
 * be recognised.
 */
const LEAST_RUNS = 12;
/**
 * The length of a shingle, the run of symbols that a sketch hashes. A character says less than a token, so it takes
 * more.
 */
export const SHINGLE = { characters: 12, tokens: 3 };

export const EMPTY_HASH = 0x811c9dc5 | 0;

/** One step of FNV-1a: the hash of a text, from that of all but its last code unit. */
export function hashWith(hash: number, unit: number): number {
  return Math.imul(hash ^ unit, 0x01000193);
}

export function hashText(text: string): number {
  let hash = EMPTY_HASH;
  for (let i = 0; i < text.length; i++) hash = hashWith(hash, text.charCodeAt(i));
  return hash;
}

/** The low 32 bits of a passage's fingerprint, from those of all but its last symbol. */
export function lowBitsWith(low: number, hash: number): number {
  low = Math.imul(low ^ hash, 0x9e3779b1);
  return low ^ (low >>> 15);
}

/** A 53-bit hash of a passage. `hashes` has the `hashText` of each symbol, and `seed` is that of the lens's name. */
export function fingerprintOf(hashes: Int32Array, start: number, end: number, seed: number, tandem = false): number {
  let low = (seed + Number(tandem)) | 0;
  let high = end - start;
  for (let i = start; i < end; i++) {
    low = lowBitsWith(low, hashes[i]);
    high = Math.imul((high + hashes[i]) | 0, 0x85ebca6b);
    high ^= high >>> 13;
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}

/**
 * A MinHash sketch: the smallest 24-bit hashes of a passage's shingles, ascending. A small edit changes few of them.
 */
export function sketchOf(hashes: Int32Array, start: number, end: number, seed: number, shingle: number): number[] {
  const sketch: number[] = [];
  if (end - start < shingle + LEAST_RUNS) return sketch;
  for (let from = start; from + shingle <= end; from++) {
    let hash = seed;
    for (let i = from; i < from + shingle; i++) {
      hash = lowBitsWith(hash, hashes[i]);
    }
    hash = Math.imul(hash, 0x85ebca6b) >>> 8;
    let place = sketch.length;
    while (place > 0 && sketch[place - 1] > hash) place--;
    if (place === SKETCH_SIZE || (place > 0 && sketch[place - 1] === hash)) continue;
    for (let i = Math.min(sketch.length, SKETCH_SIZE - 1); i > place; i--) sketch[i] = sketch[i - 1];
    sketch[place] = hash;
  }
  return sketch;
}

/** Hashes the passages of an encoding. */
export class Fingerprinter {
  private readonly known: Int32Array;
  private readonly seed: number;
  private hashes = new Int32Array(0);

  constructor(private readonly encoding: Encoding) {
    this.known = new Int32Array(encoding.alphabet.length);
    this.seed = hashText(encoding.options.lens);
  }

  of(position: number, length: number, tandem: boolean): number {
    return fingerprintOf(this.hashesAt(position, length), 0, length, this.seed, tandem);
  }

  sketchOf(position: number, length: number): number[] {
    const shingle = this.encoding.lens.joiner === '' ? SHINGLE.characters : SHINGLE.tokens;
    return sketchOf(this.hashesAt(position, length), 0, length, this.seed, shingle);
  }

  private hashesAt(position: number, length: number): Int32Array {
    if (this.hashes.length < length) this.hashes = new Int32Array(2 * length);
    const { hashes, known } = this;
    const { symbols, alphabet } = this.encoding;
    for (let i = 0; i < length; i++) {
      // A copy across an origin runs past the end of its record.
      const symbol = symbols[position + i] ?? 0;
      hashes[i] = known[symbol] ||= hashText(alphabet[symbol]);
    }
    return hashes;
  }
}
