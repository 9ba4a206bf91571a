import type { Lens } from '../../engine/encoding/lens';
import { beyondChance } from './chance';
import { formatOfParts, isOutsideHeader, type Letters, lettersReadAs, readSequences } from './letters';
import { complementOf, withReverseStrand } from './reverse-strand';
import {
  DNA_LIKENESS,
  DNA_SEED,
  ODDS_OF_EQUAL_BASES,
  ODDS_OF_EQUAL_RESIDUES,
  PROTEIN_LIKENESS,
  PROTEIN_SEED,
} from './tuning';

const BASES = lettersReadAs('ACGTU', 'ACGTT');

/** What the two lenses share: both read the letters of a file's records, of which two are equal once in `odds`. */
function lensOfLetters(letters: Letters, odds: number): Omit<Lens, 'unit' | 'likeness'> {
  return {
    joiner: '',
    local: true,
    cutsAt: (text, offset) => isOutsideHeader(String(text), offset),
    formatOf: formatOfParts,
    minLengths: (symbolCount) => beyondChance(symbolCount, odds),
    read: (text, sink, _, part) => readSequences(text, sink, letters, !!part),
  };
}

/** The IUPAC ambiguity codes, and the bases that each stands for. */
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
  unit: 'base',
  ...lensOfLetters(BASES, ODDS_OF_EQUAL_BASES),
  likeness: { ...DNA_LIKENESS, seed: seedLength(ODDS_OF_EQUAL_BASES, DNA_SEED) },
  finish: (encoding) => (encoding.options.bothStrands ? withReverseStrand(encoding) : encoding),
  complementOf,
  wildcards: IUPAC,
};

/** Every letter but X, which stands for any residue. */
const RESIDUES = 'ABCDEFGHIJKLMNOPQRSTUVWYZ';

/** A symbol is the residue of an amino acid. */
export const protein: Lens = {
  unit: 'residue',
  ...lensOfLetters(lettersReadAs(RESIDUES), ODDS_OF_EQUAL_RESIDUES),
  likeness: { ...PROTEIN_LIKENESS, seed: seedLength(ODDS_OF_EQUAL_RESIDUES, PROTEIN_SEED) },
  wildcards: { X: RESIDUES },
};

function seedLength(odds: number, { shortest, belowMinimum }: typeof DNA_SEED): (symbolCount: number) => number {
  return (symbolCount) => Math.max(shortest, beyondChance(symbolCount, odds).repeat - belowMinimum);
}
