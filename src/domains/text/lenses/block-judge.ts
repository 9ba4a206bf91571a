import type { Encoding, Judge } from '../../../engine/encoding/lens';
import { ABOVE_CHANCE, COMMON_PATTERN, TOGETHER_SHARE } from '../tuning';

/**
 * A log interleaves its routine patterns at random, so many runs of them recur by chance. This judge rejects a block of
 * common patterns if two neighbours in it do not belong together.
 */
export function judgeBlocks(encoding: Encoding): Judge {
  const { rareBefore, seamsBefore } = tally(encoding);
  return (position, length) => {
    const end = position + length;
    const worthListing = rareBefore[end] > rareBefore[position] || seamsBefore[end - 1] === seamsBefore[position];
    return worthListing ? { position, length } : undefined;
  };
}

/** The number of lines before each position that are rare, and of those that do not belong with the next line. */
function tally({ symbols, alphabet }: Encoding): { rareBefore: Int32Array; seamsBefore: Int32Array } {
  const { length } = symbols;
  const counts = new Int32Array(alphabet.length);
  for (let position = 0; position < length; position++) counts[symbols[position]]++;

  const rarerAt = (position: number): number => Math.min(counts[symbols[position]], counts[symbols[position + 1]]);
  const byChanceAt = (position: number): number => (counts[symbols[position]] * counts[symbols[position + 1]]) / length;
  const pairAt = (position: number): number => symbols[position] * alphabet.length + symbols[position + 1];
  const pairs = new Map<number, number>();
  for (let position = 0; position + 1 < length; position++) {
    if (rarerAt(position) >= COMMON_PATTERN) pairs.set(pairAt(position), (pairs.get(pairAt(position)) ?? 0) + 1);
  }

  const rareBefore = new Int32Array(length + 1);
  const seamsBefore = new Int32Array(length + 1);
  for (let position = 0; position < length; position++) {
    const together = position + 1 < length ? pairs.get(pairAt(position)) : undefined;
    const isSeam =
      together !== undefined &&
      together < Math.min(TOGETHER_SHARE * rarerAt(position), ABOVE_CHANCE * byChanceAt(position));
    rareBefore[position + 1] = rareBefore[position] + Number(counts[symbols[position]] < COMMON_PATTERN);
    seamsBefore[position + 1] = seamsBefore[position] + Number(isSeam);
  }
  return { rareBefore, seamsBefore };
}
