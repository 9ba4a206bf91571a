import type { Lens } from '../lens';
import { judgeCode } from './judge';
import { grammarOf } from './languages';
import { Lexer } from './lexer';
import { TokenWriter } from './token-writer';

/** A symbol is a token. White space and comments are ignored. */
export const code: Lens = {
  unit: 'token',
  joiner: ' ',
  options: ['languageId', 'renamed'],
  local: false,
  likeness: { similarity: 0.7, seed: (count) => (count < 50_000 ? 6 : 8), penalty: 2, drop: 20, shortest: 0 },
  minLengths(symbolCount) {
    // In a large file, idioms recur so often that they would outrank the blocks that were pasted.
    const length = symbolCount < 10_000 ? 30 : symbolCount < 100_000 ? 40 : 50;
    return { repeat: length, tandem: length };
  },
  read(text, sink, { languageId, renamed = false }): void {
    const grammar = grammarOf(languageId);
    new Lexer(text, grammar, new TokenWriter(text, grammar, sink, renamed)).run();
  },
  judge: judgeCode,
};
