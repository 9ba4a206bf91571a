import { ROLES } from '../lexer/spellings';
import type { Piece } from '../search/code-file';
import { hasSubstance } from '../structure/substance';
import { Matter } from '../structure/units';
import { ACCESSOR_WEIGHT, MIN_LOGIC_SHARE } from '../tuning';

const REASONS = {
  [Matter.import]: 'imports',
  [Matter.signature]: 'signatures and declarations',
  [Matter.accessor]: 'accessors',
  [Matter.table]: 'a table of data',
};

const known = new WeakMap<Piece, { minLength: number; reason: string | undefined }>();

/** Why a piece is not worth merging, if it is not. It counts as at least `minLength` tokens long. */
export function whyLeftOut(piece: Piece, minLength: number): string | undefined {
  let judged = known.get(piece);
  if (judged?.minLength !== minLength) known.set(piece, (judged = { minLength, reason: judge(piece, minLength) }));
  return judged.reason;
}

function judge(piece: Piece, minLength: number): string | undefined {
  const { spellings, marks, matter } = piece.file.tokens;
  if (piece.logic >= MIN_LOGIC_SHARE * Math.max(piece.length, minLength))
    return hasSubstance({ symbols: piece.of(spellings), marks: piece.of(marks) }, ROLES)
      ? undefined
      : REASONS[Matter.table];
  const counts = [0, 0, 0, 0, 0];
  for (const own of piece.of(matter)) counts[own] += own === Matter.accessor ? ACCESSOR_WEIGHT : 1;
  return Object.entries(REASONS).sort(([a], [b]) => counts[Number(b)] - counts[Number(a)])[0][1];
}
