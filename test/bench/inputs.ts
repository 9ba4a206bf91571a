// Every input is ASCII with LF line breaks. A symbol is then a byte, and a native peer sorts the very same text.

import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { findOnPath } from '../../scripts/lib/programs.mjs';
import { Missing } from './missing';

const E_COLI_FASTA = '/usr/share/doc/ragout/examples/E.Coli/references/MG1655-K12.fasta.gz';

export const bible = input('Bible', () => {
  const program = findOnPath('bible');
  if (!program) throw new Missing('the King James Bible', 'apt-get install bible-kjv');
  return execFileSync(program, ['-f', 'gen1:1-rev22:21'], { encoding: 'utf8', maxBuffer: Infinity });
});

export const eColi = input('E. coli K-12', () => {
  if (!existsSync(E_COLI_FASTA)) throw new Missing('the genome', 'apt-get install ragout-examples');
  return gunzipSync(readFileSync(E_COLI_FASTA))
    .toString()
    .replace(/^>.*|\s/gm, '');
});

export const typescript = input('typescript.js', () =>
  readFileSync('node_modules/typescript/lib/typescript.js', 'utf8'),
);

function input(name, readText) {
  const read = () =>
    Buffer.from(
      readText()
        .replace(/\r\n?/g, '\n')
        .replace(/\P{ASCII}/gu, '?'),
    );
  return { name, read };
}
