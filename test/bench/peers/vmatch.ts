import path from 'node:path';
import { findOnPath } from '../../../scripts/lib/programs.mjs';
import { Missing } from '../missing';
import { wholeProcess } from '../whole-process';

/** The side that indexes a FASTA file and lists its forward maximal pairs. Its answer is `[length, first, second][]`. */
export function vmatch(file, minLength) {
  if (!findOnPath('vmatch')) throw new Missing('Vmatch', 'apt-get install vmatch');
  const [folder, name] = [path.dirname(file), path.basename(file)];
  return () => {
    // Only the tables that a search for repeats reads.
    const indexing = wholeProcess('mkvtree', ['-db', name, '-dna', '-pl', '-tis', '-suf', '-lcp', '-bwt'], folder);
    const search = wholeProcess('vmatch', ['-l', String(minLength), name], folder);
    return {
      milliseconds: indexing.milliseconds + search.milliseconds,
      peakBytes: Math.max(indexing.peakBytes, search.peakBytes),
      answer: search.answer.match(/^[^#\n].*/gm).map((line) => {
        const [length, , first, , , , second] = line.trim().split(/\s+/).map(Number);
        return [length, first, second];
      }),
    };
  };
}
