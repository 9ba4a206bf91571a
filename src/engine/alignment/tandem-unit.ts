// The unit of an approximate tandem repeat: its shortest period, its consensus, and how well that fits.

import { FIRST_SYMBOL } from '../encoding/encoding';
import type { Encoding } from '../encoding/lens';
import { Aligner, similarityOf, type Stretch } from './aligner';

/** A unit is fitted to this many symbols at most, which bounds its time. */
const FITTED = 10_000;
/** Of those, this many vote on the consensus, or this many units if that is more. */
const VOTERS = { symbols: 1500, units: 5 };
/** The second round of voting aligns with the first one's consensus, and not with one unit that may have edits. */
const VOTING_ROUNDS = 2;
/** The present consensus starts with less than one vote, so that it only breaks ties. */
const TIE_BREAK_VOTE = 0.5;
/** Fewer units than this fit any consensus that is made from them, so each is compared with the next one instead. */
const UNITS_FOR_CONSENSUS = 3.5;
/** Every period up to this is tried, since gaps can make a seed's distance anything. Longer ones must divide it. */
const SHORT_PERIOD = 12;
/** The seed's distance is tried as up to this many units. */
const MAX_UNITS_IN_DISTANCE = 40;
/** Gaps change the distance, so a multiple of a shorter period may miss it by one part in this many. */
const PERIOD_SLACK_PARTS = 12;
/** A cheap filter before voting: this share of the symbols must equal the one a period further on. */
const MIN_AGREEMENT = 0.55;
/** A shorter period wins even if it loses this much similarity, since a consensus of fewer units fits them better. */
const SHORTER_PERIOD_ALLOWANCE = 0.06;

/** What a fit is charged to the budget. Its alignment steps count less than others, since they run on a small copy. */
const WORK = { perFit: 1000, perSymbol: 5, perStep: 0.25 };
/** The commonest unit is looked for among this many first units. */
const COUNTED_UNITS = 12;

export interface Unit {
  period: number;
  consensus: ArrayLike<number>;
  /**
   * The similarity of the stretch to its consensus, repeated to the same length. With too few units for a consensus,
   * that of the stretch to itself one period on.
   */
  similarity: number;
}

/** `fit` is the similarity to the consensus, however few the units. */
type FittedUnit = Unit & { fit: number };

/** The shortest unit that fits a stretch about as well as any, if it has a period near `distance` or a part of it. */
export function unitOf(
  { symbols, alphabet }: Encoding,
  { start, end }: Stretch,
  distance: number,
  least: number,
  budget = { work: 0 },
): FittedUnit {
  const sample = Array.from(symbols.subarray(start, Math.min(end, start + Math.max(FITTED, 2 * distance))));
  const agrees = (period: number): boolean =>
    sample.filter((symbol, i) => symbol === sample[i + period]).length >= MIN_AGREEMENT * (sample.length - period);
  const periods = periodsLike(distance).filter(
    (period) => period === distance || (2 * period <= sample.length && agrees(period)),
  );
  const units = new Map<number, FittedUnit>();
  const fit = (period: number): FittedUnit => {
    if (!units.has(period)) units.set(period, fitted(sample, period, alphabet.length, budget));
    return units.get(period)!;
  };
  const enough = Math.max(least, fit(distance).similarity - SHORTER_PERIOD_ALLOWANCE);
  const shortest = periods.find((period) => fit(period).similarity >= enough) ?? distance;
  // A unit with one symbol too few also fits, by a gap in each copy.
  const longer = shortest > 1 && periods.includes(shortest + 1) ? fit(shortest + 1) : undefined;
  return longer && longer.similarity > fit(shortest).similarity ? longer : fit(shortest);
}

/** In ascending order. */
function periodsLike(distance: number): number[] {
  const periods = new Set(Array.from({ length: Math.min(SHORT_PERIOD, distance + 1) }, (_, i) => i + 1));
  for (let parts = Math.min(distance, MAX_UNITS_IN_DISTANCE); parts > 0; parts--) {
    const period = Math.round(distance / parts);
    if (Math.abs(period * parts - distance) <= distance / PERIOD_SLACK_PARTS) periods.add(period);
  }
  return [...periods].sort((a, b) => a - b);
}

function fitted(sample: number[], period: number, alphabetSize: number, budget: { work: number }): FittedUnit {
  const { consensus, similarity, work } = consensusOf(sample, period, alphabetSize);
  budget.work += WORK.perFit + WORK.perSymbol * sample.length + WORK.perStep * work;
  const unit = { period, consensus, similarity, fit: similarity };
  const { length } = sample;
  if (length >= UNITS_FOR_CONSENSUS * period) return unit;
  const edits = new Aligner(sample, alphabetSize).distance(
    { start: 0, end: length - period },
    { start: period, end: length },
    length,
  );
  return { ...unit, similarity: edits < 0 ? 0 : 1 - edits / (length - period) };
}

/** In the phase of the sample's start. A long unit seldom recurs unchanged, so the first one stands in for it. */
function commonestUnit(sample: number[], period: number): number[] {
  const first = sample.slice(0, period);
  if (period > SHORT_PERIOD) return first;
  const counts = new Map<string, number>();
  for (let i = 0; i + period <= Math.min(sample.length, COUNTED_UNITS * period); i++) {
    const key = sample.slice(i, i + period).join();
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  const unit = [...counts]
    .reduce((a, b) => (b[1] > a[1] ? b : a))[0]
    .split(',')
    .map(Number);
  const rotations = unit.map((_, by) => [...unit.slice(by), ...unit.slice(0, by)]);
  const matches = (rotation: number[]): number => rotation.filter((symbol, i) => symbol === first[i]).length;
  return rotations.reduce((a, b) => (matches(b) > matches(a) ? b : a));
}

/** The consensus unit. It starts as the commonest unit, and in each round every unit votes on each of its symbols. */
function consensusOf(
  sample: number[],
  period: number,
  alphabetSize: number,
): { consensus: number[]; similarity: number; work: number } {
  const { length } = sample;
  const both = [...sample, ...sample];
  const aligner = new Aligner(both, alphabetSize);
  const [model, own] = [
    { start: 0, end: length },
    { start: length, end: 2 * length },
  ];
  const voters = Math.min(length, Math.max(VOTERS.symbols, VOTERS.units * period));
  let consensus = commonestUnit(sample, period);
  for (let round = 0; ; round++) {
    for (let i = 0; i < length; i++) both[i] = consensus[i % period];
    if (round === VOTING_ROUNDS) break;
    const votes = consensus.map((symbol) => new Map([[symbol, TIE_BREAK_VOTE]]));
    aligner.align(
      { start: 0, end: voters },
      { start: length, end: length + voters },
      (a, b) =>
        a >= 0 &&
        b >= 0 &&
        both[b] >= FIRST_SYMBOL &&
        votes[a % period].set(both[b], (votes[a % period].get(both[b]) ?? 0) + 1),
    );
    consensus = votes.map((counts) => [...counts].reduce((a, b) => (b[1] > a[1] ? b : a))[0]);
  }
  const edits = aligner.distance(model, own, length);
  return { consensus, similarity: edits < 0 ? 0 : similarityOf(edits, length, length), work: aligner.work };
}
