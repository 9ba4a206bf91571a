// How long a repeat must be before chance is no explanation for it.

/** Below four, because no genome uses the bases evenly. */
export const ODDS_OF_EQUAL_BASES = 3.8;
/** Below twenty, because some amino acids are far more common than others. */
export const ODDS_OF_EQUAL_RESIDUES = 16;

/** How many repeats of the default length a random sequence is expected to hold, at most. */
const BY_CHANCE = 0.05;
/** That of a microsatellite. Tandems of longer units seldom arise by chance. */
export const LONGEST_SHORT_UNIT = 6;

/**
 * The shortest lengths that a random sequence of `symbolCount` symbols is unlikely to reach, if two of its
 * symbols are equal once in `odds`. A repeat may start at any pair of places, but a tandem only at any one.
 */
export function beyondChance(symbolCount: number, odds: number): { repeat: number; tandem: number } {
  const lengthFor = (tries: number): number => Math.ceil(Math.log(Math.max(1, tries) / BY_CHANCE) / Math.log(odds));
  // The first unit of a tandem has nothing to match.
  const matched = lengthFor(symbolCount);
  return { repeat: lengthFor(symbolCount ** 2 / 2), tandem: matched + Math.min(matched, LONGEST_SHORT_UNIT) };
}
