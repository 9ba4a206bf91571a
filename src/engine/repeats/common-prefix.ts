import type { SortedSuffixes } from '../../kernel/sort-suffixes';
import { FIRST_SYMBOL } from '../encoding/encoding';

/** Most suffixes differ within a few symbols, and comparing those is quicker than a look at the LCP array. */
const DIRECT = 32;
const BLOCK_BITS = 6;

/** The length of the prefix that any two suffixes share, in constant time: the least LCP between their rows. */
export class CommonPrefixes {
  /** The row of each position. */
  readonly rows: Int32Array;
  /** Entry `b` of level `k` is the least LCP in the 2^k blocks from block `b`. */
  private readonly levels: Int32Array[];

  constructor(private readonly index: SortedSuffixes) {
    const { suffixArray, lcp } = index;
    this.rows = new Int32Array(suffixArray.length);
    for (let row = 0; row < suffixArray.length; row++) this.rows[suffixArray[row]] = row;

    const blocks = new Int32Array(lcp.length >> BLOCK_BITS);
    this.levels = [blocks.map((_, block) => least(lcp, block << BLOCK_BITS, (block + 1) << BLOCK_BITS))];
    for (let half = 1; 2 * half <= blocks.length; half *= 2) {
      const below = this.levels[this.levels.length - 1];
      this.levels.push(below.subarray(half).map((value, block) => Math.min(value, below[block])));
    }
  }

  /** The length of the prefix shared by the suffixes at `a` < `b`. It may stop counting at `enough`. */
  between(a: number, b: number, enough = Infinity): number {
    const { symbols, lcp } = this.index;
    for (let length = 0; length < DIRECT; length++) {
      if (length === enough || b + length === symbols.length) return length;
      if (symbols[a + length] !== symbols[b + length] || symbols[a + length] < FIRST_SYMBOL) return length;
    }
    const from = Math.min(this.rows[a], this.rows[b]) + 1;
    const to = Math.max(this.rows[a], this.rows[b]) + 1;
    const firstBlock = (from >> BLOCK_BITS) + 1;
    const endBlock = to >> BLOCK_BITS;
    if (firstBlock >= endBlock) return least(lcp, from, to);
    const level = 31 - Math.clz32(endBlock - firstBlock);
    return Math.min(
      least(lcp, from, firstBlock << BLOCK_BITS),
      this.levels[level][firstBlock],
      this.levels[level][endBlock - (1 << level)],
      least(lcp, endBlock << BLOCK_BITS, to),
    );
  }
}

function least(values: Int32Array, from: number, to: number): number {
  let result = 0x7fffffff;
  for (let i = from; i < to; i++) if (values[i] < result) result = values[i];
  return result;
}
