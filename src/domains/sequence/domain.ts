// DNA and protein sequences.

import type { Domain } from '../domain';
import { shareHeadline } from '../text/wording';
import { analyser } from './analyser';
import { beyondChance } from './chance';
import { looksLikeProtein, sequenceKindOf } from './detect';
import { ODDS_OF_EQUAL_BASES, ODDS_OF_EQUAL_RESIDUES } from './tuning';
import { describeSequence, type SequenceDetail } from './wording';

const SEQUENCE_FILE = { limitMB: 128, hasRecords: true, servesSearches: true };
const LANGUAGES = ['fasta', 'fastq', 'genbank', 'embl', 'clustal', 'stockholm'];

export const sequenceDomain: Domain<SequenceDetail, 'dna' | 'protein'> = {
  lenses: {
    dna: {
      ...SEQUENCE_FILE,
      options: ['bothStrands', 'ambiguity', 'circular'],
      menu: [
        { bothStrands: false, description: 'Bases, across line wraps' },
        { bothStrands: true, description: 'Bases, with reverse complements' },
        { bothStrands: true, circular: true, description: 'The same, and a match may cross the origin' },
      ],
    },
    protein: { ...SEQUENCE_FILE, options: ['ambiguity'], menu: [{ description: 'Residues, across line wraps' }] },
  },
  fileNames: {
    fasta: '.fasta .fa .fna .faa .ffn .frn .fas .mpfa',
    fastq: '.fastq .fq',
    genbank: '.gb .gbk .gbff .genbank',
    embl: '.embl',
    clustal: '.clustal .clw',
    stockholm: '.sto .stk .stockholm',
  },
  detect(languageId, sample) {
    const isNamed = LANGUAGES.includes(languageId);
    const lens = isNamed || languageId === 'plaintext' ? sequenceKindOf(sample) : undefined;
    if (lens) return { lens, evidence: 'signature' };
    if (!isNamed) return undefined;
    return { lens: languageId === 'fasta' && looksLikeProtein(sample) ? 'protein' : 'dna', evidence: 'signature' };
  },
  sections: {
    arrays: {
      title: 'CRISPR arrays',
      icon: 'kebab-horizontal',
      order: 40,
      leads: true,
      isInHeadline: true,
      yieldsToOthers: true,
    },
  },
  mainTitle: 'Families',
  describe: describeSequence,
  findingName: 'sequence repeat',
  headline: shareHeadline,
  whyEmpty: ({ lens, minLength }, symbols) =>
    minLength <= beyondChance(symbols, lens.lens === 'dna' ? ODDS_OF_EQUAL_BASES : ODDS_OF_EQUAL_RESIDUES).repeat
      ? 'Shorter ones are what chance gives at this size.'
      : undefined,
  analyser,
};
