// Edit distance by wavefronts (Ukkonen; Myers). A diagonal is how far the second stretch is ahead of the first, and a
// front holds the furthest point that so many edits reach on each diagonal. The time is O(length + edits²), as a rule.

import { FIRST_SYMBOL } from '../encoding/encoding';
import { BandedDistance } from './banded-distance';

/** Positions from `start` up to `end`. */
export interface Stretch {
  start: number;
  end: number;
}

/** The most edits between two copies. It bounds the time and memory of one comparison. */
export const MAX_EDITS = 3000;

/** Wavefronts cost about edits², so they are tried for up to √(the banded algorithm's work) ÷ this many edits. */
const WAVEFRONT_DIVISOR = 4;
/** An extension may fall by this share of its best score, within `drop` and `longDrop`, so a long copy crosses more. */
const DROP_SHARE = 0.5;
/**
 * An extension's work: a fixed cost for each front, and a cost for each run of equal symbols longer than `FREE_RUN`.
 */
const FRONT_WORK = 4;
const FREE_RUN = 16;

/**
 * X-drop scoring: an extension gains 1 a symbol, loses `penalty` an edit, and stops once it is `drop` below its best.
 */
export interface Scoring {
  penalty: number;
  drop: number;
  /** A larger `drop` for a long copy, so that it can cross a long difference. */
  longDrop?: number;
}

/** How far an extension went in each stretch. */
export interface Reach {
  a: number;
  b: number;
}

const NOWHERE = -0x40000000;
const CENTRE = MAX_EDITS + 2;

export function similarityOf(edits: number, a: number, b: number): number {
  return 1 - edits / Math.max(a, b);
}

/** The most edits that leave two stretches this similar. */
export function editsAllowed(similarity: number, longer: number): number {
  const edits = Math.round((1 - similarity) * longer);
  return edits - Number(1 - edits / longer < similarity - 1e-12);
}

/** Compares stretches of one text. A separator or an unknown symbol matches nothing, not even itself. */
export class Aligner {
  /** The steps taken so far, by which a caller keeps to a budget. */
  work = 0;
  private readonly front = new Int32Array(2 * CENTRE + 1);

  private readonly banded: BandedDistance;

  constructor(
    private readonly symbols: ArrayLike<number>,
    alphabetSize: number,
  ) {
    this.banded = new BandedDistance(symbols, alphabetSize);
  }

  /** The edit distance, or -1 if it is above `most`. */
  distance(a: Stretch, b: Stretch, most: number): number {
    const [lengthA, lengthB] = [a.end - a.start, b.end - b.start];
    most = Math.min(most, MAX_EDITS);
    if (Math.abs(lengthA - lengthB) > most) return -1;
    // Wavefronts are faster for few edits, so they go first, until they have cost a fraction of the banded algorithm.
    const bandWork = Math.ceil(lengthA / 32) * (most + 32);
    const few = Math.min(most, Math.floor(Math.sqrt(bandWork) / WAVEFRONT_DIVISOR));
    const edits = this.byWavefronts(a, b, few);
    if (edits >= 0 || few === most) return edits;
    this.work += bandWork >> 1;
    return this.banded.between(a.start, lengthA, b.start, lengthB, most);
  }

  /** The edit distance, or -1 if it is above `most`. Each front is appended to `fronts`, if given, for a traceback. */
  private byWavefronts(a: Stretch, b: Stretch, most: number, fronts?: Int32Array[]): number {
    const { symbols, front } = this;
    const [lengthA, lengthB] = [a.end - a.start, b.end - b.start];
    const goal = lengthB - lengthA;
    most = Math.min(most, MAX_EDITS);
    if (Math.abs(goal) > most) return -1;
    front.fill(NOWHERE, CENTRE - most - 1, CENTRE + most + 2);
    front[CENTRE] = -1;
    for (let edits = 0; edits <= most; edits++) {
      // A diagonal further from the goal than the edits that are left cannot lead to it.
      const low = Math.max(-edits, -lengthA, goal - (most - edits));
      const high = Math.min(edits, lengthB, goal + (most - edits));
      let below = front[CENTRE + low - 1];
      for (let diagonal = low; diagonal <= high; diagonal++) {
        const own = front[CENTRE + diagonal];
        const limit = Math.min(lengthA, lengthB - diagonal);
        const from = Math.min(limit, Math.max(own + 1, below, front[CENTRE + diagonal + 1] + 1));
        const other = b.start + diagonal;
        let i = from;
        while (i < limit && symbols[a.start + i] === symbols[other + i] && symbols[other + i] >= FIRST_SYMBOL) i++;
        this.work += 1 + ((i - from) >> 2);
        below = own;
        front[CENTRE + diagonal] = i;
      }
      fronts?.push(front.slice(CENTRE - edits, CENTRE + edits + 1));
      if (front[CENTRE + goal] === lengthA) return edits;
    }
    return -1;
  }

  /** The similarity of two stretches, or 0 if it is below `least`. */
  similarity(a: Stretch, b: Stretch, least: number): number {
    const [lengthA, lengthB] = [a.end - a.start, b.end - b.start];
    const edits = this.distance(a, b, editsAllowed(least, Math.max(lengthA, lengthB)));
    return edits < 0 ? 0 : similarityOf(edits, lengthA, lengthB);
  }

  /** Calls `visit` for each pair of positions in a best alignment, from the last on. -1 stands opposite a gap. */
  align(a: Stretch, b: Stretch, visit: (a: number, b: number) => void): boolean {
    const fronts: Int32Array[] = [];
    let edits = this.byWavefronts(a, b, Math.max(a.end - a.start, b.end - b.start), fronts);
    if (edits < 0) return false;
    let i = a.end - a.start;
    let j = b.end - b.start;
    const reaches = (x: number, y: number): boolean =>
      x >= 0 && y >= 0 && (fronts[edits - 1]?.[edits - 1 + y - x] ?? NOWHERE) >= x;
    while (i > 0 || j > 0) {
      const symbol = this.symbols[a.start + i - 1];
      const isEqual = i > 0 && j > 0 && symbol === this.symbols[b.start + j - 1] && symbol >= FIRST_SYMBOL;
      if (isEqual || reaches(i - 1, j - 1)) visit(a.start + --i, b.start + --j);
      else if (reaches(i - 1, j)) visit(a.start + --i, -1);
      else visit(-1, b.start + --j);
      if (!isEqual) edits--;
    }
    return true;
  }

  /**
   * The best-scoring alignment that starts at the places `a` and `b` and goes one way, at most `room` far. Its score
   * may not fall below `-credit`, so a chance seed costs little. It strays at most `band` diagonals, which keeps a
   * stretch from being aligned with itself.
   */
  extend(
    a: number,
    b: number,
    direction: 1 | -1,
    room: Reach,
    { penalty, drop, longDrop = drop }: Scoring,
    credit: number,
    band: number,
  ): Reach {
    const { symbols, front } = this;
    if (direction < 0) [a, b] = [a - 1, b - 1];
    let best = 0;
    let bestA = 0;
    let bestB = 0;
    let low = 0;
    let high = 0;
    front[CENTRE] = -1;
    front[CENTRE + 1] = NOWHERE;
    for (let edits = 0; edits < MAX_EDITS / 2 && low <= high; edits++) {
      let below = NOWHERE;
      const floor = Math.max(-credit, best - Math.max(drop, Math.min(DROP_SHARE * best, longDrop))) + penalty * edits;
      this.work += FRONT_WORK + high - low;
      let first = high + 1;
      let last = low - 1;
      for (let diagonal = low; diagonal <= high; diagonal++) {
        const own = front[CENTRE + diagonal];
        const limit = Math.min(room.a, room.b - diagonal);
        const from = Math.max(own + 1, below, front[CENTRE + diagonal + 1] + 1);
        below = own;
        front[CENTRE + diagonal] = NOWHERE;
        if (from < 0 || from > limit || Math.abs(diagonal) > band) continue;
        let i = from;
        for (
          let x = a + direction * i, y = b + direction * (i + diagonal);
          i < limit;
          i++, x += direction, y += direction
        ) {
          if (symbols[x] !== symbols[y] || symbols[x] < FIRST_SYMBOL) break;
        }
        if (i - from > FREE_RUN) this.work += (i - from) >> 2;
        const gain = i + diagonal / 2;
        if (gain < floor) continue;
        if (gain - penalty * edits > best) {
          best = gain - penalty * edits;
          bestA = i;
          bestB = i + diagonal;
        }
        front[CENTRE + diagonal] = i;
        first = Math.min(first, diagonal);
        last = diagonal;
      }
      if (first > last) break;
      low = first - 1;
      high = last + 1;
      front[CENTRE + low] = front[CENTRE + high] = front[CENTRE + high + 1] = NOWHERE;
    }
    return { a: bestA, b: bestB };
  }
}
