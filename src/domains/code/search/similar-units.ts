// Finds the units that are alike: functions, types, top-level statements and files. Whether two are alike depends on
// those two alone: their sketches must agree in enough bins, and their alignment must be close enough.

import type { ListRequest } from '../../request';
import { Flag } from '../analysis/analysed-file';
import { NONE } from '../structure/statement-tree';
import {
  BIN_SHARE,
  BINS,
  JOIN_ENTRIES,
  LIKENESS,
  MAX_CANDIDATES,
  MAX_MARK_CANDIDATES,
  MAX_MISSES,
  MAX_PARTNERS,
  UNIT_SHINGLE,
} from '../tuning';
import type { CodeFile, Piece } from './code-file';
import type { Comparer } from './comparer';
import { overlapOf } from './pairs';
import { binsInCommon, type Query, type Sketched, SketchIndex } from './sketch-index';
import type { FileStore } from './store';

/** All the units with one content. */
export interface Content extends Sketched {
  pieces: Set<Piece>;
  /** Any one of them. */
  piece: Piece;
  /** A few of the contents that are like it. One is enough to show that it has a copy. */
  partners: Partner[];
  /** Whether it has no copy so far, and resembles so many units that not all were compared. */
  isCut: boolean;
}

interface Partner {
  content: Content;
  similarity: number;
}

export class SimilarUnits {
  readonly contents = new Map<number, Content>();
  private readonly known = new Set<CodeFile>();
  private readonly index = new SketchIndex<Content>();
  /** The contents that have gained or lost a piece since partners were last looked for. */
  private readonly changed = new Set<Content>();

  constructor(
    private readonly store: FileStore,
    private readonly comparer: Comparer,
    private readonly request: ListRequest,
  ) {}

  /** Brings the partners up to date. `onProgress` gets the share that is done. */
  update(onProgress: (share: number) => void): void {
    this.catchUp();
    const due = this.comparer.least < 1 ? this.affected() : [];
    this.changed.clear();
    due.forEach((content, i) => {
      onProgress(i / due.length);
      this.findPartners(content);
    });
  }

  /** The functions that are at least so similar to a unit, the closest first. */
  functionsLike(piece: Piece, least: number): { piece: Piece; similarity: number }[] {
    const own = this.contents.get(piece.key)!;
    const others = least < 1 ? this.index.matches(own, this.queryFor(own, least, 0, JOIN_ENTRIES.most)).items : [];
    return [...new Set([own, ...others.slice(0, MAX_MARK_CANDIDATES)])]
      .flatMap((content) => {
        const similarity = this.comparer.similarity(piece, content.piece);
        return similarity < least ? [] : Array.from(content.pieces, (other) => ({ piece: other, similarity }));
      })
      .filter(({ piece: other }) => other.is(Flag.isFunction) && overlapOf(piece, other) <= 0)
      .sort(
        (a, b) =>
          b.similarity - a.similarity || a.piece.file.document - b.piece.file.document || a.piece.start - b.piece.start,
      );
  }

  /** Takes in the store's changes, without looking for partners. */
  catchUp(): void {
    const { contents, changed } = this;
    const { added, removed } = this.store.changesSince(this.known);
    const fresh: Content[] = [];
    for (const file of added) {
      unitsOf(file).forEach((piece, unit) => {
        if (!contents.has(piece.key)) contents.set(piece.key, fresh[fresh.push(contentOf(piece, unit)) - 1]);
        const content = contents.get(piece.key)!;
        content.pieces.add(piece);
        changed.add(content);
      });
    }
    for (const piece of removed.flatMap(unitsOf)) {
      const content = contents.get(piece.key)!;
      content.pieces.delete(piece);
      content.isLive = content.pieces.size > 0;
      if (content.isLive) [content.piece] = content.pieces;
      else contents.delete(piece.key);
      changed.add(content);
    }
    if (this.comparer.least < 1) this.index.add(fresh);
  }

  /** The contents whose partners may have changed. */
  private affected(): Content[] {
    const { contents, changed, comparer, request } = this;
    if (2 * changed.size > contents.size) return [...contents.values()];
    const affected = new Set([...changed].filter(({ isLive }) => isLive));
    for (const content of changed) {
      const query = this.queryFor(content, comparer.least, request.minLength, JOIN_ENTRIES.most);
      for (const other of this.index.matches(content, { ...query, mostItems: Infinity }).items) affected.add(other);
    }
    for (const content of contents.values())
      if (content.partners.some((it) => !it.content.isLive)) affected.add(content);
    return [...affected];
  }

  private findPartners(own: Content): void {
    const isFunction = [...own.pieces].some((piece) => piece.is(Flag.isFunction));
    // In a crowd of similar units the nearest few will do, so all are read only if those are not alike.
    for (const mostEntries of [JOIN_ENTRIES.usual, JOIN_ENTRIES.most]) {
      const { items, isCut } = this.index.matches(
        own,
        this.queryFor(own, this.comparer.least, this.request.minLength, mostEntries),
      );
      const areAllTried = this.choosePartners(own, items, isFunction ? MAX_MISSES.function : MAX_MISSES.other);
      own.isCut = isFunction && own.partners.length === 0 && own.pieces.size === 1 && (isCut || !areAllTried);
      if (!isCut || own.partners.length > 0) return;
    }
  }

  /** Returns whether every candidate was tried. */
  private choosePartners(own: Content, candidates: Content[], mostMisses: number): boolean {
    own.partners = [];
    let misses = 0;
    for (const content of candidates) {
      if (content === own) continue;
      if (own.partners.length === MAX_PARTNERS || misses >= (own.partners.length > 0 ? MAX_MISSES.other : mostMisses))
        return false;
      if (
        liesIn(own, content) ||
        liesIn(content, own) ||
        (this.request.scope === 'compare' && !spanSides(own, content))
      )
        continue;
      const similarity = this.comparer.similarity(own.piece, content.piece);
      if (similarity > 0) own.partners.push({ content, similarity });
      else misses++;
    }
    return true;
  }

  /** The longer of two copies must have `minLength` tokens. */
  private queryFor({ length }: Content, least: number, minLength: number, mostEntries: number): Query {
    return {
      shortest: length < minLength ? minLength : Math.floor(length * least),
      longest: Math.ceil(length / least),
      share: Math.min(BIN_SHARE.most, BIN_SHARE.atDefault * (least / LIKENESS.similarity) ** UNIT_SHINGLE),
      mostEntries,
      // In a comparison, the closest may all lie on the same side.
      mostItems: this.request.scope === 'compare' ? Infinity : MAX_CANDIDATES,
    };
  }
}

/** The pieces of a file that are compared whole, each before those inside it. */
export function unitsOf(file: CodeFile): Piece[] {
  const { key, first, last, start, outer } = file.analysis.units;
  const pieces: Piece[] = [];
  for (let unit = 0; unit < key.length; unit++) {
    const piece = file.piece(first[unit], last[unit], file.base + start[unit]);
    piece.knownKey = key[unit];
    piece.outer = outer[unit] === NONE ? undefined : pieces[outer[unit]];
    pieces.push(piece);
  }
  return pieces;
}

function contentOf(piece: Piece, unit: number): Content {
  const sketch = piece.file.analysis.units.sketches.subarray(unit * BINS, (unit + 1) * BINS);
  const { key, length } = piece;
  return {
    key,
    length,
    sketch,
    filled: binsInCommon(sketch, sketch),
    isLive: true,
    pieces: new Set(),
    piece,
    partners: [],
    isCut: false,
  };
}

/** A class of one method is much like that method, but it is no copy of it. */
function liesIn(inner: Content, outer: Content): boolean {
  if (inner.length >= outer.length) return false;
  for (const piece of inner.pieces)
    for (let around = piece.outer; around; around = around.outer) if (around.key === outer.key) return true;
  return false;
}

function spanSides(a: Content, b: Content): boolean {
  return [...a.pieces, ...b.pieces].some(({ file }) => file.side !== a.piece.file.side);
}
