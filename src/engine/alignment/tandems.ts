// Tandem repeats whose units differ. A few symbols that came a short way back suggest a period, and the text is
// aligned with itself that far apart.

import { FIRST_SYMBOL } from '../encoding/encoding';
import type { Tandem } from '../repeats/tandem-repeats';
import type { SuffixIndex } from '../suffix-index';
import { Aligner, similarityOf, type Stretch } from './aligner';
import { SeedGrower } from './seeds';

export const LONGEST_UNIT = 2000;
/** How many earlier places of a seed are tried. */
const TRIES = 6;
/** A strict alignment finds the true ends of a clear repeat. A lenient one is tried where that stops short. */
const PENALTIES = [3.6, 2.2];
const DROP = 30;
/** What an edit takes from a stretch's length, before that is held against the minimum. */
const EDIT_COST = 4.5;
/** Of the shorter of two stretches that are both listed. */
const MOST_SHARED = 0.75;
const TABLE_BITS = 18;
/** The consensus is voted on by this many symbols at most. */
const VOTERS = 10_000;

export interface NearTandem extends Tandem {
  consensus: number[];
  /** To the consensus, repeated to the same length. */
  similarity: number;
}

/** By position. No two are nearly the same stretch. `seed` is how many symbols must agree between two units. */
export function nearTandems(index: SuffixIndex, seed: number, minLength: number, least: number): NearTandem[] {
  const { symbols, forwardLength } = index;
  const grower = new SeedGrower(index);
  const scorings = PENALTIES.map((penalty) => ({
    penalty: penalty * Math.max(1, 0.14 / Math.max(1e-9, 1 - least)),
    drop: DROP,
  }));
  const latest = new Int32Array(1 << TABLE_BITS).fill(-LONGEST_UNIT - 1);
  /** For each of the last positions, the one before it with the same hash. */
  const earlier = new Int32Array(4096);
  const found: NearTandem[] = [];
  let coveredUntil = 0;
  const tried = new Int32Array(LONGEST_UNIT + 1);

  const tandemAt = (a: number, b: number): NearTandem | undefined => {
    const period = b - a;
    for (const scoring of scorings) {
      const [first, second] = grower.grow({ a, b, length: 0 }, scoring, undefined, 12);
      if (scoring === scorings[0]) tried[period] = second.end;
      if (first.end - first.start < period / 3) return undefined;
      const meets = first.end + period / 20 >= second.start;
      const tandem = meets && judged(index, grower, { start: first.start, end: second.end }, period, minLength, least);
      if (tandem) return tandem;
    }
    return undefined;
  };

  for (let b = 0; b + seed <= forwardLength && !grower.isSpent; b++) {
    let hash = 0;
    for (let i = b; i < b + seed; i++) hash = (Math.imul(hash, 31) + symbols[i]) | 0;
    const slot = Math.imul(hash, 0x9e3779b1) >>> (32 - TABLE_BITS);
    let a = (earlier[b & 4095] = latest[slot]);
    latest[slot] = b;
    if (b + seed <= coveredUntil) continue;
    for (let tries = 0; tries < TRIES && b - a <= LONGEST_UNIT; tries++, a = earlier[a & 4095]) {
      if (b < tried[b - a] || !looksAlike(symbols, a, b, seed)) continue;
      const tandem = tandemAt(a, b);
      if (!tandem) continue;
      found.push(tandem);
      coveredUntil = tandem.position + tandem.length;
      break;
    }
  }
  return withoutOverlaps(found);
}

/** The seed agrees, and for a long period so do most of the symbols on one side of it. */
function looksAlike(symbols: ArrayLike<number>, a: number, b: number, seed: number): boolean {
  for (let i = 0; i < seed; i++) if (symbols[a + i] !== symbols[b + i] || symbols[a + i] < FIRST_SYMBOL) return false;
  const width = Math.min(16, Math.max(4, b - a - seed));
  let equal = 0;
  for (let i = seed; i < seed + width; i++) equal += Number(symbols[a + i] === symbols[b + i]);
  return equal >= 0.7 * width || b - a + seed < 8;
}

/** The stretch as a tandem repeat at its shortest period, if it is one. */
function judged(
  index: SuffixIndex,
  grower: SeedGrower,
  { start, end }: Stretch,
  distance: number,
  minLength: number,
  least: number,
): NearTandem | undefined {
  const length = end - start;
  if (length < minLength || length < 1.95 * distance) return undefined;
  const sample = Array.from(index.symbols.subarray(start, Math.min(end, start + Math.max(VOTERS, 2 * distance))));
  const fit = (period: number): { period: number; consensus: number[]; similarity: number } => ({
    period,
    ...consensusOf(sample, period, index.alphabet.length),
  });
  const agreement = (period: number): number =>
    sample.filter((symbol, i) => symbol === sample[i + period]).length / (sample.length - period);
  let best = fit(distance);
  grower.work += 10 * sample.length;
  // A multiple of the period fits as well, and better where there are few units to agree on a consensus.
  for (let parts = Math.min(distance, 40); parts > 1; parts--) {
    const period = Math.round(distance / parts);
    if (Math.abs(period * parts - distance) > distance / 12 || agreement(period) < 0.6) continue;
    const shorter = fit(period);
    if (shorter.similarity < Math.max(least, best.similarity - 0.06)) continue;
    best = shorter;
    break;
  }
  const score = length * (1 - EDIT_COST * (1 - best.similarity));
  return best.similarity >= least && score >= minLength && length >= 2 * best.period
    ? { position: start, length, ...best }
    : undefined;
}

/** Starts from the first unit, and lets every unit vote on each of its symbols, twice over. */
function consensusOf(
  sample: number[],
  period: number,
  alphabetSize: number,
): { consensus: number[]; similarity: number } {
  const { length } = sample;
  const both = [...sample, ...sample];
  const aligner = new Aligner(both, alphabetSize);
  const [model, own] = [
    { start: 0, end: length },
    { start: length, end: 2 * length },
  ];
  let consensus = sample.slice(0, period);
  for (let round = 0; ; round++) {
    for (let i = 0; i < length; i++) both[i] = consensus[i % period];
    if (round === 2) break;
    const votes = consensus.map((symbol) => new Map([[symbol, 0.5]]));
    aligner.align(
      model,
      own,
      (a, b) =>
        a >= 0 &&
        b >= 0 &&
        both[b] >= FIRST_SYMBOL &&
        votes[a % period].set(both[b], (votes[a % period].get(both[b]) ?? 0) + 1),
    );
    consensus = votes.map((counts) => [...counts].reduce((a, b) => (b[1] > a[1] ? b : a))[0]);
  }
  const edits = aligner.distance(model, own, length);
  return { consensus, similarity: edits < 0 ? 0 : similarityOf(edits, length, length) };
}

/** Of two that mostly overlap, the one with more equal symbols stays. */
function withoutOverlaps(tandems: NearTandem[]): NearTandem[] {
  const worth = ({ length, similarity }: NearTandem): number => length * (2 * similarity - 1);
  const kept: NearTandem[] = [];
  for (const tandem of tandems.sort((a, b) => a.position - b.position)) {
    const last = kept.at(-1);
    const shared = last ? Math.min(last.position + last.length, tandem.position + tandem.length) - tandem.position : 0;
    if (!last || shared <= MOST_SHARED * Math.min(last.length, tandem.length)) kept.push(tandem);
    else if (worth(tandem) > worth(last)) kept[kept.length - 1] = tandem;
  }
  return kept;
}
