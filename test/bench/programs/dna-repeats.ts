// Arguments: a FASTA file, and a minimum length. Prints its maximal repeats.

import { readFileSync } from 'node:fs';
import { createIndex } from '../library';

const [file, minLength] = process.argv.slice(2);

createIndex(readFileSync(file, 'utf8'), { lens: 'dna' }).then((index) => {
  console.log(JSON.stringify([...index.maximalRepeats({ minLength: Number(minLength) })]));
});
