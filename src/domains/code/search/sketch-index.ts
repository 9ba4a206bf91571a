// A join on MinHash sketches: finds the sketches that agree with a given one in enough of their bins.

import { firstWhere, lastAtMost } from '../../../arrays/binary-search';
import { IntList } from '../../../arrays/int-list';
import { Numbering } from '../../../arrays/numbering';
import { EMPTY_BIN } from '../analysis/hashes';
import { BINS, MAX_RECENT_UNITS } from '../tuning';

export interface Sketched {
  key: number;
  length: number;
  sketch: Int32Array;
  /** The number of bins that are not empty. */
  filled: number;
  isLive: boolean;
}

export interface Query {
  /** The lengths that are wanted. */
  shortest: number;
  longest: number;
  /** The share of the filled bins in which the two must agree. */
  share: number;
  /** With more entries than this under its hashes, only those of the most similar lengths are read. */
  mostEntries: number;
  /** Only so many of the closest are wanted. */
  mostItems: number;
}

export interface Matches<Item> {
  /** The closest first, and then by length and key. */
  items: Item[];
  /** Whether `mostEntries` left some unread. */
  isCut: boolean;
}

/** More than there can be ranks, so that a distance and a rank sort as one integer. */
const RANKS = 2 ** 23;

/** A standing inverted index, and a short list of the items that have been added since it was built. */
export class SketchIndex<Item extends Sketched> {
  /** By length and key. An item's rank is its place here. */
  private standing: Item[] = [];
  private lengths = new Int32Array(0);
  private filled = new Uint8Array(0);
  private recent: Item[] = [];
  private hashes = new Numbering();
  /** The ranks with the hash numbered `h` are `ranks[firsts[h]]` up to `ranks[firsts[h + 1]]`, in ascending order. */
  private firsts = new Int32Array(1);
  private ranks = new Int32Array(0);
  private counts = new Uint8Array(0);
  /** For each bin of the present query, the range of `ranks` to read. */
  private readonly from = new Int32Array(BINS);
  private readonly to = new Int32Array(BINS);

  add(items: Item[]): void {
    this.recent = this.recent.concat(items).filter(({ isLive }) => isLive);
    if (this.recent.length > MAX_RECENT_UNITS) this.rebuild();
  }

  matches(own: Sketched, query: Query): Matches<Item> {
    const { lengths, standing, counts } = this;
    const low = lastAtMost(lengths, query.shortest - 1) + 1;
    const high = lastAtMost(lengths, query.longest) + 1;
    const isCut = this.findRanges(own.sketch, low, high) > query.mostEntries;
    if (isCut)
      this.narrow(
        firstWhere(low, high, (rank) => byLength(standing[rank], own) >= 0),
        query.mostEntries,
      );

    const order = new IntList();
    for (const rank of this.count(Math.max(1, Math.floor(query.share * own.filled)))) {
      const distance = distanceOf(counts[rank], Math.max(own.filled, this.filled[rank]), query.share);
      if (distance >= 0) order.push(distance * RANKS + rank);
    }
    counts.fill(0, low, high);
    const found: { item: Item; distance: number }[] = [];
    for (const entry of order.items.subarray(0, order.length).sort()) {
      const item = standing[entry % RANKS];
      if (item.isLive && found.push({ item, distance: Math.floor(entry / RANKS) }) === query.mostItems) break;
    }
    for (const item of this.recent) {
      if (item.length < query.shortest || item.length > query.longest) continue;
      const distance = distanceOf(
        binsInCommon(own.sketch, item.sketch),
        Math.max(own.filled, item.filled),
        query.share,
      );
      if (distance >= 0) found.push({ item, distance });
    }
    if (this.recent.length > 0) found.sort((a, b) => a.distance - b.distance || byLength(a.item, b.item));
    return { items: found.slice(0, query.mostItems).map(({ item }) => item), isCut };
  }

  /** Returns the number of entries in the ranges. */
  private findRanges(sketch: Int32Array, low: number, high: number): number {
    const { firsts, from, to } = this;
    let total = 0;
    for (let bin = 0; bin < BINS; bin++) {
      const list = sketch[bin] === EMPTY_BIN ? -1 : this.hashes.find(sketch[bin]);
      from[bin] = list < 0 ? 0 : this.firstFrom(low, firsts[list], firsts[list + 1]);
      to[bin] = list < 0 ? 0 : this.firstFrom(high, from[bin], firsts[list + 1]);
      total += to[bin] - from[bin];
    }
    return total;
  }

  private narrow(rank: number, mostEntries: number): void {
    const { from, to } = this;
    const reach = Math.floor(mostEntries / BINS / 2);
    for (let bin = 0; bin < BINS; bin++) {
      if (to[bin] - from[bin] <= 2 * reach) continue;
      const middle = this.firstFrom(rank, from[bin], to[bin]);
      from[bin] = Math.max(from[bin], middle - reach);
      to[bin] = Math.min(to[bin], middle + reach);
    }
  }

  /** Counts each rank in the ranges, and returns those that come at least `least` times. */
  private count(least: number): number[] {
    const { ranks, counts, from, to } = this;
    const reached: number[] = [];
    for (let bin = 0; bin < BINS; bin++)
      for (let i = from[bin], end = to[bin]; i < end; i++) if (++counts[ranks[i]] === least) reached.push(ranks[i]);
    return reached;
  }

  private firstFrom(rank: number, from: number, to: number): number {
    const { ranks } = this;
    while (from < to) {
      const middle = (from + to) >>> 1;
      if (ranks[middle] >= rank) to = middle;
      else from = middle + 1;
    }
    return from;
  }

  private rebuild(): void {
    const items = this.standing
      .filter(({ isLive }) => isLive)
      .concat(this.recent)
      .sort(byLength);
    const entryCount = items.reduce((sum, { filled }) => sum + filled, 0);
    const hashes = new Numbering(entryCount >> 2);
    const lists = new Int32Array(entryCount);
    let entry = 0;
    for (const { sketch } of items)
      for (let bin = 0; bin < BINS; bin++) if (sketch[bin] !== EMPTY_BIN) lists[entry++] = hashes.add(sketch[bin]);

    const firsts = new Int32Array(hashes.size + 1);
    for (let i = 0; i < entryCount; i++) firsts[lists[i]]++;
    for (let list = 1; list < firsts.length; list++) firsts[list] += firsts[list - 1];
    const ranks = new Int32Array(entryCount);
    for (let rank = items.length - 1; rank >= 0; rank--)
      for (let left = items[rank].filled; left > 0; left--) ranks[--firsts[lists[--entry]]] = rank;

    [this.standing, this.recent, this.hashes, this.firsts, this.ranks] = [items, [], hashes, firsts, ranks];
    this.lengths = Int32Array.from(items.map(({ length }) => length));
    this.filled = Uint8Array.from(items.map(({ filled }) => filled));
    this.counts = new Uint8Array(items.length);
  }
}

export function binsInCommon(a: Int32Array, b: Int32Array): number {
  let count = 0;
  for (let bin = 0; bin < a.length; bin++) if (a[bin] === b[bin] && a[bin] !== EMPTY_BIN) count++;
  return count;
}

/** From 0 for equal sketches, or -1 if they agree in less than `share` of the filled bins. */
function distanceOf(common: number, filled: number, share: number): number {
  return common === 0 || common < share * filled ? -1 : BINS - Math.floor((BINS * common) / filled);
}

function byLength(a: Sketched, b: Sketched): number {
  return a.length - b.length || a.key - b.key;
}
