import type { Encoding } from '../lenses/encoding/encoding';

/**
 * Returns a 53-bit hash of a passage's symbols as they are spelled. Workspaces store these for their ignored
 * repeats, so the function must not change.
 */
export function fingerprinter({
  symbols,
  alphabet,
  options,
}: Encoding): (position: number, length: number, tandem: boolean) => number {
  const known = new Int32Array(alphabet.length);
  const seed = hashText(options.lens);
  return (position, length, tandem) => {
    let low = seed + Number(tandem);
    let high = length;
    for (let i = position; i < position + length; i++) {
      const hash = (known[symbols[i]] ||= hashText(alphabet[symbols[i]]));
      low = Math.imul(low ^ hash, 0x9e3779b1);
      low ^= low >>> 15;
      high = Math.imul(high + hash, 0x85ebca6b);
      high ^= high >>> 13;
    }
    return (high >>> 11) * 2 ** 32 + (low >>> 0);
  };
}

/** FNV-1a. */
function hashText(text: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash;
}
