import { SKETCH_SIZE } from '../engine/fingerprint';

/** What is stored of a repeat, so that it is known again when it has moved or has been edited a little. */
export interface Signature {
  fingerprint: number;
  /** The fingerprints of its copies. */
  copies?: number[];
  sketch?: number[];
}

/** Finds the stored repeats that a present one is. */
export class Recognizer<Known extends Signature> {
  private readonly byFingerprint = new Map<number, Known[]>();
  private readonly byHash = new Map<number, Known[]>();

  constructor(all: readonly Known[]) {
    const add = (map: Map<number, Known[]>, key: number, known: Known): unknown =>
      map.get(key)?.push(known) ?? map.set(key, [known]);
    for (const known of all) {
      for (const fingerprint of new Set([known.fingerprint, ...(known.copies ?? [])]))
        add(this.byFingerprint, fingerprint, known);
      for (const hash of known.sketch ?? []) add(this.byHash, hash, known);
    }
  }

  /** Those with a copy of the very same text. */
  exactly({ fingerprint, copies = [] }: Signature): Known[] {
    return [...new Set([fingerprint, ...copies].flatMap((it) => this.byFingerprint.get(it) ?? []))];
  }

  /** Those that hold most of its text, the closest first. */
  nearly({ sketch = [] }: Signature): Known[] {
    const shared = new Map<Known, number>();
    for (const hash of sketch)
      for (const known of this.byHash.get(hash) ?? []) shared.set(known, (shared.get(known) ?? 0) + 1);
    // A full sketch says nothing about the hashes above its last.
    const comparable = ({ sketch: other = [] }: Known): number =>
      sketch.filter((hash) => hash <= (other[SKETCH_SIZE - 1] ?? Infinity)).length;
    return [...shared]
      .filter(([known, count]) => count >= 3 && count >= 0.6 * comparable(known))
      .sort((a, b) => b[1] - a[1])
      .map(([known]) => known);
  }
}
