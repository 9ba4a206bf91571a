// Approximate tandem repeats, whose units may differ. A seed that also occurred a short way back suggests a period, and
// the text is aligned with itself at that distance.

import { FIRST_SYMBOL } from '../encoding/encoding';
import type { Tandem } from '../repeats/tandem-repeats';
import type { SuffixIndex } from '../suffix-index';
import { Aligner, similarityOf, type Stretch } from './aligner';
import { SeedGrower } from './seeds';

// Finding candidates

export const LONGEST_UNIT = 2000;
/** How many earlier places of a seed are tried. */
const TRIES = 6;
/** A cheap filter before aligning: how many symbols after a seed are compared, and the share that must agree. */
const MIN_LOOKAHEAD = 4;
const MAX_LOOKAHEAD = 16;
const LOOKAHEAD_SHARE = 0.7;
/** A candidate whose period and seed add up to less than this is too short for that filter, and skips it. */
const SHORT_CANDIDATE = 8;

// Aligning a candidate

/** A strict alignment finds the true ends of a clear repeat. A lenient one is tried where that stops short. */
const PENALTIES = [3.6, 2.2];
/** If a smaller share of edits than this is allowed, the penalties rise in proportion. */
const PENALTY_EDIT_SHARE = 0.14;
/** How far an extension's score may fall below its best before it stops. */
const DROP = 30;
/** How far below 0 an extension's score may fall. It is fixed, since the extension starts from an empty seed. */
const CREDIT = 12;
/** An alignment that covers less than one part in this many of the period is taken for chance, and not tried again. */
const MIN_ALIGNED_PARTS = 3;
/** Two aligned stretches are adjacent if the gap between them is at most one part in this many of the period. */
const MAX_GAP_PARTS = 20;

// Judging a stretch

/** A stretch must be this many times the seed's distance: two units, less a little for deletions. */
const MIN_PERIODS = 1.95;
/** Each edit takes this many symbols off a stretch's length, before that is compared with the minimum length. */
const EDIT_COST = 4.5;
/** Two stretches are both listed only if they overlap by no more than this share of the shorter. */
const MOST_SHARED = 0.75;

// Finding the consensus and the shortest period

/** The consensus is voted on by this many symbols at most, which bounds its time. */
const VOTERS = 10_000;
/** The second round of voting aligns with the first one's consensus, and not with one unit that may have edits. */
const VOTING_ROUNDS = 2;
/** The present consensus starts with less than one vote, so that it only breaks ties. */
const TIE_BREAK_VOTE = 0.5;
/** The work that is charged to the budget for each symbol that votes. */
const WORK_PER_VOTER = 10;
/** The seed's distance is tried as up to this many units. */
const MAX_UNITS_IN_DISTANCE = 40;
/** Gaps change the distance, so a multiple of a shorter period may miss it by one part in this many. */
const PERIOD_SLACK_PARTS = 12;
/** A cheap filter before voting: this share of the symbols must equal the one a shorter period further on. */
const MIN_AGREEMENT = 0.6;
/** A shorter period wins even if it loses this much similarity, since a consensus of fewer units fits them better. */
const SHORTER_PERIOD_ALLOWANCE = 0.06;

const TABLE_BITS = 18;

export interface NearTandem extends Tandem {
  consensus: number[];
  /** The similarity of the stretch to its consensus unit, repeated to the same length. */
  similarity: number;
}

/**
 * The approximate tandem repeats by position, without near duplicates. `seed` is how many symbols must agree between
 * two units.
 */
export function nearTandems(index: SuffixIndex, seed: number, minLength: number, least: number): NearTandem[] {
  const { symbols, forwardLength } = index;
  const grower = new SeedGrower(index);
  const scorings = PENALTIES.map((penalty) => ({
    penalty: penalty * Math.max(1, PENALTY_EDIT_SHARE / Math.max(1e-9, 1 - least)),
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
      const [first, second] = grower.grow({ a, b, length: 0 }, scoring, undefined, CREDIT);
      if (scoring === scorings[0]) tried[period] = second.end;
      if (first.end - first.start < period / MIN_ALIGNED_PARTS) return undefined;
      const meets = first.end + period / MAX_GAP_PARTS >= second.start;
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

/** Whether the seed matches at `a` and `b`, and for a long period, most of the symbols just after it do too. */
function looksAlike(symbols: ArrayLike<number>, a: number, b: number, seed: number): boolean {
  for (let i = 0; i < seed; i++) if (symbols[a + i] !== symbols[b + i] || symbols[a + i] < FIRST_SYMBOL) return false;
  const width = Math.min(MAX_LOOKAHEAD, Math.max(MIN_LOOKAHEAD, b - a - seed));
  let equal = 0;
  for (let i = seed; i < seed + width; i++) equal += Number(symbols[a + i] === symbols[b + i]);
  return equal >= LOOKAHEAD_SHARE * width || b - a + seed < SHORT_CANDIDATE;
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
  if (length < minLength || length < MIN_PERIODS * distance) return undefined;
  const sample = Array.from(index.symbols.subarray(start, Math.min(end, start + Math.max(VOTERS, 2 * distance))));
  const fit = (period: number): { period: number; consensus: number[]; similarity: number } => ({
    period,
    ...consensusOf(sample, period, index.alphabet.length),
  });
  const agreement = (period: number): number =>
    sample.filter((symbol, i) => symbol === sample[i + period]).length / (sample.length - period);
  let best = fit(distance);
  grower.work += WORK_PER_VOTER * sample.length;
  // A multiple of the period fits as well, and better where there are few units to agree on a consensus.
  for (let parts = Math.min(distance, MAX_UNITS_IN_DISTANCE); parts > 1; parts--) {
    const period = Math.round(distance / parts);
    if (Math.abs(period * parts - distance) > distance / PERIOD_SLACK_PARTS || agreement(period) < MIN_AGREEMENT)
      continue;
    const shorter = fit(period);
    if (shorter.similarity < Math.max(least, best.similarity - SHORTER_PERIOD_ALLOWANCE)) continue;
    best = shorter;
    break;
  }
  const score = length * (1 - EDIT_COST * (1 - best.similarity));
  return best.similarity >= least && score >= minLength && length >= 2 * best.period
    ? { position: start, length, ...best }
    : undefined;
}

/** The consensus unit. It starts as the first unit, and in each round every unit votes on each of its symbols. */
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
    if (round === VOTING_ROUNDS) break;
    const votes = consensus.map((symbol) => new Map([[symbol, TIE_BREAK_VOTE]]));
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

/** Of two tandem repeats that mostly overlap, keeps the one whose matches outnumber its edits by more. */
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
