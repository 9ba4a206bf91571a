import { RangeMinima } from '../parts/range-minima';
import type { Job } from '../steps/job';

/**
 * The rows [from, to) of one half, whose suffixes share exactly `depth` symbols. A single suffix's depth is its length.
 */
export interface Class {
  half: Half;
  from: number;
  to: number;
  depth: number;
}

/** Every second suffix of a text, sorted. Range minima of its LCP array find and split classes in constant time. */
export class Half {
  /** How many symbols each row shares with the row above. */
  readonly lcp: Int32Array;
  private readonly rows: Int32Array;
  private readonly minima: RangeMinima;

  /** The last symbol of the text must occur only once. */
  constructor(
    private readonly job: Job,
    readonly name: 'Odd' | 'Even',
    readonly order: Int32Array,
  ) {
    const { symbols, tally } = job;
    this.rows = new Int32Array(order.length);
    order.forEach((position, row) => (this.rows[position >> 1] = row));
    // Kasai's method: from one suffix of a half to its next in the text, the shared prefix shrinks by at most two.
    this.lcp = new Int32Array(order.length);
    let shared = 0;
    for (const row of this.rows) {
      const known = (shared = row === 0 ? 0 : Math.max(0, shared - 2));
      while (row > 0 && symbols[order[row] + shared] === symbols[order[row - 1] + shared]) shared++;
      this.lcp[row] = shared;
      tally.comparisons += shared - known + 1;
    }
    this.minima = new RangeMinima(this.lcp);
    tally.writes += 3 * order.length;
  }

  rowOf(position: number): number {
    return this.rows[position >> 1];
  }

  /** The first row after `first`, up to `last`, at which the smallest class that holds both splits. */
  splitBetween(first: number, last: number): number {
    this.job.tally.comparisons++;
    return this.minima.indexIn(first + 1, last);
  }

  classOf(from: number, to: number): Class {
    const depth =
      to - from === 1 ? this.job.symbols.length - this.order[from] : this.lcp[this.splitBetween(from, to - 1)];
    return { half: this, from, to, depth };
  }

  /** Divides a class by the symbol that follows its first `length`. A deeper class stays whole. */
  split(whole: Class, length: number): Class[] {
    if (whole.depth > length) return [whole];
    const parts: Class[] = [];
    for (let from = whole.from; from < whole.to; from = parts.at(-1)!.to) {
      const rest = this.classOf(from, whole.to);
      parts.push(rest.depth > length ? rest : this.classOf(from, this.splitBetween(from, whole.to - 1)));
    }
    return parts;
  }

  /** The symbol that all suffixes of a class have after their first `length`. */
  symbolAfter({ from }: Class, length: number): number {
    return this.job.symbols[this.order[from] + length];
  }
}
