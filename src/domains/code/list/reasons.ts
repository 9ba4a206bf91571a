// Why some copies are not worth merging.

import { Flag } from '../analysis/analysed-file';
import { KIND_BITS, TokenKind } from '../lexer/roles';
import { ROLES, SPELLINGS } from '../lexer/spellings';
import type { Piece } from '../search/code-file';
import { hasSubstance } from '../structure/substance';
import { COMPUTING, Matter } from '../structure/units';
import { ACCESSOR_WEIGHT, MAX_TRIVIAL_BODY, MIN_LOGIC_SHARE, MIN_SHARED_VALUES } from '../tuning';
import type { Clone } from './families';

const REASONS = {
  [Matter.import]: 'imports',
  [Matter.signature]: 'signatures and declarations',
  [Matter.accessor]: 'accessors',
  [Matter.table]: 'a table of data',
};

const known = new WeakMap<Piece, { minLength: number; reason: string | undefined }>();

/** `isAmongSource` says that the copies were found in a search which also holds programs. */
export function whyCloneIsLeftOut(clone: Clone, minLength: number, isAmongSource: boolean): string | undefined {
  const [{ piece }, ...others] = clone;
  const { kind } = piece.file.analysis;
  if (isAmongSource && clone.every(({ piece: { file } }) => file.analysis.kind === 'data' && !file.isNamed))
    return 'data files';
  if (
    (kind === 'data' || kind === 'configuration') &&
    !others.some((other) => other.similarity === 1 || sharesValues(piece, other.piece))
  )
    return 'records that share only their keys';
  const reason = whyLeftOut(piece, minLength);
  // Equal functions are not alike by their signatures alone, however long those are.
  return reason && piece.is(Flag.isFunction) && others.some(({ similarity }) => similarity === 1) && computes(piece)
    ? undefined
    : reason;
}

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

function computes(piece: Piece): boolean {
  const { spellings, marks, matter } = piece.file.tokens;
  const words = piece.of(spellings);
  const isInBody = (own: number): boolean => own === Matter.logic || own === Matter.accessor;
  if (piece.of(matter).some((own, p) => isInBody(own) && COMPUTING.has(SPELLINGS[words[p]]))) return true;
  return piece.logic > MAX_TRIVIAL_BODY && hasSubstance({ symbols: words, marks: piece.of(marks) }, ROLES);
}

function sharesValues(a: Piece, b: Piece): boolean {
  const [own, others] = [valuesOf(a), new Set(valuesOf(b))];
  return own.filter((value) => others.has(value)).length >= MIN_SHARED_VALUES * own.length;
}

/** The hashes of the words and literals that are no keys, and no names of elements. */
function valuesOf(piece: Piece): number[] {
  const { hashes, naming, marks, spellings } = piece.file.tokens;
  const [kinds, words] = [piece.of(marks), piece.of(spellings)];
  return [...piece.of(naming?.hashes ?? hashes)].filter((_, p) => {
    const [kind, before, after] = [kinds[p] & KIND_BITS, SPELLINGS[words[p - 1]], SPELLINGS[words[p + 1]]];
    return kind <= TokenKind.literal && after !== ':' && after !== '=' && before !== '<' && before !== '/';
  });
}
