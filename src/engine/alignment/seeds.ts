// A seed is a short exact match between two places. Two similar copies nearly always hold one.

import { lastAtMost } from '../../arrays/binary-search';
import { IntList } from '../../arrays/int-list';
import { documentAt, forwardPosition } from '../copies';
import { FIRST_SYMBOL } from '../encoding/encoding';
import type { SuffixIndex } from '../suffix-index';
import { Aligner, type Scoring, type Stretch } from './aligner';

/** Seeds are sorted by counting, and those longer than this share one bucket. */
const LONGEST = 4095;
/** The budget of alignment steps for a text, which keeps the time linear in its length whatever it holds. */
const WORK = { least: 30_000_000, perSymbol: 60 };
/** By default, an extension's score may fall below 0 by this many times the seed's length, or by this many edits. */
const CREDIT = { perSeedSymbol: 1.5, edits: 3 };

/** The work that is charged to a budget for looking up one seed in the suffix array. */
export const LOOKUP_WORK = 20;
/** Diagonals are grouped in bands of this width, since gaps put the seeds of one copy on nearby diagonals. */
export const DIAGONAL_BAND = 8;

export interface Seed {
  /** `a` < `b`. */
  a: number;
  b: number;
  length: number;
}

/**
 * The seeds of at least `least` symbols, the longest first. They are the neighbouring rows of the suffix array that
 * cannot grow to the left, so there is at most one for each symbol.
 */
export function seedsOf(index: SuffixIndex, least: number, acrossDocuments: boolean): Iterable<Seed> {
  const { symbols, suffixArray, lcp, forwardLength } = index;
  const documentOf = (position: number): number => documentAt(index, forwardPosition(index, position));
  const rows = new IntList();
  const firsts = new Int32Array(LONGEST + 2);
  for (let row = 1; row < lcp.length; row++) {
    if (lcp[row] < least) continue;
    const a = suffixArray[row - 1];
    const b = suffixArray[row];
    if (a >= forwardLength && b >= forwardLength) continue;
    if (a > 0 && b > 0 && symbols[a - 1] === symbols[b - 1] && symbols[a - 1] >= FIRST_SYMBOL) continue;
    if (acrossDocuments && documentOf(a) === documentOf(b)) continue;
    rows.push(row);
    firsts[LONGEST - Math.min(LONGEST, lcp[row]) + 1]++;
  }
  for (let i = 1; i < firsts.length; i++) firsts[i] += firsts[i - 1];
  const sorted = new Int32Array(rows.length);
  for (const row of rows.items.subarray(0, rows.length)) sorted[firsts[LONGEST - Math.min(LONGEST, lcp[row])]++] = row;
  return {
    *[Symbol.iterator](): Iterator<Seed> {
      for (const row of sorted) {
        const [a, b] = [suffixArray[row - 1], suffixArray[row]];
        yield { a: Math.min(a, b), b: Math.max(a, b), length: lcp[row] };
      }
    },
  };
}

/** Grows seeds into pairs of similar stretches. */
export class SeedGrower extends Aligner {
  private readonly budget: number;
  /** The stretch between the separators around a position. */
  readonly around: (position: number) => Stretch;

  constructor(index: SuffixIndex) {
    super(index.symbols, index.alphabet.length);
    this.budget = WORK.least + WORK.perSymbol * index.forwardLength;
    this.around = boundsFinder(index);
  }

  get isSpent(): boolean {
    return this.work > this.budget;
  }

  /** Each stretch stays between its separators, and the first within `bounds`. */
  grow(seed: Seed, scoring: Scoring, bounds = this.around(seed.a), credit?: number): [Stretch, Stretch] {
    return grow(this, seed, scoring, bounds, this.around(seed.b), credit);
  }
}

/** Returns a function that gives the stretch between the separators around a position. */
export function boundsFinder({ suffixArray, separatorCount, symbols }: SuffixIndex): (position: number) => Stretch {
  const separators = suffixArray.slice(0, separatorCount).sort();
  return (position) => {
    const before = lastAtMost(separators, position);
    return { start: (separators[before] ?? -1) + 1, end: separators[before + 1] ?? symbols.length };
  };
}

/** Extends a seed both ways, each stretch within its bounds. Here `a` may lie after `b`. */
export function grow(
  aligner: Aligner,
  { a, b, length }: Seed,
  scoring: Scoring,
  boundsA: Stretch,
  boundsB: Stretch,
  credit = Math.max(CREDIT.perSeedSymbol * length, CREDIT.edits * scoring.penalty),
): [Stretch, Stretch] {
  const band = Math.abs(b - a) >> 1;
  const left = aligner.extend(a, b, -1, { a: a - boundsA.start, b: b - boundsB.start }, scoring, credit, band);
  const room = { a: boundsA.end - a - length, b: boundsB.end - b - length };
  const right = aligner.extend(a + length, b + length, 1, room, scoring, credit, band);
  return [
    { start: a - left.a, end: a + length + right.a },
    { start: b - left.b, end: b + length + right.b },
  ];
}
