import { editsAllowed, similarityOf } from '../../../engine/alignment/aligner';
import { mixed, rolled } from '../analysis/hashes';
import { KIND_BITS, TokenKind } from '../lexer/roles';
import { MAX_CLASH_SHARE } from '../tuning';
import type { CodeFile, Piece } from './code-file';
import type { FileStore } from './store';

/** Measures how similar two pieces are. Cheap bounds reject most pairs without an alignment. */
export class Comparer {
  private counts = new Int32Array(0);
  /** By the smaller key, and then by the larger. */
  private readonly known = new Map<number, Map<number, number>>();

  constructor(
    private readonly store: FileStore,
    readonly least: number,
  ) {}

  /** As `measure`, but a result is kept for every other pair with the same content. */
  similarity(a: Piece, b: Piece): number {
    if (a.key === b.key) return 1;
    if (!this.lengthsAllow(a, b)) return 0;
    if (a.key > b.key) [a, b] = [b, a];
    let known = this.known.get(a.key);
    if (!known) this.known.set(a.key, (known = new Map<number, number>()));
    let similarity = known.get(b.key);
    if (similarity === undefined) known.set(b.key, (similarity = this.measure(a, b)));
    return similarity;
  }

  /** 0 if the similarity is below `least`. */
  measure(a: Piece, b: Piece): number {
    const longer = Math.max(a.length, b.length);
    const allowed = editsAllowed(this.least, longer);
    if (!this.lengthsAllow(a, b) || longer - this.sharedTokens(a, b) > allowed) return 0;
    let edits = this.store.aligner.distance(a, b, allowed);
    if (edits >= 0 && a.file.tokens.naming) edits += this.clashes(a, b);
    return edits < 0 || edits > allowed ? 0 : similarityOf(edits, a.length, b.length);
  }

  private lengthsAllow(a: Piece, b: Piece): boolean {
    return Math.abs(a.length - b.length) <= editsAllowed(this.least, Math.max(a.length, b.length));
  }

  /** The number of tokens that two pieces share in any order, which is an upper bound on what an alignment matches. */
  private sharedTokens(a: Piece, b: Piece): number {
    const { symbols, aligner, alphabetSize } = this.store;
    if (this.counts.length < alphabetSize) this.counts = new Int32Array(2 * alphabetSize);
    const { counts } = this;
    let shared = 0;
    for (let p = a.start, { end } = a; p < end; p++) counts[symbols[p]]++;
    for (let p = b.start, { end } = b; p < end; p++) {
      // Without a branch, which could not be predicted.
      const isLeft = -counts[symbols[p]] >>> 31;
      counts[symbols[p]] -= isLeft;
      shared += isLeft;
    }
    for (let p = a.start, { end } = a; p < end; p++) counts[symbols[p]] = 0;
    aligner.work += a.length >> 1;
    return shared;
  }

  /** The number of names that break the best one-to-one renaming, or infinity if there are too many. Each counts as an edit. */
  private clashes(a: Piece, b: Piece): number {
    const pairs = new Map<number, { from: number; to: number; count: number }>();
    let names = 0;
    this.store.aligner.align(a, b, (x, y) => {
      const [from, to] = [nameAt(a.file, x), nameAt(b.file, y)];
      if (from === undefined || to === undefined) return;
      const key = rolled(mixed(from), to);
      if (!pairs.has(key)) pairs.set(key, { from, to, count: 0 });
      pairs.get(key)!.count++;
      names++;
    });
    const [renamed, taken] = [new Set<number>(), new Set<number>()];
    let clashes = 0;
    for (const { from, to, count } of [...pairs.values()].sort((x, y) => y.count - x.count)) {
      if (renamed.has(from) || taken.has(to)) {
        clashes += count;
        continue;
      }
      renamed.add(from);
      taken.add(to);
    }
    return clashes > MAX_CLASH_SHARE * names ? Infinity : clashes;
  }
}

/** The hash of the name at a position, as it is written, if there is one. */
function nameAt({ tokens, base }: CodeFile, position: number): number | undefined {
  const isName = position >= 0 && (tokens.marks[position - base] & KIND_BITS) === TokenKind.name;
  return isName ? tokens.naming!.hashes[position - base] : undefined;
}
