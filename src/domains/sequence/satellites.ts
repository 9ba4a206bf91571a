// The tandem repeats that a biologist counts: microsatellites at MISA's thresholds, and longer units that may differ.

import { type NearTandem, nearTandems } from '../../engine/alignment/tandems';
import { FIRST_SYMBOL } from '../../engine/encoding/encoding';
import { smallestPeriod } from '../../engine/scan';
import type { SuffixIndex } from '../../engine/suffix-index';
import { type Finding, TANDEMS } from '../finding';
import { MIN_TANDEM_SCORE, MISA_COPIES, TANDEM_SEED } from './tuning';
import type { SequenceDetail } from './wording';

/** `minLength` can only lower the thresholds, since the user chooses it mainly for the dispersed repeats. */
export function satellitesOf(index: SuffixIndex, similarity: number, minLength = Infinity): NearTandem[] {
  const leastFor = (period: number): number =>
    Math.max(2 * period, Math.min(minLength, period * (MISA_COPIES[period - 1] ?? 0)));
  const near = nearTandems(index, TANDEM_SEED, Math.min(minLength, MIN_TANDEM_SCORE), similarity).filter(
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
  for (let period = 1; period <= MISA_COPIES.length; period++) {
    // A long enough run has `step` positions in a row that match one period on, so one probe per `step` finds it.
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
