// Approximate tandem repeats, whose units may differ. A seed that also occurred a short way back suggests a period, and
// the text is aligned with itself at that distance.

import { FIRST_SYMBOL } from '../encoding/encoding';
import type { Tandem } from '../repeats/tandem-repeats';
import type { SuffixIndex } from '../suffix-index';
import { type Stretch } from './aligner';
import { SeedGrower } from './seeds';
import { type Unit, unitOf } from './tandem-unit';

// Finding candidates

const LONGEST_UNIT = 2000;
/** How many earlier places of a seed are tried. */
const TRIES = 6;
/** A cheap filter before aligning: how many symbols after a seed are compared. */
const MIN_LOOKAHEAD = 4;
const MAX_LOOKAHEAD = 16;

/** A candidate whose period and seed add up to less than this is too short for that filter, and skips it. */
const SHORT_CANDIDATE = 8;

// Aligning a candidate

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

/** Two stretches are both listed only if they overlap by no more than this share of the shorter. */
const MOST_SHARED = 0.75;

const TABLE_BITS = 18;

export type NearTandem = Tandem & Unit;

/** What depends on how often two symbols are equal by chance. */
export interface TandemRules {
  /** How many symbols in a row must agree between two units. */
  seed: number;
  longestUnit: number;
  /** The share of the symbols just after a seed that must agree too. */
  lookaheadShare: number;
  /** Tried in turn. A strict alignment finds the true ends of a clear repeat, and a lenient one those of a worn one. */
  penalties: number[];
  /** Each edit takes this many symbols off a stretch's length, before that is compared with the minimum length. */
  editCost: number;
}

/** They suit a small alphabet. */
export const TANDEM_RULES = { longestUnit: LONGEST_UNIT, lookaheadShare: 0.7, penalties: [3.6, 2.2], editCost: 4.5 };

/** The approximate tandem repeats by position, without near duplicates. */
export function nearTandems(index: SuffixIndex, rules: TandemRules, minLength: number, least: number): NearTandem[] {
  const { symbols, forwardLength } = index;
  const { seed } = rules;
  const grower = new SeedGrower(index);
  const scorings = rules.penalties.map((penalty) => ({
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
      const whole = { start: first.start, end: second.end };
      if (first.end + period / MAX_GAP_PARTS < second.start || whole.end > grower.around(a).end) continue;
      if (whole.end - whole.start < Math.max(minLength, MIN_PERIODS * period)) continue;

      const tandem = tandemIn(index, whole, period, rules, minLength, least, grower);
      if (tandem) return tandem;
    }
    return undefined;
  };

  let [hash, power] = [0, 1];
  for (let i = 0; i + 1 < seed; i++) [hash, power] = [(Math.imul(hash, 31) + symbols[i]) | 0, Math.imul(power, 31)];
  for (let b = 0; b + seed <= forwardLength && !grower.isSpent; b++) {
    if (b > 0) hash -= Math.imul(symbols[b - 1], power);
    hash = (Math.imul(hash, 31) + symbols[b + seed - 1]) | 0;
    const slot = Math.imul(hash, 0x9e3779b1) >>> (32 - TABLE_BITS);
    let a = (earlier[b & 4095] = latest[slot]);
    latest[slot] = b;
    if (b + seed <= coveredUntil) continue;
    for (let tries = 0; tries < TRIES && b - a <= rules.longestUnit; tries++, a = earlier[a & 4095]) {
      if (b < tried[b - a] || !looksAlike(symbols, a, b, rules)) continue;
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
function looksAlike(symbols: ArrayLike<number>, a: number, b: number, { seed, lookaheadShare }: TandemRules): boolean {
  for (let i = 0; i < seed; i++) if (symbols[a + i] !== symbols[b + i] || symbols[a + i] < FIRST_SYMBOL) return false;
  const width = Math.min(MAX_LOOKAHEAD, Math.max(MIN_LOOKAHEAD, b - a - seed));
  let equal = 0;
  for (let i = seed; i < seed + width; i++) equal += Number(symbols[a + i] === symbols[b + i]);
  return equal >= lookaheadShare * width || b - a + seed < SHORT_CANDIDATE;
}

/** The stretch as a tandem repeat at its shortest period, if it is one. */
export function tandemIn(
  index: SuffixIndex,
  stretch: Stretch,
  distance: number,
  { editCost }: TandemRules,
  minLength: number,
  least: number,
  budget?: { work: number },
): NearTandem | undefined {
  const length = stretch.end - stretch.start;
  if (length < MIN_PERIODS * distance) return undefined;
  const { fit, ...unit } = unitOf(index, stretch, distance, least, budget);
  const score = length * (1 - editCost * (1 - fit));
  return unit.similarity >= least && score >= minLength && length >= 2 * unit.period
    ? { position: stretch.start, length, ...unit }
    : undefined;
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
