import { SKETCH_SIZE } from '../engine/fingerprint';

/** An edited repeat must share this many sketch hashes with the stored one, since fewer may match by chance. */
const MIN_SHARED_HASHES = 3;
/** The shared hashes must also be this share of those that can be compared, so that most of the text is the same. */
const MIN_SHARED_SHARE = 0.6;

/** What is stored of a repeat, so that it is recognised when it has moved or has been edited a little. */
export interface Signature {
  fingerprint: number;
  /** The fingerprints of its copies. */
  copies?: number[];
  sketch?: number[];
}

/** Finds the stored repeats that match a current one. */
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

  /** The stored repeats that have a copy with exactly the same text. */
  exactly({ fingerprint, copies = [] }: Signature): Known[] {
    return [...new Set([fingerprint, ...copies].flatMap((it) => this.byFingerprint.get(it) ?? []))];
  }

  /** The stored repeats that share most of its text, the closest first. */
  nearly({ sketch = [] }: Signature): Known[] {
    const shared = new Map<Known, number>();
    for (const hash of sketch)
      for (const known of this.byHash.get(hash) ?? []) shared.set(known, (shared.get(known) ?? 0) + 1);
    // A sketch keeps only the smallest hashes, so a full one says nothing about the hashes above its last.
    const comparable = ({ sketch: other = [] }: Known): number =>
      sketch.filter((hash) => hash <= (other[SKETCH_SIZE - 1] ?? Infinity)).length;
    return [...shared]
      .filter(([known, count]) => count >= MIN_SHARED_HASHES && count >= MIN_SHARED_SHARE * comparable(known))
      .sort((a, b) => b[1] - a[1])
      .map(([known]) => known);
  }
}
