// The list of duplicate code. It prefers whole units and shows each stretch of code once. What a row overlaps or holds
// is listed inside it, so that no equal run and no similar function is hidden.

import type { ListRequest } from '../../request';
import { Flag } from '../analysis/analysed-file';
import type { Piece } from '../search/code-file';
import { overlapOf } from '../search/pairs';
import {
  CLAIM_COPIES_EXPONENT,
  CLAIM_EDIT_WEIGHT,
  CLAIM_MAX_COPIES,
  MAX_INNER_SHARE,
  MAX_SHOWN_SHARE,
  MIN_ADDED_SHARE,
  MIN_NESTED_SIMILARITY,
  SAME_FAMILY_SHARE,
} from '../tuning';
import type { Clone, Member } from './families';
import { whyCloneIsLeftOut } from './reasons';
import { Shown } from './shown';

export interface Row {
  clone: Clone;
  /** Why it is not worth merging, if it is left out. */
  reason: string | undefined;
  /** The units that its copies are made of, and the further code that is like one of its copies. */
  parts: Clone[];
  /** Other clones, which its copies hold or overlap. */
  others: Clone[];
}

/** `certain` are the clones whose every token must be listed. The rows are in an order that depends only on content. */
export function rowsOf(families: Clone[], certain: Clone[], request: ListRequest, isAmongSource: boolean): Row[] {
  const list = new CodeList(request);
  const [judged, judgedCertain] = [families, certain].map((clones) =>
    clones
      .filter((clone) => list.isWanted(clone) && !cutsListOfFunctions(clone))
      .map((clone) => ({
        clone,
        claim: claimOf(clone),
        reason: whyCloneIsLeftOut(clone, request.minLength, isAmongSource),
      }))
      .sort((a, b) => b.claim - a.claim || a.clone[0].piece.key - b.clone[0].piece.key),
  );
  for (const isLeftOut of [false, true]) {
    const [own, ownCertain] = [judged, judgedCertain].map((all) => all.filter(({ reason }) => !!reason === isLeftOut));
    for (const { clone, reason } of own) list.add(clone, reason);
    for (const { clone, reason } of own) list.complete(clone, reason, MIN_ADDED_SHARE * request.minLength);
    for (const { clone, reason } of ownCertain) {
      if (!reason && clone[1].similarity === 1) list.relate(clone);
      list.complete(clone, reason, 1);
    }
  }
  return list.rows;
}

class CodeList {
  readonly rows: Row[] = [];
  /** By the rows themselves, and by them or the clones inside them. */
  private readonly shown = new Shown<Row>();
  private readonly listed = new Shown<Row>();
  /** The pieces that are a copy in a row, or inside one. */
  private readonly copies = new Set<Piece>();

  constructor(private readonly request: ListRequest) {}

  isWanted(clone: Clone): boolean {
    const { scope, minLength } = this.request;
    return (
      clone.some(({ piece }) => piece.length >= minLength || piece.isTwinBlock) &&
      (scope !== 'compare' || clone.some(({ piece }) => piece.file.side !== clone[0].piece.file.side))
    );
  }

  add(clone: Clone, reason: string | undefined): void {
    const fresh = clone.filter(({ piece }) => this.shown.countIn(piece) <= MAX_SHOWN_SHARE * piece.length);
    if (!reason && fresh.length === 0 && this.repeatsWithinCopies(clone)) return this.addRow(clone, reason);
    if (!reason && fresh[0] !== clone[0]) this.addAsPart(clone);
    if (fresh.length === 0) return;
    const kept = 2 * fresh.length > clone.length ? clone : withOneOther(clone, fresh);
    const row = reason || fresh.length === clone.length ? undefined : this.rowRestatedBy(clone);
    if (!row) return this.addRow(kept, reason);
    this.addInside(row, row.parts, kept);
    for (const { piece } of fresh) this.shown.add(piece, row);
  }

  /** The row that already has one of a clone's copies, with about the same bounds. */
  private rowRestatedBy(clone: Clone): Row | undefined {
    for (const { piece } of clone) {
      const around = this.shown.mostOf(piece);
      if (around && overlapOf(around.copy, piece) >= SAME_FAMILY_SHARE * Math.max(piece.length, around.copy.length))
        return around.row;
    }
    return undefined;
  }

  /** Whether a block comes several times in each of the functions of one row. Merging those would leave it repeated. */
  private repeatsWithinCopies(clone: Clone): boolean {
    const around = clone.map(({ piece }) => this.shown.mostOf(piece));
    const row = around[0]?.row;
    return (
      clone.length >= 2 * (row?.clone.length ?? Infinity) &&
      clone.every(
        ({ piece, similarity }, i) =>
          around[i]?.row === row &&
          around[i]?.copy.is(Flag.isFunction) &&
          similarity >= MIN_NESTED_SIMILARITY &&
          !this.copies.has(piece),
      )
    );
  }

  /** Lists the copies of a clone that have at least `least` tokens which nothing lists yet. */
  complete(clone: Clone, reason: string | undefined, least: number): void {
    const missing = clone.filter(
      ({ piece }) => !this.copies.has(piece) && piece.length - this.listed.countIn(piece) >= least,
    );
    if (missing.length === 0) return;
    const kept = withOneOther(clone, missing);
    const row = reason ? undefined : this.rowAround([...missing, ...kept]);
    if (row) this.addInside(row, row.others, kept);
    else this.addRow(kept, reason);
  }

  /** Lists equal copies whose tokens are shown, unless a row already says that they are copies of one another. */
  relate(clone: Clone): void {
    if (clone.every(({ piece }) => this.copies.has(piece))) return;
    const around = clone.map(({ piece }) => this.shown.mostOf(piece));
    const isImplied =
      around.every((it) => it?.row === around[0]?.row) && new Set(around.map((it) => it?.copy)).size === clone.length;
    const row = isImplied ? undefined : this.rowAround(clone);
    if (row) this.addInside(row, row.others, clone);
  }

  private addAsPart(clone: Clone): void {
    const rowHolding = (piece: Piece): Row | undefined => {
      const around = this.shown.mostOf(piece);
      // A function without its annotations is no part of the same function with them.
      const isSame = around?.copy.first === piece.first && around.copy.last === piece.last;
      return around && !isSame && overlapOf(around.copy, piece) === piece.length ? around.row : undefined;
    };
    const [{ piece }] = clone;
    const row = piece.is(Flag.isUnit) ? rowHolding(piece) : undefined;
    if (!row || piece.length >= MAX_INNER_SHARE * row.clone[0].piece.length) return;
    const inside = clone.filter((member) => rowHolding(member.piece) === row);
    if (inside.length > 1) this.addInside(row, row.parts, inside);
  }

  private rowAround(members: Member[]): Row | undefined {
    for (const { piece } of members) {
      const around = this.shown.mostOf(piece);
      if (around) return around.row;
    }
    return undefined;
  }

  private addRow(clone: Clone, reason: string | undefined): void {
    if (!this.isWanted(clone)) return;
    const row = { clone, reason, parts: [], others: [] };
    this.rows.push(row);
    for (const { piece } of clone) this.shown.add(piece, row);
    this.note(clone, row);
  }

  private addInside(row: Row, list: Clone[], clone: Clone): void {
    list.push(clone);
    this.note(clone, row);
  }

  private note(clone: Clone, row: Row): void {
    for (const { piece } of clone) {
      this.listed.add(piece, row);
      this.copies.add(piece);
    }
  }
}

/** Where many functions in a row are alike, any two runs of them are too. The functions themselves are the family. */
function cutsListOfFunctions([{ piece }, ...others]: Clone): boolean {
  const { file, first, last } = piece;
  return (
    first !== last &&
    file.is(first, Flag.isFunction) &&
    file.is(last, Flag.isFunction) &&
    others.every((other) => other.similarity < 1 && other.piece.isBeside(piece))
  );
}

/** Of the copies that are shown already, one is enough to say what the new ones repeat. */
function withOneOther(clone: Clone, fresh: Member[]): Clone {
  if (fresh[0] !== clone[0]) return [clone[0], ...fresh];
  const isFresh = new Set(fresh);
  return [
    ...fresh,
    ...clone
      .filter((member) => !isFresh.has(member))
      .sort((a, b) => b.similarity - a.similarity)
      .slice(0, 1),
  ];
}

/**
 * A family's priority for code that other families hold too. The larger family wins, unless its extra code is what its
 * copies do not share.
 */
function claimOf(clone: Clone): number {
  const similarity = (clone.reduce((sum, member) => sum + member.similarity, 0) - 1) / (clone.length - 1);
  const length = clone.reduce((sum, { piece }) => sum + piece.length, 0) / clone.length;
  return (
    length *
    (1 - CLAIM_EDIT_WEIGHT * (1 - similarity)) *
    Math.min(clone.length, CLAIM_MAX_COPIES) ** CLAIM_COPIES_EXPONENT
  );
}
