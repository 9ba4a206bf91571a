import { type LensOptions } from '../../domains/reading';
import { canonical, LENSES } from '../../domains/registry';
import { withReverseStrand } from '../../domains/sequence/reverse-strand';
import type { Encoding } from './encoding';
import { SymbolWriter } from './symbol-writer';

/** Reads the texts through a lens, in O(n). `languageIds` gives each text a language of its own. */
export function encode(texts: readonly string[], options: LensOptions, languageIds?: readonly string[]): Encoding {
  const lens = LENSES[options.lens];
  const size = texts.reduce((sum, text) => sum + text.length, Math.max(0, texts.length - 1));
  const writer = new SymbolWriter(lens.joiner === '' ? size : size >> 3);
  texts.forEach((text, document) => {
    writer.startDocument(text.length);
    lens.read(text, writer, languageIds ? { ...options, languageId: languageIds[document] } : options);
  });
  const encoding = writer.finish(canonical(options), lens.merged?.bind(lens));
  return encoding.options.bothStrands ? withReverseStrand(encoding) : encoding;
}
