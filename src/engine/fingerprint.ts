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
const SHINGLE = { characters: 12, tokens: 3 };

/** Hashes passages by the text of their symbols. Workspaces and baselines store the hashes, so they must not change. */
export class Fingerprinter {
  private readonly known: Int32Array;
  private readonly seed: number;

  constructor(private readonly encoding: Encoding) {
    this.known = new Int32Array(encoding.alphabet.length);
    this.seed = hashText(encoding.options.lens);
  }

  /** A 53-bit hash. */
  of(position: number, length: number, tandem: boolean): number {
    let low = this.seed + Number(tandem);
    let high = length;
    for (let i = position; i < position + length; i++) {
      const hash = this.hashAt(i);
      low = Math.imul(low ^ hash, 0x9e3779b1);
      low ^= low >>> 15;
      high = Math.imul(high + hash, 0x85ebca6b);
      high ^= high >>> 13;
    }
    return (high >>> 11) * 2 ** 32 + (low >>> 0);
  }

  /**
   * A MinHash sketch: the smallest 24-bit hashes of the passage's shingles, ascending. A small edit changes few of
   * them.
   */
  sketchOf(position: number, length: number): number[] {
    const width = this.encoding.lens.joiner === '' ? SHINGLE.characters : SHINGLE.tokens;
    const sketch: number[] = [];
    if (length < width + LEAST_RUNS) return sketch;
    for (let start = position; start + width <= position + length; start++) {
      let hash = this.seed;
      for (let i = start; i < start + width; i++) {
        hash = Math.imul(hash ^ this.hashAt(i), 0x9e3779b1);
        hash ^= hash >>> 15;
      }
      hash = Math.imul(hash, 0x85ebca6b) >>> 8;
      if ((sketch.length === SKETCH_SIZE && hash >= sketch[SKETCH_SIZE - 1]) || sketch.includes(hash)) continue;
      sketch.splice(sketch.findLastIndex((it) => it < hash) + 1, 0, hash);
      sketch.length = Math.min(sketch.length, SKETCH_SIZE);
    }
    return sketch;
  }

  private hashAt(position: number): number {
    // A copy across an origin runs past the end of its record.
    const symbol = this.encoding.symbols[position] ?? 0;
    return (this.known[symbol] ||= hashText(this.encoding.alphabet[symbol]));
  }
}

/** FNV-1a. */
function hashText(text: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash;
}
