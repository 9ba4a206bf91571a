// The tandem repeats that a biologist counts: microsatellites at MISA's thresholds, and longer units that may differ.

import { type NearTandem, nearTandems } from '../../engine/alignment/tandems';
import { FIRST_SYMBOL } from '../../engine/encoding/encoding';
import { smallestPeriod } from '../../engine/scan';
import type { SuffixIndex } from '../../engine/suffix-index';
import { type Finding, TANDEMS } from '../finding';
import type { SequenceDetail } from './wording';

/** The least number of copies, for each length of unit from 1. */
const MISA = [10, 6, 5, 5, 5, 5];
/** In bases, after the cost of the edits. It is the score of 50 that Tandem Repeats Finder asks for. */
const LEAST_SCORE = 25;
const SEED = 7;

/** A `minLength` can only lower the thresholds, since it is chiefly that of the other repeats. */
export function satellitesOf(index: SuffixIndex, similarity: number, minLength = Infinity): NearTandem[] {
  const leastFor = (period: number): number =>
    Math.max(2 * period, Math.min(minLength, period * (MISA[period - 1] ?? 0)));
  const near = nearTandems(index, SEED, Math.min(minLength, LEAST_SCORE), similarity).filter(
    ({ length, period }) => length >= leastFor(period),
  );
  let next = 0;
  const isOutside = ({ position, length }: NearTandem): boolean => {
    while (next < near.length && near[next].position + near[next].length <= position) next++;
    return (
      next === near.length ||
      near[next].position > position + length / 2 ||
      near[next].position + near[next].length < position + length / 2
    );
  };
  return [...near, ...microsatellitesOf(index, leastFor).filter(isOutside)].sort((a, b) => a.position - b.position);
}

function microsatellitesOf(
  { symbols, forwardLength }: SuffixIndex,
  leastFor: (period: number) => number,
): NearTandem[] {
  const found: NearTandem[] = [];
  for (let period = 1; period <= MISA.length; period++) {
    // A run of that length agrees with itself at one of every so many positions.
    const step = leastFor(period) - period;
    const agrees = (position: number): boolean =>
      position >= 0 &&
      position + period < forwardLength &&
      symbols[position] === symbols[position + period] &&
      symbols[position] >= FIRST_SYMBOL;
    for (let probe = step - 1; probe < forwardLength; probe += step) {
      if (!agrees(probe)) continue;
      let start = probe;
      while (agrees(start - 1)) start--;
      while (agrees(probe)) probe++;
      if (probe - start < step || smallestPeriod(symbols.subarray(start, start + 2 * period)) < period) continue;
      found.push({
        position: start,
        length: probe + period - start,
        period,
        similarity: 1,
        consensus: [...symbols.subarray(start, start + period)],
      });
    }
  }
  return found.sort((a, b) => a.position - b.position);
}

export function satelliteFinding(
  { alphabet }: SuffixIndex,
  { position, length, period, similarity, consensus }: NearTandem,
): Finding<SequenceDetail> {
  const unit = consensus.map((symbol) => alphabet[symbol] || 'N').join('');
  const copyNumber = Math.round((10 * length) / period) / 10;

  return {
    section: TANDEMS,
    length,
    period,
    copies: Int32Array.of(2 * position),
    similarities: [similarity],
    score: (length - period) * similarity,
    detail: { kind: 'tandem', consensus: unit, copyNumber, identity: similarity },
  };
}
