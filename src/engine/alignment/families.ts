// Families of similar copies, for any lens. A seed is grown into a pair of stretches, the first of which becomes a
// reference. The suffix array then gives the other places that hold a piece of it, and each is aligned with it.

import { copyAt, type Family, forwardPosition, positionOf } from '../copies';
import { UNKNOWN } from '../encoding/encoding';
import type { Likeness } from '../encoding/lens';
import { rowsStartingWithSymbols } from '../occurrences';
import { defaultMinLengths } from '../repeats/repeats';
import type { SuffixIndex } from '../suffix-index';
import { editsAllowed, type Scoring, type Stretch } from './aligner';
import { DIAGONAL_BAND, LOOKUP_WORK, type Seed, SeedGrower, seedsOf } from './seeds';

/** About how many pieces of a reference are looked up in the suffix array, so that a long reference costs no more. */
const PIECES = 96;
/**
 * A piece is an idiom, and no sign of a copy, if it occurs more often than this and than `COMMON_FACTOR` times the
 * median.
 */
const COMMON_PIECE = 24;
const COMMON_FACTOR = 4;

/** A seed is at most this share of the minimum length, so that a short copy with an edit can still hold one. */
const MAX_SEED_SHARE = 0.7;
/** A stretch of this many periods is a tandem repeat, whose other seeds need not be tried. */
const TANDEM_PERIODS = 3;

export interface FamilyRules {
  similarity: number;
  minLength: number;
  likeness: Likeness;
  /** Only families with copies in more than one document. */
  shared: boolean;
}

/** A copy, as a stretch of either strand. */
export interface Member extends Stretch {
  similarity: number;
}

export function familiesOf(index: SuffixIndex, rules: FamilyRules): Family[] {
  return new FamilyFinder(index, rules).run();
}

/** `members[0]` is the reference. */
export function familyOf(index: SuffixIndex, members: Member[]): Family {
  const sorted = members
    .map((member) => ({ member, copy: copyAt(index, member.start, member.end - member.start) }))
    .sort((a, b) => a.copy - b.copy);
  return {
    length: members[0].end - members[0].start,
    copies: Int32Array.from(sorted, ({ copy }) => copy),
    reference: sorted.findIndex(({ member }) => member === members[0]),
    lengths: sorted.map(({ member }) => member.end - member.start),
    similarities: sorted.map(({ member }) => member.similarity),
  };
}

class FamilyFinder {
  private readonly grower: SeedGrower;
  /** Set for each position of the forward strand that lies in a copy, or in a tandem stretch. */
  private readonly explained: Uint8Array;
  /** The number of the last family that took each position, so that its copies do not overlap. */
  private readonly taken: Int32Array;
  private attempts = 0;
  private readonly seedLength: number;
  private readonly minLength: number;
  private readonly beyondChance: number;

  constructor(
    private readonly index: SuffixIndex,
    private readonly rules: FamilyRules,
  ) {
    this.grower = new SeedGrower(index);
    this.explained = new Uint8Array(index.forwardLength);
    this.taken = new Int32Array(index.forwardLength);
    this.minLength = rules.minLength;
    this.beyondChance = Math.min(rules.minLength, defaultMinLengths(index).repeat);
    this.seedLength = Math.max(
      1,
      Math.min(rules.likeness.seed(index.symbols.length), Math.ceil(MAX_SEED_SHARE * this.minLength)),
    );
  }

  run(): Family[] {
    const { likeness, similarity, shared } = this.rules;
    // Under the strict penalty, any alignment with a positive score is similar enough. A milder penalty finds a copy's
    // true ends, so it is tried first.
    const strict = { penalty: 1 / (1 - similarity), drop: likeness.drop };
    const scorings = strict.penalty > likeness.penalty ? [likeness, strict] : [likeness];
    const families: Family[] = [];
    for (const seed of seedsOf(this.index, this.seedLength, shared)) {
      if (this.grower.isSpent) break;
      if (this.isExplained(seed.a, seed.length) && this.isExplained(seed.b, seed.length)) continue;
      for (const scoring of scorings) {
        const pair = this.pairFrom(seed, scoring);
        if (!pair) break;
        const members = this.membersLike(...pair);
        if (members.length < 2) continue;
        for (const member of members) this.explain(member);
        families.push(familyOf(this.index, members));
        break;
      }
    }
    return families;
  }

  /** A reference on the forward strand, and a stretch that may be its copy. Nothing, if the seed grows too little. */
  private pairFrom(seed: Seed, scoring: Scoring): [Stretch, Stretch] | undefined {
    const { forwardLength } = this.index;
    const distance = seed.b - seed.a;
    if (seed.b < forwardLength && distance < this.minLength) return undefined;
    const [a, b] = this.grower.grow(seed, scoring);
    const partner = this.onForwardStrand(b);
    if (a.end - a.start < this.minLength) return undefined;
    if (a.start < partner.end && partner.start < a.end) {
      // A stretch that overlaps its partner is a tandem repeat, or if the partner is on the other strand, a hairpin's
      // two arms.
      const whole = { start: Math.min(a.start, partner.start), end: Math.max(a.end, partner.end) };
      const period = b.start < forwardLength ? b.start - a.start : (whole.end - whole.start) >> 1;
      if (whole.end - whole.start >= TANDEM_PERIODS * period) this.explain(whole);
      if (period < this.minLength) return undefined;
      const reference = { start: whole.start, end: whole.start + period };
      const start = b.start < forwardLength ? b.start : this.mirrored(whole).start;
      const { b: reach } = this.grower.extend(
        reference.start,
        start,
        1,
        { a: period, b: whole.end - reference.end },
        scoring,
        period,
        period >> 1,
      );
      return [reference, { start, end: start + reach }];
    }
    return partner.start < a.start && b.start >= forwardLength ? [partner, this.mirrored(a)] : [a, b];
  }

  /** The reference, and then its copies. */
  private membersLike(reference: Stretch, partner: Stretch): Member[] {
    const { grower, rules } = this;
    const length = reference.end - reference.start;
    const least = length - editsAllowed(rules.similarity, length);
    const members = [{ ...reference, similarity: 1 }];
    const attempt = ++this.attempts;
    const admit = (copy: Stretch): void => {
      const member = this.outsideOthers(copy, attempt);
      const similarity =
        member.end - member.start >= least ? grower.similarity(reference, member, rules.similarity) : 0;
      if (!this.isBeyondChance(member, similarity)) return;
      members.push({ ...member, similarity });
      this.take(member, attempt);
    };

    this.take(reference, attempt);
    admit(partner);
    if (members.length < 2) return members;
    const tried = new Set<number>();
    for (const anchor of this.anchorsIn(reference)) {
      const diagonal = Math.floor((anchor.b - anchor.a) / DIAGONAL_BAND);
      if (tried.has(diagonal) || this.isTaken(anchor.b, attempt)) continue;
      if (grower.isSpent) break;
      const [covered, copy] = grower.grow(anchor, rules.likeness, reference);
      // Other anchors on this diagonal would grow into the same stretch.
      if (2 * (covered.end - covered.start) > length) tried.add(diagonal);
      if (covered.end - covered.start >= least) admit(copy);
    }
    return members;
  }

  /** Where pieces of the reference stand elsewhere, the rarest pieces first. */
  private *anchorsIn({ start, end }: Stretch): Generator<Seed> {
    const { index, seedLength: length } = this;
    const step = Math.max(1, Math.floor((end - start) / PIECES));
    const pieces = [];
    for (let a = start; a + length <= end; a += step) {
      const piece = index.symbols.subarray(a, a + length);
      const { from, to } = rowsStartingWithSymbols(index, piece);
      if (to - from > 1 && !piece.includes(UNKNOWN)) pieces.push({ a, from, to });
    }
    pieces.sort((x, y) => x.to - x.from - (y.to - y.from));
    this.grower.work += LOOKUP_WORK * pieces.length;
    const usual = pieces[pieces.length >> 1];
    for (const { a, from, to } of pieces) {
      if (to - from > Math.max(COMMON_PIECE, COMMON_FACTOR * (usual.to - usual.from))) break;
      this.grower.work += to - from;
      for (let row = from; row < to; row++)
        if (index.suffixArray[row] !== a) yield { a, b: index.suffixArray[row], length };
    }
  }

  /** Whether a copy is too long and too similar to have arisen by chance, as a short pair with a few edits can. */
  private isBeyondChance({ start, end }: Stretch, similarity: number): boolean {
    const { chancePenalty = 0 } = this.rules.likeness;
    return (
      similarity > 0 && (end - start) * (1 - chancePenalty * (1 - similarity)) >= (chancePenalty && this.beyondChance)
    );
  }

  private mirrored({ start, end }: Stretch): Stretch {
    const { length } = this.index.symbols;
    return { start: length - end, end: length - start };
  }

  private onForwardStrand({ start, end }: Stretch): Stretch {
    const position = positionOf(copyAt(this.index, start, end - start));
    return { start: position, end: position + end - start };
  }

  private isExplained(position: number, length: number): boolean {
    const { start, end } = this.onForwardStrand({ start: position, end: position + length });
    return [1, 2, 3].every((quarter) => this.explained[start + Math.floor(((end - start) * quarter) / 4)]);
  }

  private explain(stretch: Stretch): void {
    const { start, end } = this.onForwardStrand(stretch);
    this.explained.fill(1, start, end);
  }

  private take(stretch: Stretch, attempt: number): void {
    const { start, end } = this.onForwardStrand(stretch);
    this.taken.fill(attempt, start, end);
  }

  private isTaken(position: number, attempt: number): boolean {
    return this.taken[forwardPosition(this.index, position)] === attempt;
  }

  /**
   * Trims the ends of a stretch that other copies of the family have taken. The result is empty if a copy lies inside
   * it.
   */
  private outsideOthers({ start, end }: Stretch, attempt: number): Stretch {
    while (start < end && this.isTaken(start, attempt)) start++;
    while (start < end && this.isTaken(end - 1, attempt)) end--;
    for (let position = start; position < end; position += this.seedLength)
      if (this.isTaken(position, attempt)) end = start;
    return { start, end };
  }
}
