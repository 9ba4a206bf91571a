import type { Lens } from '../../engine/encoding/lens';
import { looksLikeNotebook } from './detect';
import { isPageLanguage, regionsOfPage } from './formats/embedded';
import { readNotebook } from './formats/notebook';
import { grammarOf } from './languages/grammars';
import { Lexer } from './lexer/lexer';
import { RESTART } from './lexer/roles';
import { type Origin, TokenWriter } from './lexer/token-writer';
import { LIKENESS, MIN_LENGTHS, NOTEBOOK_HEAD } from './tuning';

/** A symbol is a token. White space and comments are ignored. */
export const code: Lens = {
  unit: 'token',
  joiner: ' ',
  local: false,
  restart: RESTART,
  isLocalIn: (text, { languageId = '' }) => !isPageLanguage(languageId) && !isNotebook(text, languageId),
  formatReach: (_, { languageId }) => (languageId === 'json' ? NOTEBOOK_HEAD : 0),
  likeness: LIKENESS,
  minLengths: MIN_LENGTHS,
  read(text, sink, { languageId = '', renamed = false }): void {
    const writer = new TokenWriter(sink, renamed);
    const lex = (part: string, language: string, origin: Origin): void => {
      const grammar = grammarOf(language);
      writer.enter(part, grammar, origin);
      new Lexer(part, grammar, writer).run();
    };
    if (isNotebook(text, languageId)) {
      const notebook = readNotebook(text);
      for (const cell of notebook.cells) {
        sink.boundary(cell.starts[0] ?? 0);
        lex(cell.text, notebook.languageId, cell);
      }
      return;
    }
    for (const { start, end, languageId: inner } of regionsOfPage(text, languageId) ?? [
      { start: 0, end: text.length, languageId },
    ])
      lex(text.slice(start, end), inner, start);
  },
};

function isNotebook(text: string, languageId: string): boolean {
  return languageId === 'json' && looksLikeNotebook(text);
}
