import type { Piece } from '../search/code-file';
import type { Comparer } from '../search/comparer';
import { NONE } from '../structure/statement-tree';
import { NEIGHBOUR_REACH } from '../tuning';
import { type Clone, withoutOverlap } from './families';

/** Joins clones that follow one another in every copy, such as adjacent functions, into longer clones. */
export function joinedNeighbours(clones: Clone[], comparer: Comparer, minLength: number): Clone[] {
  const startingAt = new Map<number, { piece: Piece; clone: Clone }>();
  for (const clone of clones) {
    for (const { piece } of clone) {
      const start = piece.file.startOf(piece.first);
      if (!piece.isExpression && (startingAt.get(start)?.piece.end ?? 0) < piece.end)
        startingAt.set(start, { piece, clone });
    }
  }

  const after = ({ file, last, end }: Piece): { piece: Piece; clone: Clone } | undefined => {
    const { next } = file.statements;
    for (
      let it = next[last], left = NEIGHBOUR_REACH;
      it !== NONE && left > 0 && file.startOf(it) - end < minLength;
      it = next[it], left--
    ) {
      const found = startingAt.get(file.startOf(it));
      if (found?.piece.first === it) return found;
    }
    return undefined;
  };
  /** The clone that follows each of these pieces, and its pieces in their order. */
  const sequelOf = (pieces: Piece[]): { pieces: Piece[]; clone: Clone } | undefined => {
    const clone = after(pieces[0])?.clone;
    if (clone?.length !== pieces.length) return undefined;
    const nexts = pieces.map(after);
    return nexts.every((next) => next?.clone === clone)
      ? { pieces: nexts.map((next) => next!.piece), clone }
      : undefined;
  };

  const piecesOf = (clone: Clone): Piece[] => clone.map(({ piece }) => piece);
  const sequels = clones.map((clone) => sequelOf(piecesOf(clone))?.clone);
  const continuing = new Set(sequels);
  return clones.flatMap((clone, i) => {
    if (!sequels[i] || continuing.has(clone) || clone[0].piece.isExpression) return [];
    let lasts = piecesOf(clone);
    for (let sequel; (sequel = sequelOf(lasts));) lasts = sequel.pieces;
    const whole = clone.map(({ piece: { file, first } }, copy) => file.piece(first, lasts[copy].last));
    const members = whole.map((piece) => ({ piece, similarity: comparer.similarity(whole[0], piece) }));
    const longer = withoutOverlap(members);
    return longer.length === whole.length && members.every(({ similarity }) => similarity > 0) ? [longer] : [];
  });
}
