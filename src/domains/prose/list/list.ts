// The list for a writer: pasted passages, pet phrases, doubled words and habits of single words.

import { lengthAt, positionOf } from '../../../engine/copies';
import type { SuffixIndex } from '../../../engine/suffix-index';
import type { Finding, Source } from '../../finding';
import type { ListRequest } from '../../request';
import { passagesIn } from '../../text/list';
import { PASSAGE_LENGTH } from '../tuning';
import type { ProseDetail } from '../wording';
import { doubledWords } from './doubled';
import { echoes, openings, overusedWords } from './habits';
import { Manuscript } from './manuscript';
import { pastedPassages, spokenTitle } from './passages';
import { habitualPhrases } from './phrases';

export function listProse(
  index: SuffixIndex,
  sources: readonly Source[],
  request: ListRequest,
): Finding<ProseDetail>[] {
  const { scope, minLength, similarity, allowed } = request;
  if (scope === 'compare') return passagesIn(index, request);
  // Habits of single words belong to one text, and are not looked for across files.
  const withHabits = scope === 'document';
  const manuscript = new Manuscript(index, allowed);
  const long = passagesIn(index, { ...request, minLength: Math.max(minLength, PASSAGE_LENGTH) });
  const passages = pastedPassages(manuscript, long, similarity);
  const doubled = doubledWords(manuscript);
  for (const passage of passages)
    passage.copies.forEach((copy, i) => manuscript.take(positionOf(copy), lengthAt(passage, i)));
  // Overused words and openings reserve no positions, so they are found before the phrases, which do.
  const habits = withHabits ? [...overusedWords(manuscript), ...openings(manuscript)] : [];
  const phrases = habitualPhrases(manuscript, minLength, PASSAGE_LENGTH - 1);
  return [...passages, ...phrases, ...doubled, ...habits, ...(withHabits ? echoes(manuscript) : [])].map((finding) => ({
    ...finding,
    inner: undefined,
    detail: { ...finding.detail!, spoken: spokenTitle(manuscript, sources, finding) },
  }));
}
