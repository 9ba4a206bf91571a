import type { Encoding, Judge } from '../../../engine/encoding/lens';

/** A message that is met this often has shown which neighbours it keeps. */
const COMMON = 5;
/** Two messages belong together if this share of the rarer one's lines stand next to the other. */
const TOGETHER = 0.5;
/** They also do if they meet this many times as often as in a shuffled log, like frames that stack traces share. */
const ABOVE_CHANCE = 5;

/**
 * A log interleaves its routine messages at random, so many runs of them recur by chance. This
 * passes over a block of common messages if two neighbours in it do not belong together.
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
    if (rarerAt(position) >= COMMON) pairs.set(pairAt(position), (pairs.get(pairAt(position)) ?? 0) + 1);
  }

  const rareBefore = new Int32Array(length + 1);
  const seamsBefore = new Int32Array(length + 1);
  for (let position = 0; position < length; position++) {
    const together = position + 1 < length ? pairs.get(pairAt(position)) : undefined;
    const isSeam =
      together !== undefined && together < Math.min(TOGETHER * rarerAt(position), ABOVE_CHANCE * byChanceAt(position));
    rareBefore[position + 1] = rareBefore[position] + Number(counts[symbols[position]] < COMMON);
    seamsBefore[position + 1] = seamsBefore[position] + Number(isSeam);
  }
  return { rareBefore, seamsBefore };
}
