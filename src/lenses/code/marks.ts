/** The mark of a token is its kind and the flags below. It is all that the judge knows of the language. */
export const TokenKind = { name: 1, keyword: 2, literal: 3, operator: 4, open: 5, close: 6 } as const;
export type TokenKind = (typeof TokenKind)[keyof typeof TokenKind];

export const KIND_BITS = 0b111;
export const FIRST_ON_LINE = 1 << 3;
export const IN_IMPORT = 1 << 4;
/** The token belongs to a language of data or markup, where a table of constants is the content. */
export const IN_DATA = 1 << 5;

export function has(flags: number, flag: number): boolean {
  return (flags & flag) !== 0;
}
