import { Flag } from '../analysis/analysed-file';
import { has, IN_DATA } from '../lexer/roles';
import type { CodeFile, Piece } from '../search/code-file';
import { CALL_LENGTH, DATA_WEIGHT, EDIT_WEIGHT, MIN_SAVED_SHARE, TEST_WEIGHT } from '../tuning';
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
    const share = Math.max(MIN_SAVED_SHARE, 1 - EDIT_WEIGHT * (1 - similarity));
    saving += Math.max(1, (reason ? piece.length : piece.logic) * share - CALL_LENGTH);
  }
  const isData = has(reference.file.tokens.marks[reference.start - reference.file.base], IN_DATA);
  return saving * (inTests ? TEST_WEIGHT : 1) * (isData ? DATA_WEIGHT : 1);
}
