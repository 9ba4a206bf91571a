import type { Analyser } from '../domain';
import { alignedRecords, isAlignment, lineSplitter } from './alignments';
import { formatOf } from './detect';
import { problemsIn } from './formats/records';
import { dna, protein } from './lenses';
import { listSequences } from './list';
import { satellitesOf } from './satellites';
import { PREAMBLE } from './tuning';
import type { SequenceDetail } from './wording';

export const analyser: Analyser<SequenceDetail, 'dna' | 'protein'> = {
  lenses: { dna, protein },
  list: listSequences,
  // The texts are needed only to name families after their annotated features.
  listsFromIndexAlone: true,
  similarTandems: (index, minLength, similarity) =>
    index.lens === dna
      ? satellitesOf(index, similarity, minLength).filter(({ length }) => length >= (minLength ?? 0))
      : undefined,
  splitter(text) {
    const { format } = formatOf(text.slice(0, PREAMBLE));
    return isAlignment(format) ? lineSplitter(alignedRecords(String(text), format)) : undefined;
  },
  problemsIn: ({ text }) => problemsIn(text),
};
