// The copies of an old family are closer to their ancestor than to each other, so pairs of them make many small
// families. Each of those is tried as the start of a consensus, which then gathers the whole family.

import type { Stretch } from '../../../engine/alignment/aligner';
import { familyOf } from '../../../engine/alignment/families';
import { type Family, lengthAt, positionOf } from '../../../engine/copies';
import { FIRST_SYMBOL } from '../../../engine/encoding/encoding';
import type { SuffixIndex } from '../../../engine/suffix-index';
import type { Finding } from '../../finding';
import type { ListRequest } from '../../request';
import {
  CONSENSUS_DEPTH,
  CONSENSUS_GAIN,
  CONSENSUS_ROUNDS,
  CONSENSUS_START,
  LONGEST_CONSENSUS,
  MERGED_SHARE,
  YOUNG_FAMILY,
} from '../tuning';
import { type ConsensusRules, ConsensusSearch, type Hit } from './consensus-search';

/** A family whose similarities are those of its copies to `consensus`, if it has one. */
export type SequenceFamily = Finding<never> & { consensus?: number[] };

/** A family that is this many times as long as a consensus is a duplicated segment that holds copies of it. */
const SEGMENT_FACTOR = 1.5;
/** A consensus that grows by less than this share in a round has reached its ends. */
const LEAST_GROWTH = 0.03;

/** `periodic` has the `Periodic` of each position. */
export function withOldFamilies(
  index: SuffixIndex,
  families: Finding<never>[],
  rules: ConsensusRules,
  periodic: Uint8Array,
  { minLength, similarity, chosenSimilarity }: ListRequest,
): SequenceFamily[] {
  const starts = families
    .filter((it) => !isYoung(it) && it.length <= LONGEST_CONSENSUS)
    .sort((a, b) => sizeOf(b) - sizeOf(a));
  if (starts.length === 0 || chanceOfEqualSymbols(index) > rules.chance) return families;
  /** For each position in a copy of a consensus, the length of that consensus. */
  const owned = new Uint16Array(index.forwardLength);
  const tried = new Uint8Array(index.forwardLength);
  const search = new ConsensusSearch(index, rules, periodic, owned);
  const found: SequenceFamily[] = [];
  for (const family of families) if (isYoung(family)) fill(tried, family, 1);

  for (const start of starts) {
    if (search.isSpent) break;
    if (shareOf(start, (position) => tried[position] + owned[position] > 0) >= MERGED_SHARE) continue;
    const consensus = consensusFrom(index, search, start, rules);
    const all = search
      .hitsOf(consensus, chosenSimilarity ?? rules.similarity)
      .filter((it) => it.end - it.start >= minLength);
    // A few distant copies are more often related genes than a family of repeats.
    const hits = depthOf(all, consensus.length).some((depth) => depth >= rules.many)
      ? all
      : all.filter((it) => it.similarity >= similarity);

    if (hits.length === 0) continue;
    const family = familyOf(index, hits);
    const isBetter =
      hits.length >= rules.copies &&
      hits.length >= start.copies.length &&
      sizeOf(family) >= CONSENSUS_GAIN * sizeOf(start);
    fill(isBetter ? owned : tried, family, isBetter ? consensus.length : 1);
    if (!isBetter) continue;
    search.gathered += sizeOf(family);
    const matched = hits.reduce((sum, hit) => sum + (hit.end - hit.start) * hit.similarity, 0);
    found.push({ ...family, consensus, score: matched - family.length });
  }
  const isMerged = (family: Family): boolean =>
    shareOf(family, (position) => SEGMENT_FACTOR * owned[position] >= family.length) >= MERGED_SHARE;
  return found.length === 0 ? families : [...found, ...families.filter((family) => !isMerged(family))];
}

/** Lets the copies vote on the family's reference and its flanks, and takes in further flanks while they agree. */
function consensusFrom(index: SuffixIndex, search: ConsensusSearch, family: Family, rules: ConsensusRules): number[] {
  const length = Math.min(family.length, CONSENSUS_START);
  const position = positionOf(family.copies[family.reference ?? 0]) + ((family.length - length) >> 1);
  const symbolsIn = (start: number, end: number): number[] => Array.from(index.symbols.subarray(start, end));
  let consensus = symbolsIn(position, position + length);
  let [start, end]: (number | undefined)[] = [position, position + length];
  for (let round = 0; round < CONSENSUS_ROUNDS; round++) {
    const flank = Math.min(Math.max(rules.flank, consensus.length >> 1), (LONGEST_CONSENSUS - consensus.length) >> 1);
    const left: number[] =
      start === undefined ? [] : symbolsIn(Math.max(search.around(start).start, start - flank), start);
    const right: number[] = end === undefined ? [] : symbolsIn(end, Math.min(search.around(end - 1).end, end + flank));
    const model = [...left, ...consensus, ...right];
    const hits = search.hitsOf(model, 1 - 1 / rules.penalty, rules.step);
    if (hits.length < rules.copies - 1 || (round === 0 && !looksOld(hits, family))) return [];
    const part = wellCovered(hits, model.length, { start: left.length, end: left.length + consensus.length });
    if (part.end - part.start > rules.longestOfFew && Math.max(...depthOf(hits, model.length)) < rules.many) return [];
    const isGrown = part.end - part.start > (1 + LEAST_GROWTH) * consensus.length;
    consensus = search.voted(hits, part).slice(0, LONGEST_CONSENSUS);
    if (round > 0 && !isGrown) break;
    // The next flanks are those of the best copies that reach the ends.
    const first = hits.find((hit) => hit.part.start <= part.start && hit.part.end > part.start);
    const last = hits.find((hit) => hit.part.end >= part.end && hit.part.start < part.end);
    start = first && Math.min(first.end - 1, first.start + part.start - first.part.start);
    end = last && Math.max(last.start + 1, last.end - (last.part.end - part.end));
  }
  return consensus;
}

/** The part of a model, around the best covered place of `core`, through which enough of the hits run. */
function wellCovered(hits: Hit[], length: number, core: Stretch): Stretch {
  const depth = depthOf(hits, length);
  const peak = Math.max(...depth.subarray(core.start, core.end));
  const enough = Math.max(2, CONSENSUS_DEPTH * peak);
  let start = depth.indexOf(peak, core.start);
  let end = start;
  while (depth[start] >= enough) start--;
  while (depth[end] >= enough) end++;
  return { start, end };
}

/** How many hits run on into each column of a model from the one before. */
function depthOf(hits: Hit[], length: number): Int32Array {
  const depth = new Int32Array(length + 1);
  for (const { part } of hits) {
    depth[part.start + 1]++;
    depth[part.end]--;
  }
  for (let column = 1; column <= length; column++) depth[column] += depth[column - 1];
  return depth;
}

/** Whether a first search has found more copies than a family has, which have drifted apart. */
function looksOld(hits: Hit[], family: Family): boolean {
  return (
    hits.length > family.copies.length &&
    2 * hits.filter((it) => it.similarity < YOUNG_FAMILY.similarity).length >= hits.length - 1
  );
}

function isYoung({ length, similarities = [1] }: Family): boolean {
  const close = Array.from(similarities).filter((it) => it >= YOUNG_FAMILY.similarity);
  return length >= YOUNG_FAMILY.length && 2 * close.length > similarities.length;
}

function chanceOfEqualSymbols({ symbols, forwardLength, alphabet }: SuffixIndex): number {
  const counts = new Float64Array(alphabet.length);
  for (let position = 0; position < forwardLength; position++) counts[symbols[position]]++;
  const known = counts.subarray(FIRST_SYMBOL);
  return known.reduce((sum, count) => sum + count ** 2, 0) / known.reduce((sum, count) => sum + count, 0) ** 2;
}

function sizeOf(family: Family): number {
  return family.copies.reduce((sum, _, i) => sum + lengthAt(family, i), 0);
}

function fill(flags: Uint8Array | Uint16Array, family: Family, value: number): void {
  family.copies.forEach((copy, i) => flags.fill(value, positionOf(copy), positionOf(copy) + lengthAt(family, i)));
}

/** The share of the positions in a family's copies for which `holds` is true. */
export function shareOf(family: Family, holds: (position: number) => boolean): number {
  let count = 0;
  family.copies.forEach((copy, i) => {
    const start = positionOf(copy);
    for (let position = start; position < start + lengthAt(family, i); position++) count += Number(holds(position));
  });
  return count / sizeOf(family);
}
