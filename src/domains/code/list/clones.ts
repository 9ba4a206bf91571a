// Finds clones: families of similar pieces of code. For each seed (a short exact match), the units around its two
// places, such as functions, are compared whole. If they are not alike, the seed is extended by alignment and cut back
// to whole statements.

import type { FamilyRules } from '../../../engine/alignment/families';
import { type Seed, type SeedGrower, seedsOf } from '../../../engine/alignment/seeds';
import type { SuffixIndex } from '../../../engine/suffix-index';
import type { Statement } from '../structure/statements';
import type { Units } from '../structure/units';
import {
  EDIT_WEIGHT,
  LONG_SEED_FACTOR,
  MAX_EDIT_LOSS,
  MAX_MISSES,
  MAX_RUN_SHIFT,
  MAX_RUNS_PER_SEED,
  MAX_SIMILARITY_LOSS,
  MAX_TRIM_ROUNDS,
  MIN_GROWN_SHARE,
  MIN_RUN_COVERAGE,
  NEIGHBOUR_REACH,
  RENAMED_SEED_FACTOR,
  SAME_DIAGONAL_SHARE,
  SAME_PIECE_SHARE,
  SEED_INSET,
  SHORT_SEED_TEXT_LIMIT,
  SMALL_FAMILY,
} from '../tuning';
import type { Comparer } from './comparer';
import type { Piece, Pieces } from './pieces';

/** The similarity of each piece to the first, which is the reference. */
export type Clone = Map<Piece, number>;

export class CloneFinder {
  private readonly cloneOf = new Map<Piece, Clone>();
  /** Pairs of similar pieces whose families could not be merged. */
  private readonly pairs: Clone[] = [];
  private readonly compared = new Map<Piece, Map<Piece, number>>();
  /** For each token, the start of the longest piece over it that has a copy, plus 1. */
  private readonly owners: Int32Array;
  /** For each block of eight tokens, the diagonal (`b - a`) of the last seed that was grown over it. */
  private readonly grownOn: Int32Array;
  private readonly pieceAt = new Map<number, Piece>();

  constructor(
    private readonly index: SuffixIndex,
    private readonly units: Units,
    private readonly pieces: Pieces,
    private readonly grower: SeedGrower,
    private readonly comparer: Comparer,
    private readonly rules: FamilyRules,
  ) {
    this.grownOn = new Int32Array((index.forwardLength >> 3) + 1);
    this.owners = new Int32Array(index.forwardLength);
  }

  run(): Clone[] {
    const { index, rules, grower } = this;
    const least = Math.min(
      rules.minLength,
      rules.likeness.seed(index.forwardLength) * (index.options.renamed ? RENAMED_SEED_FACTOR : 1),
    );
    const seeds = seedsOf(index, rules.similarity === 1 ? Math.max(least, rules.minLength) : least, rules.shared);
    // Short seeds are weak evidence, so they come after the long ones, and get only part of the work budget.
    const isLong = ({ length }: Seed): boolean => length >= Math.min(rules.minLength, LONG_SEED_FACTOR * least);
    for (const seed of seeds) if (isLong(seed) && !grower.isSpent) this.tryUnits(seed);
    for (const seed of seeds) if (!isLong(seed) && !grower.isHalfSpent) this.tryUnits(seed);
    for (const seed of seeds)
      if ((isLong(seed) || index.forwardLength < SHORT_SEED_TEXT_LIMIT) && !grower.isSpent) this.tryRuns(seed);
    this.completeRuns(seeds);
    const clones = [...new Set(this.cloneOf.values()), ...this.pairs];
    return [...clones, ...this.joinedNeighbours(clones)];
  }

  /** A long seed holds many units, so it is tried at each. */
  private tryUnits({ a, b, length }: Seed): void {
    const { units } = this;
    if (2 * (b - a) < length) length = Math.min(length, 2 * (b - a) + this.rules.minLength);
    for (let step = Math.min(length >> 1, SEED_INSET); step < length;) {
      const own = units.statementAt(a + step);
      const unit = units.enclosing(own);
      this.tryPair(unit, units.enclosing(units.statementAt(b + step)));
      const next =
        units.unitOf(unit)?.kind === 'function'
          ? unit.end
          : (own.children.find(({ start }) => start > a + step)?.start ?? own.end);
      step = Math.max(step + 1, next - a);
    }
  }

  /** Compares two units, and then the units around them, outwards until too many pairs have not been alike. */
  private tryPair(a: Statement, b: Statement): void {
    const { units, pieces } = this;
    for (let misses = 0; a !== b && misses < MAX_MISSES;) {
      const [x, y] = [pieces.of(a), pieces.of(b)];
      const isSmall = Math.max(x.end - x.start, y.end - y.start) < this.rules.minLength;
      if (!isSmall && this.compared.get(x)?.has(y)) return;
      const isAlike = !isSmall && this.link(x, y);
      if (!a.parent || !b.parent) return;
      [a, b] = [a.parent, b.parent].map((parent) => (parent.parent ? units.enclosing(parent) : parent));
      // After a miss, an enclosing function is still tried. Two whole classes or files are compared only after a match.
      if (!isAlike && !isSmall) misses += units.unitOf(a)?.kind === 'function' ? 1 : MAX_MISSES;
    }
  }

  private tryRuns(seed: Seed): void {
    const { rules, pieces } = this;
    const owners = [seed.a, seed.b].map((position) => this.pieceAt.get(this.owners[position + (seed.length >> 1)]));
    const isShown = (piece: Piece | undefined, start: number): boolean =>
      !!piece &&
      Math.min(piece.end, start + seed.length) - Math.max(piece.start, start) > seed.length - rules.minLength;
    if (isShown(owners[0], seed.a) && isShown(owners[1], seed.b)) return;
    if (
      Math.abs(this.grownOn[seed.a >> 3] - (seed.b - seed.a)) < SAME_DIAGONAL_SHARE * rules.likeness.drop &&
      this.grownOn[seed.a >> 3] > 0
    )
      return;
    const equal = [seed.a, seed.b].map((start) => ({ start, end: start + seed.length }));
    const [a, b] = rules.similarity === 1 ? equal : this.grower.grow(seed, rules.likeness);
    this.grownOn.fill(seed.b - seed.a, (a.start >> 3) + 1, a.end >> 3);
    // When a block is pasted several times in a row, the two stretches overlap. The copy is then one period of them.
    if (a.end > b.start) [a.end, b.end] = [b.start, Math.min(b.end, 2 * b.start - a.start)];
    if (a.end - a.start < MIN_GROWN_SHARE * rules.minLength) return;
    const [left, right] = [a, b].map((stretch) => pieces.within(stretch, rules.minLength).slice(0, MAX_RUNS_PER_SEED));
    const pairs = left.flatMap((x) => {
      const fits = right.filter(
        (y) => Math.abs(y.start - b.start - (x.start - a.start)) < MAX_RUN_SHIFT * (x.end - x.start),
      );
      return fits.map((y) => this.trimmed(x, y)).filter((pair) => pair !== undefined);
    });
    // A block and the function around it may both fit. Of pairs that overlap, only the one with the best score is kept.
    const taken: Piece[] = [];
    for (const pair of pairs.sort((p, q) => this.worth(...q) - this.worth(...p))) {
      if (taken.some(({ start, end }) => start < pair[0].end && pair[0].start < end)) continue;
      taken.push(pair[0]);
      const known = [this.knownAs(pair[0]), this.knownAs(pair[1])] as const;
      const fitsKnown = this.similarity(...known) >= this.similarity(...pair) - MAX_SIMILARITY_LOSS;
      if (!fitsKnown || !this.link(...known)) this.link(...pair);
    }
  }

  /** Adds a run's copies that lie inside loosely similar units, whose seeds `tryRuns` skipped. */
  private completeRuns(seeds: Iterable<Seed>): void {
    const { rules, pieces } = this;
    const runs = [...this.cloneOf.keys()].filter(({ first, last }) => first !== last);
    const runAt = new Int32Array(this.index.forwardLength).fill(-1);
    const mark = ({ start, end }: Piece, number: number): unknown => runAt.fill(number, start, end);
    runs.sort((a, b) => b.end - b.start - (a.end - a.start)).forEach(mark);
    for (const { a, b, length } of seeds) {
      if (length < rules.minLength || this.grower.isSpent) break;
      for (const [own, other] of [
        [a, b],
        [b, a],
      ]) {
        const run = runs[runAt[own + (length >> 1)]] as Piece | undefined;
        if (
          !run ||
          Math.min(run.end, own + length) - Math.max(run.start, own) < MIN_RUN_COVERAGE * (run.end - run.start)
        )
          continue;
        const stretch = {
          start: Math.max(other, run.start + other - own),
          end: Math.min(other + length, run.end + other - own),
        };
        const copy = pieces.within(stretch, rules.minLength).find(({ first, last }) => first !== last);
        if (copy && copy !== run && this.link(run, copy)) mark(copy, runs.push(copy) - 1);
      }
    }
  }

  /** Two runs without the statements at their ends that they do not share. */
  private trimmed(x: Piece, y: Piece): [Piece, Piece] | undefined {
    const shorter = ({ first, last }: Piece, head: number, tail: number): Piece | undefined =>
      first.ordinal + head > last.ordinal - tail
        ? undefined
        : this.pieces.between(
            first.parent!.children[first.ordinal + head],
            first.parent!.children[last.ordinal - tail],
          );
    let best = this.worth(x, y);
    for (let round = 0; round < MAX_TRIM_ROUNDS; round++) {
      const [oldX, oldY] = [x, y];
      // From the lowest bit up: drop the first statement of `x`, its last, the first of `y`, and its last.
      for (const cuts of [0b0101, 0b1010, 0b0001, 0b0100, 0b0010, 0b1000, 0b1111]) {
        const a = shorter(oldX, cuts & 1, (cuts >> 1) & 1);
        const b = shorter(oldY, (cuts >> 2) & 1, cuts >> 3);
        const value = a && b ? this.worth(a, b) : 0;
        if (a && b && value > best) [x, y, best] = [a, b, value];
      }
      if (x === oldX && y === oldY) break;
    }
    return best > 0 ? [x, y] : undefined;
  }

  /** A pair's score: its length less a cost for each edit, or 0 if it is too short or not alike. */
  private worth(a: Piece, b: Piece): number {
    const length = Math.max(a.end - a.start, b.end - b.start);
    const similarity = length < this.rules.minLength ? 0 : this.similarity(a, b);
    const editWeight = Math.min(EDIT_WEIGHT, MAX_EDIT_LOSS / (1 - this.rules.similarity));
    return similarity && 1 + length * (1 - editWeight * (1 - similarity));
  }

  /** A matched piece with nearly the same tokens, or else `piece`, so that a third copy joins that piece's family. */
  private knownAs(piece: Piece): Piece {
    const known = this.pieceAt.get(this.owners[(piece.start + piece.end) >> 1]) ?? piece;
    const shared = Math.min(known.end, piece.end) - Math.max(known.start, piece.start);
    return shared >= SAME_PIECE_SHARE * Math.max(known.end - known.start, piece.end - piece.start) ? known : piece;
  }

  private similarity(a: Piece, b: Piece): number {
    if (!this.compared.has(a)) this.compared.set(a, new Map());
    const known = this.compared.get(a)!;
    if (!known.has(b)) known.set(b, this.comparer.similarity(a, b));
    return known.get(b)!;
  }

  /** Puts two pieces into one family, if they are alike. */
  private link(a: Piece, b: Piece): boolean {
    const own = (piece: Piece): Clone => this.cloneOf.get(piece) ?? new Map([[piece, 1]]);
    if (this.cloneOf.has(a) && this.cloneOf.get(a) === this.cloneOf.get(b)) return true;
    const similarity = this.similarity(a, b);
    if (similarity === 0) return false;
    const [larger, smaller] = [own(a), own(b)].sort((x, y) => y.size - x.size);
    const joined =
      this.joined(larger, smaller) ??
      this.recentred([...larger.keys(), ...smaller.keys()], larger.size + smaller.size <= SMALL_FAMILY ? [a, b] : []);
    if (joined) for (const piece of (joined === larger ? smaller : joined).keys()) this.cloneOf.set(piece, joined);
    else if (smaller.size === 1)
      this.pairs.push(
        new Map([
          [a, 1],
          [b, similarity],
        ]),
      );
    for (const piece of [a, b]) this.own(piece);
    if (joined === larger && !this.cloneOf.has(referenceOf(larger))) this.cloneOf.set(referenceOf(larger), larger);
    return true;
  }

  /** Adds the members of `smaller` to `larger` and returns it, if each is similar to the reference of `larger`. */
  private joined(larger: Clone, smaller: Clone): Clone | undefined {
    const reference = referenceOf(larger);
    for (const piece of smaller.keys()) if (this.similarity(reference, piece) === 0) return undefined;
    for (const piece of smaller.keys()) larger.set(piece, this.similarity(reference, piece));
    return larger;
  }

  /** The pieces as one family, around the first of `references` that they are all like. */
  private recentred(pieces: Piece[], references: Piece[]): Clone | undefined {
    for (const reference of references) {
      const others = new Map(pieces.filter((piece) => piece !== reference).map((piece) => [piece, 1]));
      const clone = this.joined(new Map([[reference, 1]]), others);
      if (clone) return clone;
    }
    return undefined;
  }

  private own(piece: Piece): void {
    const known = this.pieceAt.get(piece.start + 1);
    if (known && known.end >= piece.end) return;
    this.pieceAt.set(piece.start + 1, piece);
    for (let p = piece.start; p < piece.end; p++)
      if (this.owners[p] === 0 || this.owners[p] > piece.start) this.owners[p] = piece.start + 1;
  }

  /** Joins clones that follow one another in every copy, such as adjacent functions, into one longer clone. */
  private joinedNeighbours(clones: Clone[]): Clone[] {
    const startingWith = new Map<Statement, Piece>();
    for (const piece of this.cloneOf.keys())
      if ((startingWith.get(piece.first)?.end ?? 0) < piece.end) startingWith.set(piece.first, piece);
    const after = ({ last }: Piece): Piece | undefined => {
      const next = last.parent!.children.slice(last.ordinal + 1, last.ordinal + 1 + NEIGHBOUR_REACH);
      return next.flatMap((it) => (it.start - last.end < this.rules.minLength && startingWith.get(it)) || [])[0];
    };
    const continued = new Set<Clone>();
    const joined: Clone[] = [];
    for (const clone of clones.toSorted((a, b) => referenceOf(a).start - referenceOf(b).start)) {
      if (continued.has(clone)) continue;
      const firsts = [...clone.keys()];
      let lasts = firsts;
      for (;;) {
        const nexts = lasts.map(after);
        const next = nexts[0] && this.cloneOf.get(nexts[0]);
        if (
          !next ||
          next === clone ||
          next.size !== clone.size ||
          !nexts.every((piece): piece is Piece => !!piece && next.has(piece))
        )
          break;
        continued.add(next);
        lasts = nexts;
      }
      const whole = firsts.map((piece, i) => this.pieces.between(piece.first, lasts[i].last));
      const longer = lasts !== firsts && this.recentred(whole, [whole[0]]);
      if (longer) joined.push(longer);
    }
    return joined;
  }
}

export function referenceOf(clone: Clone): Piece {
  return clone.keys().next().value!;
}
