import type { Lens } from '../../engine/encoding/lens';
import { isPageLanguage } from './formats/embedded';
import { isNotebook, lexFile } from './lexer/lex';
import { KIND_BITS, RESTART, TokenKind } from './lexer/roles';
import type { TokenSink } from './lexer/tokens';
import { LIKENESS, MIN_LENGTHS } from './tuning';

/** The key of every identifier under `renamed`. No keyword is spelled so. */
export const ANY_NAME = 'ID';

/** A symbol is a token. White space and comments are ignored. */
export const code: Lens = {
  unit: 'token',
  joiner: ' ',
  local: false,
  restart: RESTART,
  formatOf: (text, { languageId = '' }) =>
    isPageLanguage(languageId) || isNotebook(text, languageId) ? undefined : { name: languageId },
  likeness: LIKENESS,
  minLengths: MIN_LENGTHS,
  read(text, sink, { languageId = '', renamed = false }, part): void {
    const tokens: TokenSink = {
      token: (_hash, _spelling, mark, start, end, source) =>
        sink.token(renamed && (mark & KIND_BITS) === TokenKind.name ? ANY_NAME : source.keyOf(), start, end, mark),
      boundary: (offset) => sink.boundary(offset),
    };
    lexFile(text, languageId, tokens, !part);
  },
};
