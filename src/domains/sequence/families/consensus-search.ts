// Finds the copies of a model sequence, which need not stand in the text, and makes a better model from them.

import { Aligner, type Stretch } from '../../../engine/alignment/aligner';
import { boundsFinder, DIAGONAL_BAND, grow, LOOKUP_WORK } from '../../../engine/alignment/seeds';
import { forwardPosition } from '../../../engine/copies';
import { FIRST_SYMBOL } from '../../../engine/encoding/encoding';
import { rowsStartingWithSymbols } from '../../../engine/occurrences';
import { defaultMinLengths } from '../../../engine/repeats/repeats';
import type { SuffixIndex } from '../../../engine/suffix-index';
import { CONSENSUS_VOTERS, CONSENSUS_WORK, type DNA_CONSENSUS, LONGEST_CONSENSUS } from '../tuning';

export type ConsensusRules = typeof DNA_CONSENSUS;

/** No copy is looked for from inside a tandem repeat, though it may end in one. None reaches into a CRISPR array. */
export const Periodic = { tandem: 1, array: 2 } as const;

/** A copy on either strand, and the part of the model that it is like. */
export interface Hit extends Stretch {
  part: Stretch;
  similarity: number;
  score: number;
}

/** How many symbols on each side of a seed are compared before it is aligned. */
const LOOKAHEAD = 12;
/** A seed with fewer different symbols is as likely to come from a simple repeat as from a copy. */
const SEED_VARIETY = 3;
/** What a copy votes for where it has nothing opposite a symbol of the model. */
const GAP = 0;

export class ConsensusSearch {
  readonly around: (position: number) => Stretch;
  /** The text, and after it the model. */
  private readonly pool: Uint8Array;
  private readonly base: number;
  private readonly aligner: Aligner;
  private readonly seedLength: number;
  private readonly leastScore: number;
  /** The number of the last search that took each position, so that its copies do not overlap. */
  private readonly taken: Int32Array;
  private searches = 0;
  /** How many symbols the families found with it hold. */
  gathered = 0;

  /** `periodic` has the `Periodic` of each position. No copy holds one that is set in `owned`. */
  constructor(
    private readonly index: SuffixIndex,
    private readonly rules: ConsensusRules,
    private readonly periodic: Uint8Array,
    private readonly owned: Uint16Array,
  ) {
    const { symbols, alphabet, forwardLength } = index;
    this.base = symbols.length + 1;
    this.pool = new Uint8Array(this.base + 2 * LONGEST_CONSENSUS);
    this.pool.set(symbols);
    this.aligner = new Aligner(this.pool, alphabet.length);
    this.around = boundsFinder(index);
    this.taken = new Int32Array(forwardLength);
    const letters = Math.max(2, alphabet.length - FIRST_SYMBOL);
    this.seedLength = Math.max(rules.seed, Math.round(Math.log(symbols.length / rules.seedHits) / Math.log(letters)));
    this.leastScore = rules.beyondChance * defaultMinLengths(index).repeat;
  }

  /** Its budget grows with what it has gathered, so a genome with few old repeats costs little. */
  get isSpent(): boolean {
    return this.aligner.work > CONSENSUS_WORK.least + CONSENSUS_WORK.perGathered * this.gathered;
  }

  /** The copies that are at least this similar to a part of the model, the best first. Every `step`th seed is tried. */
  hitsOf(model: number[], least: number, step = 1): Hit[] {
    const { index, seedLength: length } = this;
    this.pool.set(model, this.base);
    this.searches++;
    const hits: Hit[] = [];
    const tried = new Set<number>();
    for (let a = 0; a + length <= model.length; a += step) {
      const seed = model.slice(a, a + length);
      if (new Set(seed).size < SEED_VARIETY || seed.some((symbol) => symbol < FIRST_SYMBOL)) continue;
      const { from, to } = rowsStartingWithSymbols(index, seed);
      this.aligner.work += LOOKUP_WORK + to - from;
      for (let row = from; row < to; row++) {
        const b = index.suffixArray[row];
        if (
          !this.goesOn(this.base + a, b) ||
          !this.isFree(b) ||
          !this.isFree(b + length - 1) ||
          this.periodic[forwardPosition(this.index, b)]
        )
          continue;
        const diagonal = Math.floor((b - a) / DIAGONAL_BAND);
        if (tried.has(diagonal)) continue;
        const hit = this.hitFrom(a, b, model.length, least);
        if (hit.end - hit.start > this.leastScore) tried.add(diagonal);
        if (hit.score < this.leastScore) continue;
        for (let position = hit.start; position < hit.end; position++)
          this.taken[forwardPosition(this.index, position)] = this.searches;
        hits.push(hit);
      }
    }
    return hits.sort((a, b) => b.score - a.score);
  }

  /** The symbols that most of the last search's hits have, opposite a part of its model. */
  voted(hits: Hit[], { start, end }: Stretch): number[] {
    const { pool, base } = this;
    const size = this.index.alphabet.length;
    const [own, inserted] = [new Float32Array((end + 1) * size), new Float32Array((end + 1) * size)];
    for (const hit of hits.slice(0, CONSENSUS_VOTERS)) {
      let column = hit.part.end;
      let hasInserted = false;
      this.aligner.align({ start: base + hit.part.start, end: base + hit.part.end }, hit, (a, b) => {
        if (a >= 0) own[(column = a - base) * size + (b < 0 ? GAP : pool[b])]++;
        else if (!hasInserted) inserted[column * size + pool[b]]++;
        hasInserted = a < 0;
      });
    }
    const consensus: number[] = [];
    const winner = (votes: Float32Array): number => votes.indexOf(Math.max(...votes));
    const total = (votes: Float32Array): number => votes.reduce((sum, it) => sum + it, 0);
    for (let column = start; column < end; column++) {
      const [votes, before] = [own, inserted].map((all) => all.subarray(column * size, (column + 1) * size));
      if (2 * total(before) > total(votes)) consensus.push(winner(before));
      // The model's own symbol breaks a tie.
      votes[pool[base + column]] += 0.5;
      if (winner(votes) !== GAP) consensus.push(winner(votes));
    }
    return consensus;
  }

  /** A cheap filter before aligning: whether enough of the symbols on one side of a seed agree too. */
  private goesOn(a: number, b: number): boolean {
    const { pool, seedLength } = this;
    let [before, after] = [0, 0];
    for (let i = 0; i < LOOKAHEAD; i++) {
      if (i < b && pool[a - 1 - i] === pool[b - 1 - i]) before++;
      if (a + seedLength + i < pool.length && pool[a + seedLength + i] === pool[b + seedLength + i]) after++;
    }
    return Math.max(before, after) >= this.rules.lookahead;
  }

  private hitFrom(a: number, b: number, modelLength: number, least: number): Hit {
    const { aligner, base, rules } = this;
    const seed = { a: base + a, b, length: this.seedLength };
    const within = (bounds: Stretch): Stretch[] =>
      grow(aligner, seed, rules, { start: base, end: base + modelLength }, bounds);
    let [part, copy] = within(this.around(b));
    if (copy.end - copy.start < this.leastScore) return { ...copy, part, similarity: 0, score: 0 };
    const free = { start: b, end: b };
    while (free.start > copy.start && this.isFree(free.start - 1)) free.start--;
    while (free.end < copy.end && this.isFree(free.end)) free.end++;
    if (free.end - free.start < copy.end - copy.start && free.end >= b + seed.length) [part, copy] = within(free);
    const similarity = copy.end <= free.end ? aligner.similarity(part, copy, least) : 0;
    const score = (copy.end - copy.start) * (1 - rules.penalty * (1 - similarity));
    return { ...copy, part: { start: part.start - base, end: part.end - base }, similarity, score };
  }

  private isFree(position: number): boolean {
    const forward = forwardPosition(this.index, position);
    return (
      this.taken[forward] !== this.searches && this.owned[forward] === 0 && this.periodic[forward] !== Periodic.array
    );
  }
}
