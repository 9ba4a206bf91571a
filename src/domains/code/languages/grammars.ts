import { afterBlank, HASH_COMMENT, PROSE_QUOTES, SLASH_COMMENTS } from '../lexer/delimiters';
import { compile, type Grammar, type Language } from '../lexer/grammar';
import { C_FAMILY } from './c-family';
import { DATA } from './data';
import { COMMON } from './keywords';
import { OTHER_PROGRAMS } from './other-programs';

/** `#` starts a comment only as a word of its own, since `#include` and `#fff` are code. */
const UNKNOWN_LANGUAGE: Language = {
  delimiters: [...SLASH_COMMENTS, afterBlank({ ...HASH_COMMENT, tail: /(?!\S)/y }), ...PROSE_QUOTES],
  keywords: COMMON,
  imports: /import /y,
};

const BY_ID = new Map(
  Object.entries({ ...C_FAMILY, ...OTHER_PROGRAMS, ...DATA }).flatMap(([ids, language]) =>
    ids.split(' ').map((id) => [id, language] as const),
  ),
);

export const CODE_LANGUAGE_IDS: readonly string[] = [...BY_ID.keys()];

const grammars = new Map<Language, Grammar>();

export function grammarOf(languageId = ''): Grammar {
  const language = BY_ID.get(languageId) ?? UNKNOWN_LANGUAGE;
  let grammar = grammars.get(language);
  if (!grammar) grammars.set(language, (grammar = compile(language)));
  return grammar;
}
