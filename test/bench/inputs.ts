// Every input is ASCII with LF line breaks. A symbol is then a byte, and a native peer sorts the very same text.

import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { findOnPath } from '../../scripts/lib/programs.mjs';
import { Missing } from './missing';

const GENOME_FOLDER = '/usr/share/doc/ragout/examples';

/** Strains of one species share long stretches, which makes these harder to sort than random bases. */
const GENOMES = [
  ['E.Coli', 'MG1655-K12'],
  ['V.Cholerae', 'O395'],
  ['S.Aureus', 'COL'],
  ['H.Pylori', 'G27'],
  ['E.Coli', 'DH1'],
  ['V.Cholerae', 'H1'],
  ['S.Aureus', 'N315'],
  ['H.Pylori', 'ELS37'],
  ['V.Cholerae', 'O1_biovar'],
  ['S.Aureus', 'RF122'],
];

export const bible = input('Bible', () => {
  const program = findOnPath('bible');
  if (!program) throw new Missing('the King James Bible', 'apt-get install bible-kjv');
  return execFileSync(program, ['-f', 'gen1:1-rev22:21'], { encoding: 'utf8', maxBuffer: Infinity });
});

export const eColiFasta = input('E. coli K-12', () => fasta(GENOMES[0]));

export const eColi = input(eColiFasta.name, () => bases(GENOMES[0]));

/** The start of ten bacterial genomes, joined. There are 33 MB in all. */
export const dna = (megabytes) =>
  input(`${megabytes} MB of DNA`, () =>
    GENOMES.map(bases)
      .join('')
      .slice(0, megabytes * 1e6),
  );

export const typescript = input('typescript.js', () =>
  readFileSync('node_modules/typescript/lib/typescript.js', 'utf8'),
);

export function asAscii(text) {
  return text.replace(/\r\n?/g, '\n').replace(/\P{ASCII}/gu, '?');
}

function input(name, readText) {
  return { name, read: () => Buffer.from(asAscii(readText())) };
}

function fasta([species, strain]) {
  const file = `${GENOME_FOLDER}/${species}/references/${strain}.fasta.gz`;
  if (!existsSync(file)) throw new Missing('the genomes', 'apt-get install ragout-examples');
  return gunzipSync(readFileSync(file)).toString();
}

function bases(genome) {
  return fasta(genome).replace(/^>.*|\s/gm, '');
}
