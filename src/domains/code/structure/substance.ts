import type { Encoding } from '../../../engine/encoding/lens';
import { has, IN_DATA, IN_IMPORT, KIND_BITS, Role, TokenKind } from '../lexer/roles';
import { ENOUGH_ACTIONS, MIN_CONTENT_SHARE, MOSTLY_WORDS, TOKENS_PER_ACTION } from '../tuning';

/** `symbols` are indices into the `roles` that come with them. */
type Tokens = Pick<Encoding, 'symbols' | 'marks'>;

/** How many tokens of each sort a stretch has, not counting imports. */
type Tally = Record<'words' | 'literals' | 'actions', number>;

/** Whether tokens are more than imports, closing brackets or a table of constants. */
export function hasSubstance(tokens: Tokens, roles: Uint16Array): boolean {
  const tally = { words: 0, literals: 0, actions: 0 };
  for (let p = 0; p < tokens.marks.length; p++) count(tally, tokens, roles, p);
  return isSubstantial(tally, tokens.marks.length, tokens.marks[0]);
}

/** Returns the test of `hasSubstance` for any stretch of the tokens, in O(1). */
export function substanceTest(tokens: Tokens, roles: Uint16Array): (start: number, end: number) => boolean {
  const { marks } = tokens;
  const [words, literals, actions] = [0, 1, 2].map(() => new Int32Array(marks.length + 1));
  const tally = { words: 0, literals: 0, actions: 0 };
  for (let p = 0; p < marks.length; p++) {
    count(tally, tokens, roles, p);
    words[p + 1] = tally.words;
    literals[p + 1] = tally.literals;
    actions[p + 1] = tally.actions;
  }
  return (start, end) => {
    const within = (sums: Int32Array): number => sums[end] - sums[start];
    return isSubstantial(
      { words: within(words), literals: within(literals), actions: within(actions) },
      end - start,
      marks[start],
    );
  };
}

function isSubstantial({ words, literals, actions }: Tally, length: number, firstMark: number): boolean {
  if (words + literals < MIN_CONTENT_SHARE * length) return false;
  return (
    has(firstMark, IN_DATA) ||
    actions >= Math.min(ENOUGH_ACTIONS, length / TOKENS_PER_ACTION) ||
    words > MOSTLY_WORDS * length
  );
}

function count(tally: Tally, { symbols, marks }: Tokens, roles: Uint16Array, p: number): void {
  const kind = kindOf(marks[p]);
  if (kind === TokenKind.name || kind === TokenKind.keyword) tally.words++;
  if (kind === TokenKind.literal) tally.literals++;
  if (isAction(kind, roles[symbols[p]], p > 0 ? kindOf(marks[p - 1]) : 0, p > 0 ? roles[symbols[p - 1]] : 0))
    tally.actions++;
}

function kindOf(mark: number): number {
  return has(mark, IN_IMPORT) ? 0 : mark & KIND_BITS;
}

/** Whether a token computes, calls, indexes, or is a variable that is assigned or put in a field. */
function isAction(kind: number, roles: number, previousKind: number, previousRoles: number): boolean {
  if (kind === TokenKind.keyword || kind === TokenKind.operator) return !has(roles, Role.inert);
  if (kind === TokenKind.name)
    return has(previousRoles, Role.equals) || (has(previousRoles, Role.colon) && has(roles, Role.lowerCase));
  // Compiled modules call an import as `(0, module.name)(…)`.
  return kind === TokenKind.open && (previousKind === TokenKind.name || has(previousRoles, Role.closeParenthesis));
}
