// CRISPR arrays: three or more copies of a short repeat, with spacers between them that are all different.

import { Aligner, type Stretch } from '../../../engine/alignment/aligner';
import { familyOf, type Member } from '../../../engine/alignment/families';
import { boundsFinder } from '../../../engine/alignment/seeds';
import { FIRST_SYMBOL } from '../../../engine/encoding/encoding';
import type { Encoding } from '../../../engine/encoding/lens';
import type { SuffixIndex } from '../../../engine/suffix-index';
import { CRISPR } from '../tuning';
import type { SequenceFamily } from './old-families';

const TABLE_BITS = 12;
const NEAREST = CRISPR.repeat.shortest + CRISPR.spacer.shortest;
const FURTHEST = CRISPR.repeat.longest + CRISPR.spacer.longest;

interface Repeats {
  starts: number[];
  consensus: number[];
}

/** In order of position. `least` is the minimum similarity of a repeat to the array's consensus. */
export function crisprArrays(encoding: SuffixIndex, least: number): SequenceFamily[] {
  const aligner = new Aligner(encoding.symbols, encoding.alphabet.length);
  const around = boundsFinder(encoding);
  const arrays: SequenceFamily[] = [];
  let [triedUntil, listedUntil] = [0, 0];
  for (const [earlier, position] of seedPairs(encoding)) {
    if (earlier < listedUntil || position < triedUntil) continue;
    const pair = sharedAround(encoding, [earlier, position]);
    triedUntil = pair.starts[1] + pair.consensus.length;
    if (
      pair.consensus.length < CRISPR.repeat.shortest - CRISPR.seed / 2 ||
      pair.consensus.length > CRISPR.repeat.longest + CRISPR.seed
    )
      continue;
    const repeats = arrayFrom(encoding, pair, least, listedUntil);
    const { starts, consensus } = repeats;
    if (starts.length >= CRISPR.repeats) triedUntil = Math.max(triedUntil, starts.at(-1)!);
    if (!isArray(aligner, repeats) || around(starts[0]).end < starts.at(-1)!) continue;
    const similarities = starts.map((start) => similarityAt(encoding, start, consensus));
    if (similarities.some((it) => it < least)) continue;
    const copies = starts.map((start, i) => ({ start, end: start + consensus.length, similarity: similarities[i] }));
    const bounds = around(starts[0]);
    copies.unshift(
      ...withGaps(
        encoding,
        consensus,
        copies[0],
        -1,
        { ...bounds, start: Math.max(bounds.start, listedUntil) },
        least,
      ).reverse(),
    );
    copies.push(...withGaps(encoding, consensus, copies.at(-1)!, 1, bounds, least));
    listedUntil = copies.at(-1)!.end;
    const score = listedUntil - copies[0].start;
    arrays.push({
      ...familyOf(
        encoding,
        copies.sort((a, b) => b.similarity - a.similarity),
      ),
      consensus,
      score,
    });
  }
  return arrays;
}

/** The places of equal seeds that lie as far apart as two neighbouring repeats may. */
function* seedPairs({ symbols, forwardLength }: Encoding): Generator<[number, number]> {
  const latest = new Int32Array(1 << TABLE_BITS);
  const codes = new Int32Array(1 << TABLE_BITS).fill(-1);
  const { seed } = CRISPR;
  const mask = (1 << (2 * seed)) - 1;
  for (let end = 0, code = 0; end < forwardLength; end++) {
    code = ((code << 2) | (symbols[end] & 3)) & mask;
    if (end + 1 < seed) continue;
    const slot = Math.imul(code, 0x9e3779b1) >>> (32 - TABLE_BITS);
    const position = end + 1 - seed;
    const distance = position - latest[slot];
    if (codes[slot] === code && distance >= NEAREST && distance <= FURTHEST) yield [latest[slot], position];
    latest[slot] = position;
    codes[slot] = code;
  }
}

/** Follows a pair of repeats both ways. Two copies agree beyond their ends by chance, so the ends are then found anew. */
function arrayFrom(encoding: Encoding, pair: Repeats, least: number, from: number): Repeats {
  const followed = ({ starts, consensus }: Repeats): number[] => {
    const { shortest, longest } = CRISPR.spacer;
    const beyond = (start: number, direction: number): number[] => {
      const found = [];
      for (;;) {
        const places = Array.from(
          { length: longest - shortest + 1 },
          (_, i) => start + direction * (consensus.length + shortest + i),
        ).filter((it) => it >= from);
        const similarities = places.map((place) => similarityAt(encoding, place, consensus));
        const best = Math.max(0, ...similarities);
        if (best < least) return found;
        found.push((start = places[similarities.indexOf(best)]));
      }
    };
    return [...beyond(starts[0], -1).reverse(), starts[0], ...beyond(starts[0], 1)];
  };
  let repeats = pair;
  for (
    let round = 0;
    round < 2 && repeats.starts.length > 1 && repeats.starts[1] - repeats.starts[0] > repeats.consensus.length;
    round++
  ) {
    const middle = repeats.consensus.length >> 1;
    const starts = followed(repeats);
    if (starts.length < 2) return { starts, consensus: [] };
    repeats = sharedAround(
      encoding,
      starts.map((start) => start + middle),
    );
  }
  return repeats;
}

/** The further repeats of an array in one direction, which may have lost or gained a base. */
function withGaps(
  { symbols, alphabet }: Encoding,
  consensus: number[],
  last: Stretch,
  direction: 1 | -1,
  bounds: Stretch,
  least: number,
): Member[] {
  const { length } = consensus;
  const { shortest, longest } = CRISPR.spacer;
  const found: Member[] = [];
  for (;;) {
    const from = Math.max(bounds.start, direction > 0 ? last.end + shortest : last.start - longest - length);
    const to = Math.min(bounds.end, direction > 0 ? last.end + longest + length : last.start - shortest);
    const both = [...consensus, ...symbols.subarray(from, Math.max(from, to))];
    const aligner = new Aligner(both, alphabet.length);
    let best = { start: 0, end: 0, similarity: 0 };
    for (let start = length; start < both.length; start++) {
      for (const end of [0, -1, 1].map((more) => start + length + more).filter((it) => it <= both.length)) {
        const similarity = aligner.similarity({ start: 0, end: length }, { start, end }, least);
        if (similarity > best.similarity) best = { start: from + start - length, end: from + end - length, similarity };
      }
    }
    if (best.similarity === 0) return found;
    found.push(best);
    last = best;
  }
}

/** What most of the copies share around these places. It runs on past one base in which they differ. */
function sharedAround({ symbols, forwardLength }: Encoding, places: number[]): Repeats {
  const commonAt = (offset: number): { symbol: number; agrees: boolean } => {
    const counts = [0, 0, 0, 0, 0, 0];
    for (const place of places)
      if (place + offset >= 0 && place + offset < forwardLength) counts[symbols[place + offset]]++;
    const most = Math.max(...counts.fill(0, 0, FIRST_SYMBOL));
    return { symbol: counts.indexOf(most), agrees: most > CRISPR.agreement * places.length };
  };
  const reach = (from: number, step: number): number => {
    const agreeFor = (offset: number, count: number): boolean =>
      count === 0 || (commonAt(offset).agrees && agreeFor(offset + step, count - 1));
    let offset = from;
    while (Math.abs(offset) <= FURTHEST && (agreeFor(offset, 1) || agreeFor(offset + step, 4))) offset += step;
    return offset;
  };
  const [start, end] = [reach(-1, -1) + 1, reach(0, 1)];
  return {
    starts: places.map((place) => place + start),
    consensus: Array.from({ length: end - start }, (_, i) => commonAt(start + i).symbol),
  };
}

/** Without gaps. It is 0 across the end of a record. */
function similarityAt({ symbols, forwardLength }: Encoding, start: number, consensus: number[]): number {
  if (start < 0 || start + consensus.length > forwardLength) return 0;
  let equal = 0;
  for (let i = 0; i < consensus.length; i++) {
    if (symbols[start + i] < FIRST_SYMBOL) return 0;
    equal += Number(symbols[start + i] === consensus[i]);
  }
  return equal / consensus.length;
}

function isArray(aligner: Aligner, { starts, consensus }: Repeats): boolean {
  const isWithin = (length: number, { shortest, longest }: typeof CRISPR.repeat): boolean =>
    shortest <= length && length <= longest;
  if (starts.length < CRISPR.repeats || !isWithin(consensus.length, CRISPR.repeat)) return false;
  const spacers = starts.slice(1).map((end, i) => ({ start: starts[i] + consensus.length, end }));
  if (!spacers.every(({ start, end }) => isWithin(end - start, CRISPR.spacer))) return false;
  const alike = spacers.slice(1).reduce((sum, spacer, i) => sum + aligner.similarity(spacers[i], spacer, 0), 0);
  return alike <= CRISPR.spacerSimilarity * (spacers.length - 1) && new Set(consensus).size > 2;
}
