import type { Encoding, Judge } from '../../../engine/encoding/lens';
import { LONG_PHRASE, MIN_CONTENT_WORDS, TINY_TEXT } from '../tuning';
import { functionWords } from './function-words';

/** Rejects phrases such as "out of the" and "of the ship", which recur because of the language and not the author. */
export function judgePhrases(encoding: Encoding, minLength: number): Judge {
  const { symbols } = encoding;
  if (symbols.length < TINY_TEXT) return (position, length) => ({ position, length });

  const isFunctionWord = functionWords(encoding);
  const needed = Math.min(MIN_CONTENT_WORDS, minLength);
  return (position, length) => {
    if (length >= LONG_PHRASE) return { position, length };
    let contentWords = length;
    for (let i = position; i < position + length; i++) contentWords -= isFunctionWord[symbols[i]];
    return contentWords >= needed ? { position, length } : undefined;
  };
}
