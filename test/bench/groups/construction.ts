import { createRequire } from 'node:module';
import { bible, eColi, typescript } from '../inputs';
import { checksum, divsufsort } from '../peers/divsufsort';

// The built library, as a user gets it.
const { createIndex } = createRequire(import.meta.url)('../../../dist/core.js');

export const construction = {
  title: 'Suffix array and LCP array',
  peer: 'libdivsufsort + Kasai',
  rows: [bible, eColi, typescript].map(({ name, read }) => ({
    name,
    prepare() {
      const bytes = read();
      const text = bytes.toString();
      return { bytes: bytes.length, ours: () => index(text), peer: divsufsort(bytes) };
    },
  })),
};

/** Our time includes turning the string into symbols, which the peer does not have to do. */
async function index(text) {
  const started = performance.now();
  const { suffixArray, lcp } = await createIndex(text);
  const milliseconds = performance.now() - started;
  return { milliseconds, answer: `${checksum(suffixArray)} ${checksum(lcp)}` };
}
