// Our time includes turning the string into symbols, which the peers do not have to do.

import { SuffixArray } from 'mnemonist';
import { bible, dna, eColi, typescript } from '../inputs';
import { createIndex } from '../library';
import { timed } from '../measure';
import { checksum, divsufsort } from '../peers/divsufsort';

export const construction = {
  name: 'construction',
  title: 'Suffix array and LCP array',
  peer: 'libdivsufsort + Kasai',
  averaged: true,
  rows: [bible, eColi, typescript].map(besideDivsufsort),
};

export const growth = {
  name: 'growth',
  title: 'Suffix array and LCP array, as the text grows',
  peer: construction.peer,
  rows: [0.4, 4, 32].map(dna).map(besideDivsufsort),
};

export const inNode = {
  name: 'mnemonist',
  title: 'Suffix array in Node',
  peer: 'mnemonist (no LCP array)',
  rows: [
    {
      name: 'The start of the Bible',
      prepare() {
        const bytes = bible.read().subarray(0, 400_000);
        const text = bytes.toString();
        return {
          bytes: bytes.length,
          ours: () => timed(() => createIndex(text)),
          peer: () => timed(() => new SuffixArray(text).array),
          // mnemonist leaves rows out of order on ordinary text, so libdivsufsort settles which side is right.
          remark(index, theirs) {
            if (checksums(index) !== divsufsort(bytes)().answer) throw new Error("Our arrays are not libdivsufsort's.");
            const wrong = theirs.filter((position, row) => position !== index.suffixArray[row]).length;
            return `Ours equals libdivsufsort's. ${wrong.toLocaleString('en-US')} of mnemonist's rows differ`;
          },
        };
      },
    },
  ],
};

function checksums({ suffixArray, lcp }) {
  return `${checksum(suffixArray)} ${checksum(lcp)}`;
}

function besideDivsufsort({ name, read }) {
  return {
    name,
    prepare() {
      const bytes = read();
      const text = bytes.toString();
      return {
        bytes: bytes.length,
        mostRuns: bytes.length > 10e6 ? 3 : undefined,
        ours: () => timed(() => createIndex(text), checksums),
        peer: divsufsort(bytes),
      };
    },
  };
}
