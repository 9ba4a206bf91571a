import { FIRST_SYMBOL } from '../lenses/encoding/encoding';
import type { SuffixIndex } from './suffix-index';

/** The number of distinct non-empty substrings: every prefix of every suffix, less those in the row above. O(n). */
export function distinctSubstrings({ symbols, lcp }: SuffixIndex): bigint {
  // With at most 2^27 symbols, the sum stays within what a double holds exactly.
  let total = 0;
  for (let row = 0; row < lcp.length; row++) total -= lcp[row];
  for (let position = 0, sinceBarrier = 0; position < symbols.length; position++) {
    sinceBarrier = symbols[position] < FIRST_SYMBOL ? 0 : sinceBarrier + 1;
    total += sinceBarrier;
  }
  return BigInt(total);
}
