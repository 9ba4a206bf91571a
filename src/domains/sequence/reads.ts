// The list of a FASTQ file. Its reads overlap by nature, so it has only what far more of them hold than depth explains,
// such as an adapter, a primer or a contaminant.

import { lastAtMost } from '../../arrays/binary-search';
import { copyAt, forwardPosition, positionOf } from '../../engine/copies';
import { FIRST_SYMBOL } from '../../engine/encoding/encoding';
import type { SuffixIndex } from '../../engine/suffix-index';
import type { Finding } from '../finding';
import { OVERREPRESENTED, READ_AGREEMENT } from './tuning';
import type { SequenceDetail } from './wording';

export function overrepresentedIn(index: SuffixIndex, minLength: number): Finding<SequenceDetail>[] {
  const { suffixArray, records } = index;
  const readOf = (position: number): number => lastAtMost(records.positions, forwardPosition(index, position));
  const length = Math.max(minLength, OVERREPRESENTED.length);
  const least = Math.max(OVERREPRESENTED.reads, OVERREPRESENTED.share * records.names.length);
  const { ranges, depth } = frequentRanges(index, length, least);
  const isListed = new Uint8Array(records.names.length);
  const findings: Finding<SequenceDetail>[] = [];
  for (const { from, to } of ranges) {
    const rows = suffixArray.subarray(from, to);
    if (2 * rows.filter((position) => isListed[readOf(position)]).length > rows.length) continue;
    const oneEach = [...new Map(Array.from(rows, (position) => [readOf(position), position])).values()];
    const shared = extended(index, oneEach, length);
    const copies = Int32Array.from(shared.starts, (start) => copyAt(index, start, shared.length)).sort();
    const atStart = copies.filter((copy) => positionOf(copy) === records.positions[readOf(positionOf(copy))]);
    if (copies.length < least || (copies.length < OVERREPRESENTED.depth * depth && 2 * atStart.length < copies.length))
      continue;
    for (const position of oneEach) isListed[readOf(position)] = 1;
    // The reference is read on the strand that most of the reads have.
    const isReversed = 2 * copies.filter((copy) => copy % 2 === 1).length > copies.length;
    const turned = isReversed ? copies.map((copy) => copy ^ 1) : copies;
    findings.push({
      length: shared.length,
      copies: turned,
      reference: turned.findIndex((copy) => copy % 2 === 0),
      score: copies.length,
      detail: { kind: 'overrepresented', share: copies.length / records.names.length },
    });
  }
  return findings;
}

/** The ranges of `least` rows or more that share `length` symbols, the largest first, and the median size of all. */
function frequentRanges(
  { lcp }: SuffixIndex,
  length: number,
  least: number,
): { ranges: { from: number; to: number }[]; depth: number } {
  const ranges = [];
  const counts = new Map<number, number>();
  let total = 0;
  for (let from = 0, to; from < lcp.length; from = to) {
    for (to = from + 1; to < lcp.length && lcp[to] >= length;) to++;
    if (to - from >= least) ranges.push({ from, to });
    // A piece that only one read has is mostly an error, or the end of that read.
    if (to - from === 1) continue;
    counts.set(to - from, (counts.get(to - from) ?? 0) + 1);
    total++;
  }
  let seen = 0;
  const median = [...counts].sort(([a], [b]) => a - b).find(([, count]) => 2 * (seen += count) >= total)?.[0] ?? 1;
  const isMostlyUnique = total < lcp.length / (2 * OVERREPRESENTED.length * median);
  return { ranges: ranges.sort((a, b) => b.to - b.from - (a.to - a.from)), depth: isMostlyUnique ? 1 : median };
}

/** Extends equal copies both ways, and drops the few that do not go along. */
function extended({ symbols }: SuffixIndex, starts: number[], length: number): { starts: number[]; length: number } {
  const enough = READ_AGREEMENT * starts.length;
  for (const isLeft of [true, false]) {
    for (;;) {
      const next = (start: number): number => symbols[isLeft ? start - 1 : start + length];
      const samples = [0, starts.length >> 1, starts.length - 1].map((i) => next(starts[i]));
      const agreeing = samples
        .map((symbol) => (symbol >= FIRST_SYMBOL ? starts.filter((start) => next(start) === symbol) : []))
        .find((it) => it.length >= enough);
      if (!agreeing) break;
      starts = isLeft ? agreeing.map((start) => start - 1) : agreeing;
      length++;
    }
  }
  return { starts, length };
}
