// Where a pattern matches with gaps: first the ends of the matches, and then the start of each.

import { SEPARATOR } from '../encoding/encoding';
import type { Encoding } from '../encoding/lens';
import { accepts } from '../encoding/pattern';
import { similarityOf, type Stretch } from './aligner';

/**
 * With more edits allowed than this, a match has many possible ends, so only the local minima of the distance are
 * given.
 */
const EVERY_END = 8;

/** The work that is charged for a front, for each edit that it has reached. */
const WORK_PER_EDIT = 8;

/**
 * Calls `found` with each place where a match of at most `most` edits ends. It is Myers' bit-parallel algorithm: `plus`
 * and `minus` say where a column of the distance matrix rises and falls, 32 cells to a word.
 */
export function endsOfMatches(
  { symbols, alphabet }: Encoding,
  pattern: Int32Array,
  windows: Stretch[],
  most: number,
  spend: (steps: number) => void,
  found: (end: number) => void,
): void {
  const words = Math.ceil(pattern.length / 32);
  const masks = new Array<Int32Array | undefined>(alphabet.length);
  const none = new Int32Array(words);
  pattern.forEach((wanted, i) => {
    const accepted = wanted >= 0 ? [wanted] : [...alphabet.keys()].filter((symbol) => accepts(wanted, symbol));
    for (const symbol of accepted) (masks[symbol] ??= new Int32Array(words))[i >> 5] |= 1 << i;
  });
  const plus = new Int32Array(words);
  const minus = new Int32Array(words);
  const lastBit = (pattern.length - 1) & 31;

  for (const { start, end } of windows) {
    spend((end - start) * words);
    let distance = pattern.length;
    let hasRisen = true;
    const restart = (): void => {
      plus.fill(-1);
      minus.fill(0);
      distance = pattern.length;
    };
    restart();
    for (let position = start; position <= end; position++) {
      const before = distance;
      if (position === end || symbols[position] === SEPARATOR) restart();
      else {
        const mask = masks[symbols[position]] ?? none;
        let carry = 0;
        for (let word = 0; word < words; word++) {
          const rises = plus[word];
          const vertical = mask[word] | minus[word];
          const equal = mask[word] | (carry >>> 31);
          const horizontal = ((((equal & rises) + rises) | 0) ^ rises) | equal;
          const up = minus[word] | ~(horizontal | rises);
          const down = rises & horizontal;
          const top = word === words - 1 ? lastBit : 31;
          const upShifted = (up << 1) | Number(carry > 0);
          plus[word] = (down << 1) | (carry >>> 31) | ~(vertical | upShifted);
          minus[word] = upShifted & vertical;
          carry = ((up >>> top) & 1) - ((down >>> top) & 1);
        }
        distance += carry;
      }
      if (before <= most && (most <= EVERY_END || (!hasRisen && distance >= before))) found(position);
      if (distance !== before) hasRisen = distance > before;
    }
  }
}

/** The most similar match that ends at `end`, by wavefronts that go backwards from there. */
export function startOfMatch(
  symbols: ArrayLike<number>,
  pattern: Int32Array,
  end: number,
  most: number,
  spend: (steps: number) => void,
): { length: number; similarity: number } {
  const size = pattern.length;
  let room = 0;
  while (room < Math.min(end, size + most) && symbols[end - 1 - room] !== SEPARATOR) room++;
  const front = new Int32Array(2 * most + 3).fill(-size - most - 2);
  const centre = most + 1;
  front[centre] = -1;
  const best = { length: 0, similarity: 0 };
  for (let edits = 0; edits <= most && similarityOf(edits, size, size + edits) > best.similarity; edits++) {
    let below = front[centre - edits - 1];
    for (let diagonal = -edits; diagonal <= Math.min(edits, room); diagonal++) {
      const own = front[centre + diagonal];
      const limit = Math.min(size, room - diagonal);
      let i = Math.min(limit, Math.max(own + 1, below, front[centre + diagonal + 1] + 1));
      while (i < limit && accepts(pattern[size - 1 - i], symbols[end - 1 - i - diagonal])) i++;
      below = own;
      front[centre + diagonal] = i;
      const similarity = similarityOf(edits, size, size + diagonal);
      if (i === size && similarity >= best.similarity) Object.assign(best, { length: size + diagonal, similarity });
    }
    spend(WORK_PER_EDIT * edits + size);
  }
  return best;
}
