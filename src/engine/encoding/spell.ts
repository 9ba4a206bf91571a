import { truncate } from '../../display/user-text';
import { SEPARATOR, UNKNOWN } from './encoding';
import type { Encoding } from './lens';

/**
 * Writes out `count` symbols from `position`, or as many as lie before the next separator.
 * It stops after `width` characters, and `complete` says whether that was enough.
 */
export function spell(
  encoding: Encoding,
  position: number,
  count: number,
  width: number,
): { text: string; complete: boolean } {
  const { symbols, alphabet, lens } = encoding;
  const { joiner } = lens;
  const end = Math.min(position + count, symbols.length);
  let text = '';
  for (let i = Math.max(0, position); i < end && symbols[i] !== SEPARATOR; i++) {
    text += (i > position ? joiner : '') + (symbols[i] === UNKNOWN ? '?' : alphabet[symbols[i]].slice(0, width + 1));
    if (text.length > width) return { text: truncate(text, width), complete: false };
  }
  return { text, complete: true };
}
