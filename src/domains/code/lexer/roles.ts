import { firstWhere } from '../../../arrays/binary-search';
import { FIRST_SYMBOL } from '../../../engine/encoding/encoding';

/** What a token's spelling says about its part in a statement, as bit flags. */
export const Role = {
  /** A keyword that continues or closes an earlier statement, such as `else` or `end`. */
  sequel: 1 << 0,
  /** A keyword that a body must follow, such as `do`. */
  head: 1 << 1,
  /** An operator that can start a statement. */
  prefix: 1 << 2,
  /** An operator that can end a statement. */
  suffix: 1 << 3,
  /** A keyword or operator that tables of constants are written with. Any other counts as an action. */
  inert: 1 << 4,
  openBrace: 1 << 5,
  closeBrace: 1 << 6,
  closeParenthesis: 1 << 7,
  semicolon: 1 << 8,
  comma: 1 << 9,
  colon: 1 << 10,
  equals: 1 << 11,
  decorator: 1 << 12,
  /** The token starts with a lower-case letter, as variables do by convention, and constants and types do not. */
  lowerCase: 1 << 13,
} as const;

const BY_ROLE: Record<Exclude<keyof typeof Role, 'lowerCase'>, string> = {
  sequel: 'else elif elsif elseif catch except finally rescue ensure end fi done esac from as',
  head: 'else do then try begin',
  prefix: '@ # * ++ -- ! < - ~ ...',
  suffix: '; , ++ -- > >> ! ? ...',
  inert: `, ; : = . :: - => # \\ | true false null nil undefined None True False NULL void case const let var val static
    final public private readonly export define int`,
  openBrace: '{',
  closeBrace: '}',
  closeParenthesis: ')',
  semicolon: ';',
  comma: ',',
  colon: ':',
  equals: '=',
  decorator: '@',
};

/** The roles of each symbol of a sorted alphabet, so that a pass over the tokens compares no strings. */
export function rolesOf(alphabet: readonly string[]): Uint16Array {
  const firstFrom = (key: string): number => firstWhere(FIRST_SYMBOL, alphabet.length, (i) => alphabet[i] >= key);
  // `{` follows `z`.
  const roles = new Uint16Array(alphabet.length).fill(Role.lowerCase, firstFrom('a'), firstFrom('{'));
  for (const [name, spellings] of Object.entries(BY_ROLE)) {
    for (const key of spellings.split(/\s+/)) {
      const symbol = firstFrom(key);
      if (alphabet[symbol] === key) roles[symbol] |= Role[name as keyof typeof Role];
    }
  }
  return roles;
}

/** A token's mark is its kind plus the flags below. Marks are all that the later passes know of its language. */
export const TokenKind = { name: 1, keyword: 2, literal: 3, operator: 4, open: 5, close: 6 } as const;
export type TokenKind = (typeof TokenKind)[keyof typeof TokenKind];

export const KIND_BITS = 0b111;
export const FIRST_ON_LINE = 1 << 3;
export const IN_IMPORT = 1 << 4;
/** The token belongs to a language of data or markup, where a table of constants is the content. */
export const IN_DATA = 1 << 5;
/** A new lexer could start at the token, and no token before it depends on the text after it. */
export const RESTART = 1 << 6;

export function has(flags: number, flag: number): boolean {
  return (flags & flag) !== 0;
}

/** Every spelling that has a role. */
export const ROLE_SPELLINGS = Object.values(BY_ROLE).flatMap((list) => list.split(/\s+/));
