import { looksLikeNotebook } from '../detect';
import { regionsOfPage } from '../formats/embedded';
import { readNotebook } from '../formats/notebook';
import { grammarOf } from '../languages/grammars';
import { Lexer } from './lexer';
import { type Origin, TokenWriter } from './token-writer';
import type { TokenSink } from './tokens';

export function isNotebook(text: string, languageId: string): boolean {
  return languageId === 'json' && looksLikeNotebook(text);
}

/** Gives the sink a file's tokens: those of a notebook's code cells, or of each language in a page. */
export function lexFile(text: string, languageId: string, sink: TokenSink, mayBeNotebook = true): void {
  const writer = new TokenWriter(sink);
  const lex = (source: string, language: string, origin: Origin): void => {
    const grammar = grammarOf(language);
    writer.enter(source, grammar, origin);
    new Lexer(source, grammar, writer).run();
  };
  if (mayBeNotebook && isNotebook(text, languageId)) {
    const notebook = readNotebook(text);
    for (const cell of notebook.cells) {
      sink.boundary(cell.starts[0] ?? 0);
      lex(cell.text, notebook.languageId, cell);
    }
    return;
  }
  const regions = regionsOfPage(text, languageId) ?? [{ start: 0, end: text.length, languageId }];
  for (const { start, end, languageId: inner } of regions) lex(text.slice(start, end), inner, start);
}
