import { type Lens } from '../../engine/encoding/lens';
import { formatReach, isOutsideHeader, isPlainFasta, letterTable, readSequences } from './letters';

const BASES = letterTable('ACGTU', 'ACGTT');
/** Below four, because no genome uses the bases evenly. */
const ODDS_OF_EQUAL_BASES = 3.8;

/** A symbol is a base. The second strand is added by `encode`, once every document has been read. */
export const dna: Lens = {
  unit: 'base',
  joiner: '',
  options: ['bothStrands', 'ambiguity', 'circular'],
  local: true,
  cutsAt: isOutsideHeader,
  isLocalIn: isPlainFasta,
  formatReach,
  sequence: true,
  minLengths: (symbolCount) => beyondChance(symbolCount, ODDS_OF_EQUAL_BASES),
  likeness: {
    similarity: 0.85,
    seed: (count) => Math.max(8, beyondChance(count, ODDS_OF_EQUAL_BASES).repeat - 9),
    penalty: 4,
    drop: 80,
    longDrop: 800,
    shortest: 0,
    chancePenalty: 5,
  },
  read: (text, sink) => readSequences(text, sink, BASES),
};

/** Every letter but X, which stands for any residue. */
const RESIDUES = letterTable('ABCDEFGHIJKLMNOPQRSTUVWYZ');
/** Below twenty, because some amino acids are far more common than others. */
const ODDS_OF_EQUAL_RESIDUES = 16;

/** A symbol is the residue of an amino acid. */
export const protein: Lens = {
  unit: 'residue',
  joiner: '',
  options: [],
  local: true,
  cutsAt: isOutsideHeader,
  isLocalIn: isPlainFasta,
  formatReach,
  sequence: true,
  minLengths: (symbolCount) => beyondChance(symbolCount, ODDS_OF_EQUAL_RESIDUES),
  likeness: {
    similarity: 0.7,
    seed: (count) => Math.max(3, beyondChance(count, ODDS_OF_EQUAL_RESIDUES).repeat - 4),
    penalty: 2,
    drop: 20,
    shortest: 0,
    chancePenalty: 2.5,
  },
  read: (text, sink) => readSequences(text, sink, RESIDUES),
};

/** How many repeats of the default length a random sequence is expected to hold, at most. */
const BY_CHANCE = 0.05;
/** That of a microsatellite. Tandems of longer units seldom arise by chance. */
const LONGEST_SHORT_UNIT = 6;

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
