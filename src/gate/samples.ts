// A sample of a text's shingles, its runs of a few symbols. Whether a shingle is taken depends on its own symbols
// alone, so moving, deleting and reformatting never add one, except across a gap that a deletion has closed within a
// function. Baselines store the hashes, so they must not change.

import { IntList } from '../arrays/int-list';
import { encodeTexts } from '../domains/reading';
import { domainOf, lensOf } from '../domains/registry';
import type { Trace } from '../domains/trace';
import { spanOf } from '../engine/copies';
import { hashText, lowBitsWith } from '../engine/fingerprint';
import type { SearchedText } from '../reports/search';

/** In symbols. */
const SHINGLE = { least: 4, most: 32, ofWords: 8 };

export interface SampledText extends Trace {
  shingle: number;
  /** For each sample, in order: the position of its first symbol, and its hash of 31 bits. */
  positions: Int32Array;
  samples: Int32Array;
}

/**
 * Undefined for a text of single characters, whose short runs all recur by chance, and for one that is not kept whole.
 */
export function sampled(text: SearchedText, minLength: number): SampledText | undefined {
  const { byFile } = domainOf(text.lens).analyser;
  if (text.digest || lensOf(text.lens).joiner === '') return undefined;
  // Each half of the shortest copy of code then holds a sample, so one closed gap cannot make all its samples new.
  const shingle = byFile
    ? Math.max(SHINGLE.least, Math.min(SHINGLE.most, (minLength >> 2) + 1))
    : Math.min(minLength, SHINGLE.ofWords);
  const trace = byFile
    ? byFile.traceOf(byFile.analyse(text.text, { ...text, minLength, similarity: 1 }))
    : traceOfSymbols(text);
  const { hashes, edges } = trace;
  const pairs = hashes.map((_, p) => (p + 1 < hashes.length ? hashOver(hashes, p, 2) : 0));
  const [positions, samples] = [new IntList(), new IntList()];
  for (let p = 0; p + shingle <= hashes.length; p++) {
    if (byFile && (!isClosedSyncmer(pairs, p, shingle - 1) || edges.subarray(p + 1, p + shingle).includes(1))) continue;
    positions.push(p);
    samples.push(hashOver(hashes, p, shingle));
  }
  return { ...trace, shingle, positions: positions.toArray(), samples: samples.toArray() };
}

/**
 * Whether the smallest of `count` hashes is the first or the last. Of any `count - 1` places in a row, one has that.
 */
function isClosedSyncmer(hashes: Int32Array, from: number, count: number): boolean {
  const least = Math.min(hashes[from], hashes[from + count - 1]);
  for (let p = from + 1; p < from + count - 1; p++) if (hashes[p] < least) return false;
  return true;
}

function hashOver(hashes: Int32Array, from: number, count: number): number {
  let hash = count;
  for (let p = from; p < from + count; p++) hash = lowBitsWith(hash, hashes[p]);
  return hash >>> 1;
}

function traceOfSymbols({ text, lens }: SearchedText): Trace {
  const encoding = encodeTexts([text], lens);
  const keys = encoding.alphabet.map(hashText);
  const hashes = Int32Array.from(encoding.symbols, (symbol) => keys[symbol]);
  return {
    hashes,
    starts: hashes.map((_, p) => spanOf(encoding, 2 * p, 1).start),
    edges: new Uint8Array(0),
    functions: [],
  };
}
