import type { Encoding, Lens } from './lens';
import type { LensOptions } from './options';
import { SymbolWriter } from './symbol-writer';

/** Reads the texts through a lens, in O(n). `languageIds` gives each text a language of its own. */
export function encode(
  lens: Lens,
  texts: readonly string[],
  options: LensOptions,
  languageIds?: readonly string[],
): Encoding {
  const size = texts.reduce((sum, text) => sum + text.length, Math.max(0, texts.length - 1));
  const writer = new SymbolWriter(lens.joiner === '' ? size : size >> 3);
  texts.forEach((text, document) => {
    writer.startDocument(text.length);
    lens.read(text, writer, languageIds ? { ...options, languageId: languageIds[document] } : options);
  });
  const encoding = writer.finish(lens, options);
  return lens.finish?.(encoding) ?? encoding;
}
