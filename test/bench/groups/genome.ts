import { createHash } from 'node:crypto';
import path from 'node:path';
import { eColi, eColiFasta } from '../inputs';
import { nucmerAndTrf } from '../peers/nucmer-trf';
import { vmatch } from '../peers/vmatch';
import { saved } from '../saved';
import { ourCommand, ourProgram } from '../whole-process';

const MIN_BASES = 100;

export const genome = {
  name: 'genome',
  title: `Maximal repeats of ${MIN_BASES} bases or more under \`dna\`, whole process`,
  peer: 'Vmatch',
  rows: [
    {
      name: eColiFasta.name,
      async prepare() {
        const bytes = eColiFasta.read();
        const file = saved('genome.fasta', bytes);
        const ours = await ourProgram('dna-repeats', [file, String(MIN_BASES)]);
        const pairsOf = pairFinder(bytes.toString(), eColi.read().toString());
        return {
          bytes: bytes.length,
          ours: summarised(ours, (repeats) => repeats.flatMap(pairsOf)),
          peer: summarised(vmatch(file, MIN_BASES), (pairs) => pairs),
        };
      },
    },
  ],
};

export const genomeList = {
  name: 'families',
  title: 'The default list of a genome, whole process',
  peer: 'nucmer + TRF',
  rows: [
    {
      name: eColiFasta.name,
      prepare() {
        const bytes = eColiFasta.read();
        const file = saved('genome.fasta', bytes);
        return {
          bytes: bytes.length,
          mostRuns: 3,
          ours: ourCommand(path.dirname(file), [path.basename(file)]),
          peer: nucmerAndTrf(file),
          remark: ({ repeats, tandemRepeats }, theirs) =>
            `${repeats.length} families and ${tandemRepeats.length} tandem repeats. TRF lists ${theirs}`,
        };
      },
    },
  ],
};

/** Vmatch lists maximal pairs: two copies of a maximal repeat that differ both just before and just after it. */
function pairFinder(fasta, bases) {
  const firstOffset = fasta.indexOf('\n') + 1;
  const lineLength = fasta.indexOf('\n', firstOffset) + 1 - firstOffset;
  const positionOf = ({ start }) => start - firstOffset - Math.floor((start - firstOffset) / lineLength);
  return ({ length, spans }) => {
    const positions = spans.map(positionOf);
    return positions.flatMap((first, i) =>
      positions
        .slice(i + 1)
        .filter((second) => bases[first - 1] !== bases[second - 1] && bases[first + length] !== bases[second + length])
        .map((second) => [length, first, second]),
    );
  };
}

/** The same side, with an answer that does not depend on the order of its pairs. */
function summarised(side, pairsIn) {
  return () => {
    const run = side();
    const pairs = pairsIn(run.answer).map(String).sort();
    const digest = createHash('sha256').update(pairs.join(' ')).digest('hex');
    return { ...run, answer: `${pairs.length} pairs (${digest})` };
  };
}
