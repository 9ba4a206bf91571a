import type { Sliceable } from '../../text/mirror';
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
  const format = texts.length === 1 && !languageIds ? lens.formatOf?.(texts[0], options) : undefined;
  return finished({ ...writer.finish(lens, options), format });
}

/** Reads the stretch from `start` to `end` of a text that has the format of `whole`. Its offsets count from `start`. */
export function encodePart({ lens, options, format }: Encoding, text: Sliceable, start: number, end: number): Encoding {
  const writer = new SymbolWriter(lens.joiner === '' ? end - start : 0);
  writer.startDocument(end - start);
  lens.read(text.slice(start, end), writer, options, { offset: start, format });
  return finished(writer.finish(lens, options));
}

function finished(encoding: Encoding): Encoding {
  return encoding.lens.finish?.(encoding) ?? encoding;
}
