import { type SortedSuffixes, sortSuffixes } from '../kernel/sort-suffixes';
import { type Encoding, FIRST_SYMBOL, SEPARATOR, UNKNOWN } from '../lenses/encoding';

/** What every query reads. Plain data, so that it can move between threads. */
export interface SuffixIndex extends Encoding, SortedSuffixes {}

/** The rows from `from` up to `to`, whose suffixes share their first `length` symbols. */
export interface RowRange {
  from: number;
  to: number;
  length: number;
}

export async function buildIndex(encoding: Encoding): Promise<SuffixIndex> {
  const { symbols, alphabet } = encoding;
  const hasBarriers = symbols.includes(SEPARATOR) || symbols.includes(UNKNOWN);
  return { ...encoding, ...(await sortSuffixes(symbols, alphabet.length, hasBarriers ? FIRST_SYMBOL : 0)) };
}

/** The typed arrays that hold nearly all of an index. */
export function arraysOf(index: SuffixIndex): ArrayBufferView[] {
  const { positions, offsets, widths } = index.offsets;
  return [index.symbols, index.suffixArray, index.lcp, index.marks, positions, offsets, widths];
}
