const BLOCK = 32;

/** Finds the smallest of any range of values in O(1), after O(n) preparation. */
export class RangeMinima {
  /**
   * For each index i, a bit mask over its block: the bit of j is set if `values[j]` is a minimum of the range j to i.
   */
  private readonly candidates: Int32Array;
  /**
   * A sparse table: at each level, the index of the minimum of each run of 2^level blocks. Its size is O(n), since
   * there are fewer levels than a block has values.
   */
  private readonly levels: Int32Array[];

  constructor(private readonly values: Int32Array) {
    this.candidates = new Int32Array(values.length);
    for (let index = 0, bits = 0; index < values.length; index++) {
      const offset = index % BLOCK;
      if (offset === 0) bits = 0;
      while (bits !== 0 && values[index - offset + highestBit(bits)] > values[index]) bits ^= 1 << highestBit(bits);
      this.candidates[index] = bits |= 1 << offset;
    }
    const length = Math.floor(values.length / BLOCK);
    this.levels = [Int32Array.from({ length }, (_, block) => this.inBlock(block * BLOCK, (block + 1) * BLOCK - 1))];
    for (let width = 1; 2 * width <= length; width *= 2) {
      const below = this.levels.at(-1)!;
      this.levels.push(below.subarray(width).map((right, block) => this.smaller(below[block], right)));
    }
  }

  /** The index of the leftmost minimum from `first` to `last`, both included. */
  indexIn(first: number, last: number): number {
    const [firstBlock, lastBlock] = [Math.floor(first / BLOCK), Math.floor(last / BLOCK)];
    if (firstBlock === lastBlock) return this.inBlock(first, last);
    let best = this.inBlock(first, (firstBlock + 1) * BLOCK - 1);
    if (lastBlock - firstBlock > 1) {
      const level = highestBit(lastBlock - firstBlock - 1);
      const minima = this.levels[level];
      best = this.smaller(best, this.smaller(minima[firstBlock + 1], minima[lastBlock - (1 << level)]));
    }
    return this.smaller(best, this.inBlock(lastBlock * BLOCK, last));
  }

  private inBlock(first: number, last: number): number {
    const bits = this.candidates[last] >>> (first % BLOCK);
    return first + highestBit(bits & -bits);
  }

  private smaller(left: number, right: number): number {
    return this.values[right] < this.values[left] ? right : left;
  }
}

function highestBit(bits: number): number {
  return 31 - Math.clz32(bits);
}
