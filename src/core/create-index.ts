import { encode } from '../lenses/encode';
import type { LensOptions } from '../lenses/registry';
import { checkCount, checkFlag, checkLensOptions, checkOptions, checkString } from './check-arguments';
import { type Group, repeatOf } from './copies';
import { distinctSubstrings } from './distinct-substrings';
import { longestRepeat } from './longest-repeat';
import { countOccurrences, occurrences } from './occurrences';
import type { Repeat, Span } from './results';
import { buildIndex } from './suffix-index';
import { visibleLcp, visibleSuffixArray } from './visible-rows';

export type IndexOptions = Partial<LensOptions>;

/** A text's suffix array, and the questions that it answers. Lengths count symbols, and spans are UTF-16 offsets. */
export interface Index {
  /** The position of each suffix, in sorted order. */
  readonly suffixArray: ArrayLike<number>;
  /** The length of the prefix that each row shares with the row above. */
  readonly lcp: ArrayLike<number>;
  /** The number of occurrences, overlapping ones included. */
  count(pattern: string): number;
  /** The occurrences in document order, or the first `limit` of them. */
  find(pattern: string, options?: { limit?: number }): Span[];
  /** The longest passage that occurs twice, with every copy. With `overlap: false`, copies that do not overlap. */
  longestRepeat(options?: { overlap?: boolean }): Repeat | undefined;
  /** The number of distinct non-empty substrings. */
  distinctSubstrings(): bigint;
}

/** Indexes a text in O(n). */
export async function createIndex(text: string, options?: IndexOptions): Promise<Index> {
  const index = await buildIndex(encode([checkString('text', text)], checkLensOptions(options)));
  const toRepeat = (group: Group): Repeat => repeatOf(index, group);
  let suffixArray: Int32Array | undefined;

  return {
    get suffixArray(): Int32Array {
      return (suffixArray ??= visibleSuffixArray(index));
    },
    lcp: visibleLcp(index),
    count: (pattern) => countOccurrences(index, checkString('pattern', pattern)),
    find(pattern, options): Span[] {
      const limit = checkCount('limit', checkOptions(options).limit, 0);
      const { length, copies } = occurrences(index, checkString('pattern', pattern));
      return toRepeat({ length, copies: copies.subarray(0, limit) }).spans;
    },
    longestRepeat(options): Repeat | undefined {
      const group = longestRepeat(index, checkFlag('overlap', checkOptions(options).overlap) ?? true);
      return group && toRepeat(group);
    },
    distinctSubstrings: () => distinctSubstrings(index),
  };
}
