import type { Encoding, Judge } from '../../../engine/encoding/lens';
import { functionWords } from './function-words';

/** In a text of fewer words than this, repeats are too few to need sifting. */
const TINY_TEXT = 200;
/** A phrase of this many words does not recur by grammar alone, whatever they are. */
const LONG_PHRASE = 6;
const CONTENT_WORDS = 2;

/** Passes over phrases such as "out of the" and "of the ship", which recur because of the language and not the author. */
export function judgePhrases(encoding: Encoding, minLength: number): Judge {
  const { symbols } = encoding;
  if (symbols.length < TINY_TEXT) return (position, length) => ({ position, length });

  const isFunctionWord = functionWords(encoding);
  const needed = Math.min(CONTENT_WORDS, minLength);
  return (position, length) => {
    if (length >= LONG_PHRASE) return { position, length };
    let contentWords = length;
    for (let i = position; i < position + length; i++) contentWords -= isFunctionWord[symbols[i]];
    return contentWords >= needed ? { position, length } : undefined;
  };
}
