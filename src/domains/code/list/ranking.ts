import { Flag } from '../analysis/analysed-file';
import { FIRST_ON_LINE, has, KIND_BITS, TokenKind } from '../lexer/roles';
import { SPELLINGS } from '../lexer/spellings';
import type { CodeFile, Piece } from '../search/code-file';
import { NONE } from '../structure/statement-tree';
import { COMPUTING, Matter } from '../structure/units';
import {
  CALL_LENGTH,
  EDIT_WEIGHT,
  EXAMPLE_WEIGHT,
  FIT_EXPONENT,
  KIND_WEIGHTS,
  LISTING_WEIGHT,
  LONG_STRING,
  MIN_LISTING,
  MIN_SAVED_SHARE,
  TEST_WEIGHT,
} from '../tuning';
import type { Clone, Member } from './families';

const TEST_FILE =
  /(^|[/._-])(tests?|specs?|__tests__|testing|testdata|fixtures|e2e|benches)(-\w+)?\/|[a-z.]Tests?\/|(^|\/)(testFixtures\/|test_|conftest\.)|[._-](tests?|spec|stories)\.\w+$|[a-z\d](Tests?|Spec|IT)\.\w+$/;
const EXAMPLE_FILE = /(^|\/)(examples?|samples?|demos?|benchmarks?|docs?)\//i;

const roles = new WeakMap<CodeFile, { name: string; isTest: boolean; isExample: boolean }>();

function roleOf(file: CodeFile): { isTest: boolean; isExample: boolean } {
  const { name } = file;
  let known = roles.get(file);
  if (known?.name !== name)
    roles.set(file, (known = { name, isTest: TEST_FILE.test(name), isExample: EXAMPLE_FILE.test(name) }));
  return known;
}

export function isInTest({ file, first }: Piece): boolean {
  return roleOf(file).isTest || file.is(first, Flag.inTest);
}

/** What merging the copies would save, in tokens, weighted by how much that matters. */
export function scoreOf(clone: Clone, isLeftOut: boolean): number {
  const [{ piece: reference }] = clone;
  let score = 0;
  // The copy that matters most is the one that stays, so a family counts as much as its other copies do.
  let staying = weightOf(reference);
  for (const member of clone.slice(1)) {
    const weight = weightOf(member.piece);
    score += savingOf(reference, member, isLeftOut) * Math.min(weight, staying);
    staying = Math.max(staying, weight);
  }
  return score;
}

function weightOf(piece: Piece): number {
  const { file } = piece;
  return Math.min(
    isInTest(piece) ? TEST_WEIGHT : roleOf(file).isExample ? EXAMPLE_WEIGHT : 1,
    KIND_WEIGHTS[file.analysis.kind],
  );
}

function savingOf(reference: Piece, { piece, similarity }: Member, isLeftOut: boolean): number {
  // Each edit makes merging both harder and less rewarding.
  const share = Math.max(MIN_SAVED_SHARE, Math.max(0, 1 - EDIT_WEIGHT * (1 - similarity)) ** 2);
  const isNear = piece.file === reference.file && piece.file.shareFunction(piece.start, reference.start);
  const saving = Math.max(
    1,
    (isLeftOut ? piece.length : piece.logic) * share - CALL_LENGTH[isNear ? 'local' : 'usual'],
  );
  if (similarity === 1 || isLeftOut) return saving;
  const fit = (shareOfSameCalls(reference, piece) * shareOfSameText(reference, piece)) ** FIT_EXPONENT;
  return saving * Math.max(MIN_SAVED_SHARE, fit) * (isListing(piece, reference) ? LISTING_WEIGHT : 1);
}

/** Statements that each say the same of another thing, such as routes or settings, are alike whichever are taken. */
function isListing(piece: Piece, reference: Piece): boolean {
  const { statements, tokens } = piece.file;
  const openings: number[] = [];
  for (
    let it = piece.first;
    it !== NONE && it <= piece.last && openings.length < MIN_LISTING.anywhere;
    it = statements.next[it]
  )
    openings.push(tokens.hashes[statements.start[it]]);
  if (
    openings.length >= MIN_LISTING.inOneList &&
    piece.isBeside(reference) &&
    openings.every((hash) => hash === openings[0])
  )
    return true;
  return (
    openings.length === MIN_LISTING.anywhere &&
    !piece.of(tokens.spellings).some((word) => COMPUTING.has(SPELLINGS[word]))
  );
}

/** A long string is one token, so two copies may be alike in their tokens and yet mostly different text. */
function shareOfSameText(reference: Piece, piece: Piece): number {
  const { hashes, starts, ends, marks } = piece.file.tokens;
  let known: Set<number> | undefined;
  let [all, different] = [0, 0];
  for (let p = piece.start - piece.file.base; p < piece.end - piece.file.base; p++) {
    const length = ends[p] - starts[p];
    // A string that is a whole statement is a docstring.
    if (length >= LONG_STRING && has(marks[p], FIRST_ON_LINE) && has(marks[p + 1], FIRST_ON_LINE)) continue;
    all += length;
    if (length >= LONG_STRING && !(known ??= new Set(reference.of(reference.file.tokens.hashes))).has(hashes[p]))
      different += length;
  }
  return 1 - different / Math.max(1, all);
}

/** Code that calls other functions throughout has only the same shape, and one function could not replace it. */
function shareOfSameCalls(a: Piece, b: Piece): number {
  const [own, others] = [callsIn(a), callsIn(b)];
  let shared = 0;
  for (const call of own) if (others.has(call)) shared++;
  // One call that differs can be passed in.
  return Math.min(1, (shared + 1) / Math.max(own.size, others.size));
}

const calls = new WeakMap<Piece, Set<number>>();

/** The hashes of the names that a piece calls. */
function callsIn(piece: Piece): Set<number> {
  if (calls.has(piece)) return calls.get(piece)!;
  const { tokens, base } = piece.file;
  const { hashes } = tokens.naming ?? tokens;
  const found = new Set<number>();
  for (let p = piece.start - base; p + 1 < piece.end - base; p++) {
    if (
      SPELLINGS[tokens.spellings[p + 1]] === '(' &&
      (tokens.marks[p] & KIND_BITS) === TokenKind.name &&
      tokens.matter[p] !== Matter.signature
    )
      found.add(hashes[p]);
  }
  calls.set(piece, found);
  return found;
}
