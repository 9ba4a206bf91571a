// Finds similar runs of statements, as a best effort. A sample of each file's shingles are its anchors. Where an anchor
// has been seen before and the match is long enough, it is extended by alignment and cut back to whole statements.

import { lastAtMost } from '../../../arrays/binary-search';
import type { Stretch } from '../../../engine/alignment/aligner';
import { grow, type Seed } from '../../../engine/alignment/seeds';
import { SEPARATOR } from '../../../engine/encoding/encoding';
import type { ListRequest } from '../../request';
import { Flag } from '../analysis/analysed-file';
import { mixed, rolled, weightAfter } from '../analysis/hashes';
import {
  type Effort,
  LIKENESS,
  MAX_SIMILARITY_LOSS,
  MIN_GROWN_SHARE,
  MOST_SEEDED_LENGTH,
  RENAMED_SEED_FACTOR,
  SAME_DIAGONAL_SHARE,
  SAME_PIECE_SHARE,
  SEED_WORK,
  SHORTEST_SEED,
} from '../tuning';
import type { CodeFile, Piece } from './code-file';
import type { Comparer } from './comparer';
import { comparePieces, overlapOf, type Pair } from './pairs';
import { END, Postings } from './postings';
import { RunCutter } from './run-cutter';
import { BLOCK_BITS, FileStore } from './store';

/** Why the tokens in a block need no more copies from blocks of the same kind. */
const Covered = { byFunction: 1, byRun: 2 } as const;

export class SimilarRuns {
  /** The files in which the budget ran out for some stretch. */
  readonly cutShort = new Set<CodeFile>();
  private readonly known = new Set<CodeFile>();
  private readonly anchors: Postings;
  private readonly cutter: RunCutter;
  private readonly seedLength: number;
  private readonly shingle: number;
  private pairs: Pair[] = [];
  private covered = new Uint8Array(0);
  /** The pieces that have a copy. A new pair uses them where it can, so that a third copy joins their family. */
  private matched = new Set<Piece>();
  /** For the stretch that is being read: the diagonals that have been grown, and how far. */
  private grown: { diagonal: number; end: number }[] = [];

  constructor(
    private readonly store: FileStore,
    comparer: Comparer,
    private readonly request: ListRequest,
    readonly effort: Effort,
  ) {
    const factor = store.files.at(0)?.tokens.naming ? RENAMED_SEED_FACTOR : 1;
    const seed = Math.max(
      SHORTEST_SEED,
      Math.round(effort.seedShare * Math.min(request.minLength, MOST_SEEDED_LENGTH)),
    );
    this.seedLength = Math.min(request.minLength, factor * seed);
    this.shingle = Math.max(Math.min(this.seedLength, SHORTEST_SEED), this.seedLength - effort.spacing + 1);
    this.anchors = new Postings(store, store.liveLength / effort.spacing / 2);
    this.cutter = new RunCutter(comparer, request.minLength, effort.trimRounds);
  }

  /** `matched` are the pieces that are known to have a copy. `onProgress` gets the share that is done. */
  all(matched: Piece[], onProgress: (share: number) => void): Pair[] {
    const { store } = this;
    const { added, removed } = store.changesSince(this.known);
    for (const file of removed) this.cutShort.delete(file);
    this.matched = new Set(matched);
    this.covered = new Uint8Array((store.length >> BLOCK_BITS) + 1);
    for (const piece of matched) if (piece.is(Flag.isFunction)) this.cover(piece, Covered.byFunction);

    const old = this.pairs;
    const orphans: Piece[] = [];
    this.pairs = [];
    for (const pair of old) {
      if (store.has(pair.a.file) && store.has(pair.b.file)) this.keep(pair);
      else orphans.push(...[pair.a, pair.b].filter(({ file }) => store.has(file)));
    }
    const total = added.reduce((sum, { analysis }) => sum + analysis.length, 0);
    let done = 0;
    for (const file of added) {
      onProgress(done / total);
      this.read(file, { start: file.base, end: file.base + file.analysis.length }, true);
      done += file.analysis.length;
    }
    for (const piece of orphans) if (!this.matched.has(piece)) this.read(piece.file, piece, false);
    return this.pairs;
  }

  /** Tries the anchors of a stretch. Each token earns some work, so one hard stretch takes none from another. */
  private read(file: CodeFile, { start, end }: Stretch, isNew: boolean): void {
    const { anchors, shingle, effort } = this;
    const { base } = file;
    const { hashes } = file.tokens;
    const weight = weightAfter(shingle);
    const mask = effort.spacing - 1;
    let credit = effort.mostCredit;
    let creditedUpTo = start;
    this.grown = [];
    for (let p = start, hash = 0; p < end; p++) {
      hash = rolled(hash, hashes[p - base]);
      if (p - shingle >= start) hash = (hash - Math.imul(hashes[p - shingle - base], weight)) | 0;
      const anchor = p + 1 - shingle;
      if ((mixed(hash) & mask) !== 0 || anchor < start) continue;
      const entry = isNew ? anchors.after(anchors.add(hash, file, anchor)) : anchors.first(hash);
      if (entry === END) continue;
      credit = Math.min(effort.mostCredit, credit + effort.workPerToken * (anchor - creditedUpTo));
      creditedUpTo = anchor;
      credit -= this.tryAnchor(file, anchor, entry, credit);
    }
  }

  /** Tries the latest few other places of an anchor, from `entry` on. Returns the work that this took. */
  private tryAnchor(file: CodeFile, own: number, entry: number, credit: number): number {
    const { anchors, covered } = this;
    const { aligner } = this.store;
    const before = aligner.work;
    for (let left = this.effort.places; entry !== END && left > 0; entry = anchors.after(entry), left--) {
      const other = anchors.placeOf(entry);
      const shared = covered[own >> BLOCK_BITS] & covered[other >> BLOCK_BITS];
      // A function's copy says nothing of the blocks that repeat within that function.
      const isKnown =
        shared === Covered.byFunction && anchors.fileOf(entry) === file
          ? !file.shareFunction(own, other)
          : shared !== 0;
      if (other === own || isKnown || this.isGrown(own, other)) continue;
      if (this.request.scope === 'compare' && anchors.fileOf(entry).side === file.side) continue;
      const seed = this.seedAt(own, other);
      if (!seed) continue;
      if (aligner.work - before < credit) this.trySeed(file, anchors.fileOf(entry), seed);
      else this.cutShort.add(file);
    }
    return aligner.work - before;
  }

  private isGrown(own: number, other: number): boolean {
    const reach = SAME_DIAGONAL_SHARE * LIKENESS.drop;
    for (const { diagonal, end } of this.grown) if (own < end && Math.abs(other - own - diagonal) < reach) return true;
    return false;
  }

  /** The exact match around two places, if it is long enough. */
  private seedAt(a: number, b: number): Seed | undefined {
    const { symbols } = this.store;
    const most = Math.min(Math.abs(a - b), this.effort.reach);
    let ahead = 0;
    let behind = 0;
    while (ahead < most && symbols[a + ahead] === symbols[b + ahead] && symbols[a + ahead] !== SEPARATOR) ahead++;
    while (
      ahead + behind < most &&
      symbols[a - behind - 1] === symbols[b - behind - 1] &&
      symbols[a - behind - 1] !== SEPARATOR
    )
      behind++;
    return ahead + behind < this.seedLength ? undefined : { a: a - behind, b: b - behind, length: ahead + behind };
  }

  private trySeed(fileA: CodeFile, fileB: CodeFile, seed: Seed): void {
    const { aligner } = this.store;
    const { reach, drop } = this.effort;
    const around = (file: CodeFile, position: number): Stretch => {
      const { start, end } = file.partAt(position);
      return { start: Math.max(start, position - reach), end: Math.min(end, position + seed.length + reach) };
    };
    const [a, b] = grow(
      aligner,
      seed,
      { penalty: LIKENESS.penalty, drop },
      around(fileA, seed.a),
      around(fileB, seed.b),
    );
    aligner.work += SEED_WORK;
    this.grown = this.grown.filter(({ end }) => end > seed.a);
    for (const diagonal of new Set([seed.b - seed.a, b.end - a.end])) this.grown.push({ diagonal, end: a.end });

    // When a block is pasted several times in a row, the two stretches overlap. The copy is then one period of them.
    const [early, late] = a.start < b.start ? [a, b] : [b, a];
    if (early.end > late.start) [early.end, late.end] = [late.start, Math.min(late.end, 2 * late.start - early.start)];
    if (Math.min(a.end - a.start, b.end - b.start) < MIN_GROWN_SHARE * this.request.minLength) return;
    for (const pair of this.cutter.pairsIn(fileA, a, fileB, b)) {
      const [x, y] = [this.knownAs(pair.a), this.knownAs(pair.b)];
      const known = x === pair.a && y === pair.b ? undefined : this.cutter.pairOf(x, y);
      this.keep(known && known.similarity >= pair.similarity - MAX_SIMILARITY_LOSS ? known : pair);
    }
  }

  /** The matched piece that is most nearly the same, or else `piece`. */
  private knownAs(piece: Piece): Piece {
    const { file } = piece;
    const slack = (piece.length * (1 - SAME_PIECE_SHARE)) / SAME_PIECE_SHARE;
    let [best, bestShare] = [piece, SAME_PIECE_SHARE];
    const from = Math.max(0, lastAtMost(file.statements.start, piece.start - file.base - slack));
    for (let first = from; file.startOf(first) <= piece.start + slack; first++) {
      for (const known of file.piecesFrom(first)) {
        const share = overlapOf(known, piece) / Math.max(known.length, piece.length);
        // Ties are not left to the order in which the pieces were made.
        const isBetter =
          share > bestShare || (share === bestShare && (best === piece || comparePieces(known, best) > 0));
        if (isBetter && this.matched.has(known)) [best, bestShare] = [known, share];
      }
    }
    return best;
  }

  private keep(pair: Pair): void {
    this.pairs.push(pair);
    for (const piece of [pair.a, pair.b]) {
      this.matched.add(piece);
      this.cover(piece, Covered.byRun);
    }
  }

  private cover({ start, end }: Piece, kind: number): void {
    for (let block = start >> BLOCK_BITS; block <= (end - 1) >> BLOCK_BITS; block++) this.covered[block] |= kind;
  }
}
