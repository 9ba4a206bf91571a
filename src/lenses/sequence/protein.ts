import { beyondChance } from './chance';
import { letterTable, readFasta } from './fasta';
import type { Lens } from '../lens';

/** Every letter but X, which stands for any residue. */
const RESIDUES = letterTable('ABCDEFGHIJKLMNOPQRSTUVWYZ');
/** Below twenty, because some amino acids are far more common than others. */
const ODDS_OF_A_MATCH = 16;

/** A symbol is the residue of an amino acid. */
export const protein: Lens = {
  unit: 'residue',
  joiner: '',
  options: [],
  local: true,
  sequence: true,
  minLengths: (symbolCount) => beyondChance(symbolCount, ODDS_OF_A_MATCH),
  read: (text, sink) => readFasta(text, sink, RESIDUES),
};
