// What the code domain offers to the others.

import type { Span } from '../../engine/results';
import { CODE_LANGUAGE_IDS } from './languages/grammars';
import { lexFile } from './lexer/lex';
import { FIRST_ON_LINE } from './lexer/roles';
import type { TokenSink } from './lexer/tokens';

/** What may stand between the start of a line and a docstring: a prefix, or Elixir's attribute. */
const BEFORE_DOCSTRING = /(?:^|\s)(?:[rRuU]|@\w*doc )$/;

export function isCodeLanguage(languageId: string): boolean {
  return CODE_LANGUAGE_IDS.includes(languageId);
}

/** The comments and docstrings of a source file in order, with their marks. */
export function commentsIn(text: string, languageId: string): Span[] {
  const found: Span[] = [];
  const sink: TokenSink = {
    token(_hash, _spelling, mark, start, end) {
      if (!text.startsWith('"""', start) && !text.startsWith("'''", start)) return;
      if (mark & FIRST_ON_LINE || BEFORE_DOCSTRING.test(text.slice(Math.max(0, start - 12), start)))
        found.push({ start, end });
    },
    boundary() {},
    comment: (start, end) => found.push({ start, end }),
  };
  lexFile(text, languageId, sink, false);
  return found;
}
