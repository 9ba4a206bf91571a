// The hashes by which copies are found. None of them is stored, so they may change.

import type { Stretch } from '../../../engine/alignment/aligner';
import { fingerprintOf, hashText } from '../../../engine/fingerprint';
import { BINS } from '../tuning';
import type { TokenColumns } from './analysed-file';

/** The seed of a fingerprint under the code lens. */
export const CODE_SEED = hashText('code');

const MULTIPLIER = 0x9e3779b1 | 0;
/** For each 10 bits of an exponent, the powers of the multiplier that they stand for. */
const POWERS = new Int32Array(3 << 10).fill(1);
for (let i = 1, base = MULTIPLIER; i < POWERS.length; i++) {
  if (i % 1024 === 0) base = Math.imul(POWERS[i - 1], base);
  else POWERS[i] = Math.imul(POWERS[i - 1], base);
}

/** For each position, and for the end, a polynomial hash of the tokens before it. */
export function prefixHashesOf(hashes: Int32Array): Int32Array {
  const prefixes = new Int32Array(hashes.length + 1);
  for (let p = 0, hash = 0; p < hashes.length; p++) prefixes[p + 1] = hash = rolled(hash, hashes[p]);
  return prefixes;
}

/** The polynomial hash of some tokens and one more. */
export function rolled(hash: number, token: number): number {
  return (Math.imul(hash, MULTIPLIER) + token) | 0;
}

/** What the polynomial hash of some tokens has been multiplied by, `length` tokens later. */
export function weightAfter(length: number): number {
  return Math.imul(
    Math.imul(POWERS[length & 1023], POWERS[1024 + ((length >> 10) & 1023)]),
    POWERS[2048 + (length >> 20)],
  );
}

/** The hash of `length` tokens in O(1), from the prefix hashes at their two ends. */
export function hashBetween(before: number, after: number, length: number): number {
  return (after - Math.imul(before, weightAfter(length))) | 0;
}

/** Spreads a polynomial hash, whose low bits are weak, over all bits. */
export function mixed(hash: number): number {
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return hash ^ (hash >>> 13);
}

/** The hash of the `shingle` tokens from each position. */
export function shingleHashesOf(prefixes: Int32Array, shingle: number): Int32Array {
  const weight = weightAfter(shingle);
  const hashes = new Int32Array(Math.max(0, prefixes.length - shingle));
  for (let p = 0; p < hashes.length; p++)
    hashes[p] = mixed((prefixes[p + shingle] - Math.imul(prefixes[p], weight)) | 0);
  return hashes;
}

/** Equal for equal copies. Under `renamed` they must also use their names in the same pattern. */
export function keyOf({ hashes, naming }: TokenColumns, start: number, end: number): number {
  if (!naming) return fingerprintOf(hashes, start, end, CODE_SEED);
  const patterned = hashes.slice(start, end);
  for (let p = start; p < end; p++) if (naming.distances[p] <= p - start) patterned[p - start] += naming.distances[p];
  return fingerprintOf(patterned, 0, end - start, CODE_SEED);
}

/** A bin of a sketch that no shingle fell into. */
export const EMPTY_BIN = 0x7fffffff;

/**
 * A one-permutation MinHash sketch for each stretch: the shingles are dealt into `BINS` bins, and each bin keeps its
 * smallest hash. Two stretches agree in about the share of bins that they share of their shingles.
 */
export function writeSketches(prefixes: Int32Array, stretches: Stretch[], shingle: number, sketches: Int32Array): void {
  const shingles = shingleHashesOf(prefixes, shingle);
  sketches.fill(EMPTY_BIN);
  stretches.forEach(({ start, end }, i) => {
    for (let p = start, first = i * BINS; p + shingle <= end; p++) {
      const hash = shingles[p] >>> 1;
      const bin = first + (hash & (BINS - 1));
      if (hash < sketches[bin]) sketches[bin] = hash;
    }
  });
}
