import { type SortedSuffixes, sortSuffixes } from '../kernel/sort-suffixes';
import { warmUp } from '../kernel/warm-up';
import { encode } from './encoding/encode';
import { FIRST_SYMBOL } from './encoding/encoding';
import type { Encoding, Lens } from './encoding/lens';
import type { LensOptions } from './encoding/options';

/** An encoded text with its suffix array and LCP array. Every query reads one. */
export interface SuffixIndex extends Encoding, SortedSuffixes {}

/** The rows from `from` up to `to`, whose suffixes share their first `length` symbols. */
export interface RowRange {
  from: number;
  to: number;
  length: number;
}

/**
 * Reads the texts through a lens and sorts their suffixes, in O(n). `languageIds` gives each text a language of its own.
 * With `toTransfer`, the index's arrays can be transferred to another thread.
 */
export async function buildIndex(
  lens: Lens,
  texts: readonly string[],
  options: LensOptions,
  languageIds?: readonly string[],
  toTransfer = false,
): Promise<SuffixIndex> {
  await warmUp(
    texts.reduce((sum, text) => sum + text.length, 0),
    lens.joiner === '' ? 1 : 2,
  );
  const encoding = encode(lens, texts, options, languageIds);
  const { symbols, alphabet, separatorCount, hasUnknown } = encoding;
  const barriers = separatorCount > 0 || hasUnknown ? FIRST_SYMBOL : 0;
  return { ...encoding, ...(await sortSuffixes(symbols, alphabet.length, barriers, toTransfer)) };
}

/** The typed arrays that hold nearly all of an index. */
export function arraysOf(index: SuffixIndex): ArrayBufferView[] {
  const { positions, offsets, widths } = index.offsets;
  return [index.symbols, index.suffixArray, index.lcp, index.marks, positions, offsets, widths];
}
