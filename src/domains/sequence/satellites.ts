// The tandem repeats that a biologist counts: microsatellites at MISA's thresholds, and units that may differ.

import { firstWhere } from '../../arrays/binary-search';
import { type NearTandem, nearTandems, tandemIn } from '../../engine/alignment/tandems';
import { FIRST_SYMBOL } from '../../engine/encoding/encoding';
import { defaultMinLengths } from '../../engine/repeats/repeats';
import { tandemRepeats } from '../../engine/repeats/tandem-repeats';
import { smallestPeriod } from '../../engine/scan';
import type { SuffixIndex } from '../../engine/suffix-index';
import { type Finding, TANDEMS } from '../finding';
import { type ListRequest, minTandemLength } from '../request';
import {
  DNA_TANDEMS,
  LONGEST_SHORT_UNIT,
  MIN_TANDEM_SCORE,
  MISA_COPIES,
  PROTEIN_TANDEMS,
  PURE_RUN_SHARE,
  REFIT_WORK,
} from './tuning';
import type { SequenceDetail } from './wording';

/** `minLength` can only lower the thresholds, since the user chooses it mainly for the dispersed repeats. */
export function satellitesOf(index: SuffixIndex, similarity: number, minLength = Infinity): NearTandem[] {
  const leastFor = (period: number): number =>
    Math.max(2 * period, Math.min(minLength, period * (MISA_COPIES[period - 1] ?? 0)));
  const least = Math.min(minLength, MIN_TANDEM_SCORE);
  const budget = { work: 0 };
  const refit: Refit = (start, end, period) =>
    budget.work > REFIT_WORK.least + REFIT_WORK.perSymbol * index.forwardLength
      ? undefined
      : tandemIn(index, { start, end }, period, DNA_TANDEMS, least, similarity, budget);
  const exact = microsatellitesOf(index, leastFor);
  const near = withoutOverlap(nearTandems(index, DNA_TANDEMS, least, similarity), refit)
    .flatMap((tandem) => cutAtOtherRuns(tandem, exact, refit))
    .filter(({ length, period }) => length >= leastFor(period));
  return [...near, ...outside(near, exact)].sort((a, b) => a.position - b.position);
}

/** The tandem repeats of a protein. */
export function proteinTandemsOf(index: SuffixIndex, request: ListRequest): NearTandem[] {
  const least = minTandemLength(request, defaultMinLengths(index));
  const near = request.similarity < 1 ? nearTandems(index, PROTEIN_TANDEMS, least, request.similarity) : [];
  const exact = tandemRepeats(index, least).map((tandem) => ({
    ...tandem,
    similarity: 1,
    consensus: index.symbols.subarray(tandem.position, tandem.position + tandem.period),
  }));
  return [
    ...near,
    ...outside(
      near,
      exact.sort((a, b) => a.position - b.position),
    ),
  ].sort((a, b) => a.position - b.position);
}

type Refit = (start: number, end: number, period: number) => NearTandem | undefined;

const endOf = ({ position, length }: NearTandem): number => position + length;

/** Those of `others` whose middle lies in none of `tandems`. */
function outside(tandems: NearTandem[], others: NearTandem[]): NearTandem[] {
  return others.filter(({ position, length }) => {
    const middle = position + length / 2;
    const around = tandems.at(firstWhere(0, tandems.length, (i) => endOf(tandems[i]) >= middle));
    return !around || around.position > middle;
  });
}

function hasSameUnit(a: NearTandem, b: NearTandem): boolean {
  if (a.period !== b.period) return false;
  const [one, other] = [a, b].map(({ consensus }) => Array.from(consensus).join());
  return `,${one},${one},`.includes(`,${other},`);
}

/** Joins neighbours that one unit fits. Where they overlap by more than a unit otherwise, the longer unit gives way. */
function withoutOverlap(tandems: NearTandem[], refit: Refit): NearTandem[] {
  const kept: NearTandem[] = [];
  for (const tandem of tandems) {
    const last = kept.at(-1);
    const period = Math.min(tandem.period, last?.period ?? 0);
    const overlap = last ? endOf(last) - tandem.position : -Infinity;
    const touches = last && (overlap > period || (overlap >= 0 && hasSameUnit(last, tandem)));
    if (!touches) {
      kept.push(tandem);
      continue;
    }
    const joined = refit(last.position, Math.max(endOf(last), endOf(tandem)), period);
    const parts = joined
      ? [joined]
      : last.period <= tandem.period
        ? [last, refit(endOf(last), endOf(tandem), tandem.period)]
        : [refit(last.position, tandem.position, last.period), tandem];
    kept.splice(-1, 1, ...parts.filter((it) => it !== undefined));
  }
  return kept;
}

/**
 * The parts of an inexact tandem repeat beside the exact runs of other units that it holds. A part that is mostly one
 * exact run is dropped too, so that this run is listed with its own count.
 */
function cutAtOtherRuns(tandem: NearTandem, exact: NearTandem[], refit: Refit): NearTandem[] {
  const runsIn = (start: number, end: number): NearTandem[] =>
    exact.slice(
      ...[start, end].map((at) => firstWhere(0, exact.length, (i) => exact[i].position + exact[i].length / 2 >= at)),
    );
  // A run that is shorter than two units may be part of the unit.
  const others = runsIn(tandem.position, endOf(tandem)).filter(
    (run) => run.length >= 2 * tandem.period && !hasSameUnit(run, tandem),
  );
  const isPure = (start: number, end: number): boolean =>
    tandem.period <= LONGEST_SHORT_UNIT &&
    runsIn(start, end).some(({ length }) => length >= PURE_RUN_SHARE * (end - start));
  if (others.length === 0) return isPure(tandem.position, endOf(tandem)) ? [] : [tandem];
  return [tandem.position, ...others.map(endOf)].flatMap((start, i) => {
    const end = others.at(i)?.position ?? endOf(tandem);
    return isPure(start, end) ? [] : (refit(start, end, tandem.period) ?? []);
  });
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

/** An unknown symbol is written as the letter for any base or residue. */
export function lettersIn({ alphabet, lens }: SuffixIndex, symbols: ArrayLike<number>): string {
  return Array.from(symbols, (symbol) => alphabet[symbol] || (lens.complementOf ? 'N' : 'X')).join('');
}

export function satelliteFinding(
  index: SuffixIndex,
  { position, length, period, similarity, consensus }: NearTandem,
): Finding<SequenceDetail> {
  const unit = lettersIn(index, consensus);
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
