// Version 0.1.0 stored an ignored repeat as its fingerprint in the legacy list, without its location. So it can be
// migrated only once a report on its document is made. It then gains the signature of the findings that replace it.

import { firstWhere } from '../arrays/binary-search';
import type { LiveReport } from '../reports/live-report';
import type { Report } from '../reports/report';
import type { Signature } from '../reports/signature';

/**
 * A legacy copy and a current one are the same if their overlap is this share of each. The share of the current copy is
 * lower, since that may be a whole function around the legacy one.
 */
const SHARED = { ofLegacy: 0.5, ofCurrent: 0.3 };

interface Store<T> {
  readonly all: T[];
  /** Replaces any stored repeats with the same fingerprints. */
  add(repeats: T[]): Promise<void>;
}

/** Looks for the unmigrated repeats once in each list, since that takes a second search. */
export class IgnoredRepeatMigration<T extends Signature> {
  private readonly attempts = new Map<string, Promise<void>>();

  constructor(private readonly store: Store<T>) {}

  /** `list` names the list, and `find` gives its `migratedSignatures`. An attempt that fails is made again the next time. */
  async run(list: string, find: (fingerprints: number[]) => Promise<Signature[]>): Promise<void> {
    const fingerprints = this.store.all.flatMap(({ fingerprint, copies }) => (copies ? [] : fingerprint));
    if (fingerprints.length === 0) return;
    if (!this.attempts.has(list))
      this.attempts.set(
        list,
        find(fingerprints).then((found) => this.keep(found)),
      );
    await this.attempts.get(list)!.catch((error: unknown) => {
      this.attempts.delete(list);
      throw error;
    });
  }

  private async keep(found: Signature[]): Promise<void> {
    const migrated = this.store.all.flatMap((repeat) => {
      const signature = found.find(({ fingerprint }) => fingerprint === repeat.fingerprint);
      return signature ? { ...repeat, ...signature } : [];
    });
    if (migrated.length > 0) await this.store.add(migrated);
  }
}

/** A signature for each of these legacy repeats that has a successor in `current`. The legacy fingerprint is kept. */
export function migratedSignatures(current: LiveReport, legacy: Report, fingerprints: readonly number[]): Signature[] {
  return fingerprints.flatMap((fingerprint) => {
    const former = legacy.findings.fingerprint.indexOf(fingerprint);
    const successors =
      former < 0 ? [] : successorsOf(former, legacy, current.report).map((it) => current.signatureOf(it));
    if (successors.length === 0) return [];
    const copies = new Set(successors.flatMap((it) => [it.fingerprint, ...(it.copies ?? [])]));
    return { fingerprint, copies: [...copies], sketch: successors[0].sketch };
  });
}

/** The current findings whose copies coincide with at least half of a legacy finding's copies. */
function successorsOf(former: number, legacy: Report, { copies, findings }: Report): number[] {
  const [from, to] = legacy.findings.firstCopy.subarray(former, former + 2);
  const { document, start, end } = legacy.copies;
  const isFormer = (copy: number): boolean => {
    const first = firstWhere(from, to, (i) => (document[i] - copies.document[copy] || end[i] - copies.start[copy]) > 0);
    if (first === to || document[first] !== copies.document[copy]) return false;
    const shared = Math.min(end[first], copies.end[copy]) - Math.max(start[first], copies.start[copy]);
    return (
      shared >= SHARED.ofLegacy * (end[first] - start[first]) &&
      shared >= SHARED.ofCurrent * (copies.end[copy] - copies.start[copy])
    );
  };
  return [...findings.length.keys()].filter((finding) => {
    if (findings.period[finding] > 0 !== legacy.findings.period[former] > 0) return false;
    let count = 0;
    for (let copy = findings.firstCopy[finding]; copy < findings.firstCopy[finding + 1]; copy++)
      count += Number(isFormer(copy));
    return 2 * count >= to - from && count >= Math.min(2, to - from);
  });
}
