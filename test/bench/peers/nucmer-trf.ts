import path from 'node:path';
import { findOnPath } from '../../../scripts/lib/programs.mjs';
import { Missing } from '../missing';
import { wholeProcess } from '../whole-process';

/** The side that aligns a FASTA file with itself, and then finds its tandem repeats. Its answer is how many those are. */
export function nucmerAndTrf(file) {
  if (!findOnPath('nucmer') || !findOnPath('trf')) throw new Missing('nucmer or TRF', 'apt-get install mummer trf');
  const [folder, name] = [path.dirname(file), path.basename(file)];
  return () => {
    const aligning = wholeProcess('nucmer', ['--maxmatch', '--nosimplify', name, name], folder);
    // TRF's exit status is not 0 when it succeeds.
    const tandems = wholeProcess('sh', ['-c', 'trf "$0" 2 7 7 80 10 50 500 -h -ngs || true', name], folder);
    return {
      milliseconds: aligning.milliseconds + tandems.milliseconds,
      peakBytes: Math.max(aligning.peakBytes, tandems.peakBytes),
      answer: tandems.answer.match(/^\d/gm).length,
    };
  };
}
