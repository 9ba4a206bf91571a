import { encodeTexts } from '../../src/domains/reading';
import { positionAt } from '../../src/engine/encoding/offset-map';
import { knownLanguage } from '../../src/workspace/languages';

/**
 * The clones that our copies do not cover. A clone is a pair of copies, and is covered if at least half the tokens of
 * each lie in a copy of ours. A copy is `{ name, start, end }`, and `texts` maps each name to its text.
 */
export function uncoveredClones(texts, clones, ourCopies) {
  const files = new Map(Array.from(texts, ([name, text]) => [name, tokenFlags(name, text)]));
  const flagsOf = ({ name, start, end }) => files.get(name)(start, end);
  for (const copy of ourCopies) flagsOf(copy).fill(1);
  const isCovered = (flags) => 2 * flags.reduce((sum, flag) => sum + flag, 0) >= flags.length;
  return clones.filter((pair) => !pair.map(flagsOf).every(isCovered));
}

/** Keeps a flag for each token of a file, and returns a way to view those between two offsets. */
function tokenFlags(name, text) {
  const { symbols, offsets } = encodeTexts([text], { lens: 'code', languageId: knownLanguage(name, text) });
  const flags = new Uint8Array(symbols.length);
  return (start, end) =>
    flags.subarray(positionAt(offsets, flags.length, start), positionAt(offsets, flags.length, end));
}
