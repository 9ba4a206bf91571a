import { IntList } from '../../arrays/int-list';
import { documentAt, ledByForwardCopy, type Family, positionOf, repeatInRows, withoutOverlap } from '../copies';
import type { Judge } from '../encoding/lens';
import type { SuffixIndex } from '../suffix-index';
import { maximalRows, type MaximalRows } from './maximal-repeats';

/** A repeat whose copies overlap is listed at full length only if this many of every `of` copies can be kept apart. */
const MIN_APART = { copies: 2, of: 3 };

export interface CandidateRules {
  minLength: number;
  judge?: Judge;
  /** Only repeats with copies in more than one document. */
  shared: boolean;
}

/** The fields of a candidate. There can be one for every symbol, so they are not objects. */
const [FROM, TO, SKIP, LENGTH, SAVING, FIRST, FIELDS] = [0, 1, 2, 3, 4, 5, 6];

/** The maximal repeats, each reduced to copies that do not overlap, ordered by saving, then length, then position. */
export function* rankedCandidates(index: SuffixIndex, rules: CandidateRules): Generator<Family> {
  const fields = collect(index, rules);
  const order = Int32Array.from({ length: fields.length / FIELDS }, (_, i) => i * FIELDS).sort(
    (a, b) =>
      fields[b + SAVING] - fields[a + SAVING] ||
      fields[b + LENGTH] - fields[a + LENGTH] ||
      fields[a + FIRST] - fields[b + FIRST] ||
      a - b,
  );
  for (const at of order) {
    const rows = { from: fields[at + FROM], to: fields[at + TO], length: fields[at + LENGTH] };
    yield ledByForwardCopy(withoutOverlap(repeatInRows(index, rows, fields[at + SKIP])));
  }
}

function collect(index: SuffixIndex, { minLength, judge, shared }: CandidateRules): Int32Array {
  const fields = new IntList();
  let lastSharedFrom = -1;
  for (const rows of maximalRows(index, minLength)) {
    const { from, to, first, last } = rows;
    if (shared && !index.options.bothStrands && documentAt(index, first) === documentAt(index, last)) continue;
    // The longest stretch that two documents share counts even if it is periodic.
    const length = lengthApart(index, rows, minLength) || (shared && lastSharedFrom < from ? rows.length : 0);
    const worthwhile = length > 0 && (judge ? judge(first, length) : { position: first, length });
    if (!worthwhile) continue;

    const skip = worthwhile.position - first;
    const { copies } = withoutOverlap(repeatInRows(index, { from, to, length: worthwhile.length }, skip));
    const [head, tail] = [positionOf(copies[0]), positionOf(copies[copies.length - 1])];
    if (shared ? documentAt(index, head) === documentAt(index, tail) : head === tail) continue;
    lastSharedFrom = from;
    for (const field of [from, to, skip, worthwhile.length, (copies.length - 1) * worthwhile.length, head])
      fields.push(field);
  }
  return fields.toArray();
}

/**
 * How much of a repeat can be listed as copies that do not overlap, or 0.
 *
 * Copies that overlap lie in a periodic stretch. Of the many repeats in such a stretch, the one that is
 * shorter than two periods stands for it, cut to one period: a block pasted three times in a row is three
 * copies of that block. Ruling the others out before reading their positions keeps periodic text linear.
 */
function lengthApart(
  index: SuffixIndex,
  { from, to, length, first, last, gap }: MaximalRows,
  minLength: number,
): number {
  const count = to - from;
  if (2 * Math.min(gap, (last - first) / (count - 1)) <= length) return 0;

  const whole = repeatInRows(index, { from, to, length });
  // A single site that is its own reverse complement is a hairpin: its two halves are the copies.
  const period = whole.copies.length === 1 ? length >> 1 : leastDistance(whole.copies);
  if (period >= length) return length;
  if (2 * period <= length && whole.copies.length > 1) return 0;

  const sameCopiesDownTo = Math.max(index.lcp[from], to < index.lcp.length ? index.lcp[to] : 0) + 1;
  if (period >= Math.max(minLength, sameCopiesDownTo)) return period;
  return MIN_APART.of * withoutOverlap(whole).copies.length >= MIN_APART.copies * whole.copies.length ? length : 0;
}

function leastDistance(copies: Int32Array): number {
  let least = Infinity;
  for (let i = 1; i < copies.length; i++) least = Math.min(least, positionOf(copies[i]) - positionOf(copies[i - 1]));
  return least;
}
