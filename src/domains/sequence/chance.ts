// How long a repeat must be before it is unlikely to have arisen by chance.

import { EXPECTED_BY_CHANCE, LONGEST_SHORT_UNIT } from './tuning';

/**
 * The shortest lengths that a random sequence of `symbolCount` symbols is unlikely to reach, if two of its
 * symbols are equal once in `odds`. A repeat may start at any pair of places, but a tandem only at any one.
 */
export function beyondChance(symbolCount: number, odds: number): { repeat: number; tandem: number } {
  const lengthFor = (tries: number): number =>
    Math.ceil(Math.log(Math.max(1, tries) / EXPECTED_BY_CHANCE) / Math.log(odds));
  // The first unit of a tandem has nothing to match.
  const matched = lengthFor(symbolCount);
  return { repeat: lengthFor(symbolCount ** 2 / 2), tandem: matched + Math.min(matched, LONGEST_SHORT_UNIT) };
}
