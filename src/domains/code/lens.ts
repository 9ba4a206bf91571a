import type { Lens } from '../../engine/encoding/lens';
import { looksLikeNotebook } from './detect';
import { isPageLanguage, regionsOfPage } from './formats/embedded';
import { readNotebook } from './formats/notebook';
import { grammarOf } from './languages/grammars';
import { Lexer } from './lexer/lexer';
import { RESTART } from './lexer/roles';
import { type Origin, TokenWriter } from './lexer/token-writer';
import { LIKENESS, MIN_LENGTHS } from './tuning';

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
    const writer = new TokenWriter(sink, renamed);
    const lex = (source: string, language: string, origin: Origin): void => {
      const grammar = grammarOf(language);
      writer.enter(source, grammar, origin);
      new Lexer(source, grammar, writer).run();
    };
    if (!part && isNotebook(text, languageId)) {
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
