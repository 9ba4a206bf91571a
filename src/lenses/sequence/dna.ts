import { beyondChance } from './chance';
import { letterTable, readFasta } from './fasta';
import type { Lens } from '../lens';

const BASES = letterTable('ACGTU', 'ACGTT');
/** Below four, because no genome uses the bases evenly. */
const ODDS_OF_A_MATCH = 3.8;

/** A symbol is a base. The second strand is added by `encode`, once every document has been read. */
export const dna: Lens = {
  unit: 'base',
  joiner: '',
  options: ['bothStrands'],
  local: true,
  sequence: true,
  minLengths: (symbolCount) => beyondChance(symbolCount, ODDS_OF_A_MATCH),
  read: (text, sink) => readFasta(text, sink, BASES),
};
