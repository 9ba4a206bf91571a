import type { Lens } from '../../engine/encoding/lens';
import { beyondChance, ODDS_OF_EQUAL_BASES, ODDS_OF_EQUAL_RESIDUES } from './chance';
import { formatReach, isBareFasta, isOutsideHeader, letterTable, readSequences } from './letters';
import { complementOf, withReverseStrand } from './reverse-strand';

const BASES = letterTable('ACGTU', 'ACGTT');

/** What the two lenses share: both read the letters of a sequence file's records. */
const BY_LETTER = { joiner: '', local: true, cutsAt: isOutsideHeader, isLocalIn: isBareFasta, formatReach };

/** The IUPAC codes for a choice of bases. */
const IUPAC: Record<string, string> = {
  R: 'AG',
  Y: 'CT',
  S: 'CG',
  W: 'AT',
  K: 'GT',
  M: 'AC',
  B: 'CGT',
  D: 'AGT',
  H: 'ACT',
  V: 'ACG',
  N: 'ACGT',
};

/** A symbol is a base. The second strand is added once every document has been read. */
export const dna: Lens = {
  ...BY_LETTER,
  unit: 'base',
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
  finish: (encoding) => (encoding.options.bothStrands ? withReverseStrand(encoding) : encoding),
  complementOf,
  wildcards: IUPAC,
};

/** Every letter but X, which stands for any residue. */
const RESIDUES = letterTable('ABCDEFGHIJKLMNOPQRSTUVWYZ');

/** A symbol is the residue of an amino acid. */
export const protein: Lens = {
  ...BY_LETTER,
  unit: 'residue',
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
