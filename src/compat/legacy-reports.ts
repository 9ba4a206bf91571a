// The plain list has equal copies only, under the lenses that 0.1.0 had. Programs get it unless they ask for more, and
// repeats that were ignored in it are known only by their fingerprints there.

import { firstWhere } from '../arrays/binary-search';
import type { Reading } from '../domains/reading';
import type { Report } from '../reports/report';

/** Two copies are the same one if they share this much of the plain one, and of the other. */
const [OF_PLAIN, OF_OTHER] = [0.5, 0.3];

export function asPlain<T extends Reading>(reading: T): T {
  return { ...reading, lens: reading.plainLens ?? reading.lens, similarity: undefined, ignoredInPlain: undefined };
}

/** For each row of `report` that stands where one of these repeats stands in `plain`, that repeat's fingerprint. */
export function formerNames(report: Report, plain: Report, fingerprints: readonly number[]): Map<number, number> {
  const names = new Map<number, number>();
  const { copies, repeats } = report;
  for (const fingerprint of fingerprints) {
    const former = plain.repeats.fingerprint.indexOf(fingerprint);
    if (former < 0) continue;
    const [from, to] = plain.repeats.firstCopy.subarray(former, former + 2);
    const { document, start, end } = plain.copies;
    const isFormer = (copy: number): boolean => {
      const first = firstWhere(
        from,
        to,
        (i) => (document[i] - copies.document[copy] || end[i] - copies.start[copy] - 0.5) > 0,
      );
      if (first === to || document[first] !== copies.document[copy]) return false;
      const shared = Math.min(end[first], copies.end[copy]) - Math.max(start[first], copies.start[copy]);
      return (
        shared >= OF_PLAIN * (end[first] - start[first]) && shared >= OF_OTHER * (copies.end[copy] - copies.start[copy])
      );
    };
    for (let row = 0; row < repeats.length.length; row++) {
      if (repeats.period[row] > 0 !== plain.repeats.period[former] > 0) continue;
      let count = 0;
      for (let copy = repeats.firstCopy[row]; copy < repeats.firstCopy[row + 1]; copy++)
        count += Number(isFormer(copy));
      if (2 * count >= to - from && count >= Math.min(2, to - from)) names.set(row, fingerprint);
    }
  }
  return names;
}
