import type { Encoding } from '../../../engine/encoding/lens';
import { has, IN_DATA, IN_IMPORT, KIND_BITS, Role, TokenKind } from '../lexer/roles';
import { ENOUGH_ACTIONS, MIN_CONTENT_SHARE, MOSTLY_WORDS, TOKENS_PER_ACTION } from '../tuning';

type Tokens = Pick<Encoding, 'symbols' | 'marks'>;

/** Returns a test, in O(1), of whether tokens are more than imports, closing brackets or a table of constants. */
export function substanceTest(encoding: Tokens, roles: Uint16Array): (start: number, end: number) => boolean {
  const { words, literals, actions } = tally(encoding, roles);
  return (start, end) => {
    const length = end - start;
    const within = (counts: Int32Array): number => counts[end] - counts[start];
    if (within(words) + within(literals) < MIN_CONTENT_SHARE * length) return false;
    if (encoding.marks[start] & IN_DATA) return true;
    return (
      within(actions) >= Math.min(ENOUGH_ACTIONS, length / TOKENS_PER_ACTION) || within(words) > MOSTLY_WORDS * length
    );
  };
}

/** Prefix sums: how many words, literals and actions lie before each position, not counting imports. */
function tally({ symbols, marks }: Tokens, roles: Uint16Array): Record<'words' | 'literals' | 'actions', Int32Array> {
  const words = new Int32Array(marks.length + 1);
  const literals = new Int32Array(marks.length + 1);
  const actions = new Int32Array(marks.length + 1);
  let previousKind = 0;
  let previousRoles = 0;
  for (let p = 0; p < marks.length; p++) {
    const kind = marks[p] & IN_IMPORT ? 0 : marks[p] & KIND_BITS;
    const own = roles[symbols[p]];
    words[p + 1] = words[p] + (kind === TokenKind.name || kind === TokenKind.keyword ? 1 : 0);
    literals[p + 1] = literals[p] + (kind === TokenKind.literal ? 1 : 0);
    actions[p + 1] = actions[p] + (isAction(kind, own, previousKind, previousRoles) ? 1 : 0);
    previousKind = kind;
    previousRoles = own;
  }
  return { words, literals, actions };
}

/** Whether a token computes, calls, indexes, or is a variable that is assigned or put in a field. */
function isAction(kind: number, roles: number, previousKind: number, previousRoles: number): boolean {
  if (kind === TokenKind.keyword || kind === TokenKind.operator) return !has(roles, Role.inert);
  if (kind === TokenKind.name)
    return has(previousRoles, Role.equals) || (has(previousRoles, Role.colon) && has(roles, Role.lowerCase));
  // Compiled modules call an import as `(0, module.name)(…)`.
  return kind === TokenKind.open && (previousKind === TokenKind.name || has(previousRoles, Role.closeParenthesis));
}
