// The tandem repeats of a file that has no index. Each token of one lies in a match of at least half its length, so
// only the suffixes of such matches are sorted, which in code are a small part.

import { IntList } from '../../../arrays/int-list';
import type { Stretch } from '../../../engine/alignment/aligner';
import { SEPARATOR } from '../../../engine/encoding/encoding';
import { type Tandem, tandemsOfSymbols } from '../../../engine/repeats/tandem-repeats';
import { prefixHashesOf, shingleHashesOf } from '../analysis/hashes';
import type { CodeFile } from './code-file';
import type { FileStore } from './store';

/** A match is recognised by this many shingles in a row, since one alone may seem repeated by a collision. */
const SHINGLES_IN_MATCH = 4;
/** The size of the bit sets that say which shingles are repeated. */
const BITS_PER_TOKEN = 16;

/** By position in the store. */
export async function tandemsIn(store: FileStore, file: CodeFile, minLength: number): Promise<Tandem[]> {
  const kept = new IntList();
  const positions = new IntList();
  for (const { start, end } of repeatedStretches(file.tokens.hashes, Math.ceil(minLength / 2))) {
    for (let p = file.base + start; p <= file.base + end; p++) {
      kept.push(p < file.base + end ? store.symbols[p] : SEPARATOR);
      positions.push(p);
    }
  }
  const tandems = await tandemsOfSymbols(kept.toArray(), store.alphabetSize, minLength);
  return tandems.map((tandem) => ({
    ...tandem,
    position: positions.items[tandem.position],
  }));
}

/** Stretches, in order and apart, that hold every match of `least` tokens. */
function repeatedStretches(hashes: Int32Array, least: number): Stretch[] {
  const needed = Math.min(SHINGLES_IN_MATCH, least);
  const shingle = least - needed + 1;

  const shift = Math.max(2, Math.clz32(BITS_PER_TOKEN * hashes.length + 32));
  const bits = shingleHashesOf(prefixHashesOf(hashes), shingle);
  for (let p = 0; p < bits.length; p++) bits[p] = Math.imul(bits[p], 0x9e3779b1) >>> shift;
  const repeated = repeatedAmong(bits, 2 ** (32 - shift));
  const stretches: Stretch[] = [];
  for (let p = 0, inRow = 0; p < bits.length; p++) {
    const bit = bits[p];
    inRow = repeated[bit >> 5] & (1 << bit) ? inRow + 1 : 0;
    if (inRow < needed) continue;
    const [last, start] = [stretches.at(-1), p - needed + 1];
    if (last && last.end >= start) last.end = p + shingle;
    else stretches.push({ start, end: p + shingle });
  }
  return stretches;
}

/** A bit set of the numbers, all below `size`, that come more than once. */
function repeatedAmong(bits: Int32Array, size: number): Int32Array {
  const [seen, repeated] = [new Int32Array(size >> 5), new Int32Array(size >> 5)];
  for (let p = 0; p < bits.length; p++) {
    const word = bits[p] >> 5;
    repeated[word] |= seen[word] & (1 << bits[p]);
    seen[word] |= 1 << bits[p];
  }
  return repeated;
}
