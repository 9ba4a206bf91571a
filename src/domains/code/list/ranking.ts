import { Flag } from '../analysis/analysed-file';
import { KIND_BITS, TokenKind } from '../lexer/roles';
import { SPELLINGS } from '../lexer/spellings';
import type { CodeFile, Piece } from '../search/code-file';
import { Matter } from '../structure/units';
import { CALL_LENGTH, CALLS_EXPONENT, EDIT_WEIGHT, KIND_WEIGHTS, MIN_SAVED_SHARE, TEST_WEIGHT } from '../tuning';
import type { CodeDetail } from '../wording';
import type { Clone } from './families';

const TEST_FILE =
  /(^|\/)(tests?|specs?|__tests__|testing|testdata|fixtures|e2e|benches)\/|(^|\/)(test_|conftest\.)|[._-](tests?|spec|stories)\.\w+$|[a-z](Tests?|Spec|IT)\.\w+$/;

const testFiles = new WeakMap<CodeFile, { name: string; isTest: boolean }>();

export function isInTest({ file, first }: Piece): boolean {
  let known = testFiles.get(file);
  if (known?.name !== file.name) testFiles.set(file, (known = { name: file.name, isTest: TEST_FILE.test(file.name) }));
  return known.isTest || file.is(first, Flag.inTest);
}

/** What merging the copies would save, in tokens, weighted by how much that matters. */
export function scoreOf([{ piece: reference }, ...others]: Clone, { reason, inTests }: CodeDetail): number {
  let saving = 0;
  for (const { piece, similarity } of others) {
    // Each edit makes merging both harder and less rewarding.
    const share = Math.max(MIN_SAVED_SHARE, Math.max(0, 1 - EDIT_WEIGHT * (1 - similarity)) ** 2);
    const fit =
      similarity === 1 || reason ? 1 : Math.max(MIN_SAVED_SHARE, shareOfSameCalls(reference, piece) ** CALLS_EXPONENT);
    const isNear = piece.file === reference.file && piece.file.shareFunction(piece.start, reference.start);
    saving +=
      Math.max(1, (reason ? piece.length : piece.logic) * share - CALL_LENGTH[isNear ? 'local' : 'usual']) * fit;
  }
  return saving * Math.min(inTests ? TEST_WEIGHT : 1, KIND_WEIGHTS[reference.file.analysis.kind]);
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
