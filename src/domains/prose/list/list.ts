// The list for a writer: doubled words, pasted passages, overused words and pet phrases.

import { lengthAt, positionOf } from '../../../engine/copies';
import type { SuffixIndex } from '../../../engine/suffix-index';
import { type Finding, NOWHERE, type Source } from '../../finding';
import type { ListRequest } from '../../request';
import { passagesIn } from '../../text/list';
import { PASSAGE_LENGTH } from '../tuning';
import type { Habit, ProseDetail } from '../wording';
import { doubledWords } from './doubled';
import { echoes, openings } from './habits';
import { Manuscript } from './manuscript';
import { overusedWords } from './overused';
import { pastedPassages, spokenTitle } from './passages';
import { habitualPhrases } from './phrases';

export function listProse(
  index: SuffixIndex,
  sources: readonly Source[],
  request: ListRequest,
): Finding<ProseDetail>[] {
  const { scope, minLength, allowed, extraSections = [] } = request;
  if (scope === 'compare') return passagesIn(index, request);
  const manuscript = new Manuscript(index, sources, allowed);
  const long = passagesIn(index, { ...request, minLength: Math.max(minLength, PASSAGE_LENGTH) });
  const passages = pastedPassages(manuscript, long, request);
  const doubled = doubledWords(manuscript);
  for (const passage of passages)
    passage.copies.forEach((copy, i) => manuscript.take(positionOf(copy), lengthAt(passage, i)));
  // Overused words and openings reserve no positions, so they are found before the phrases, which do.
  const overused = overusedWords(manuscript);
  const opened = scope === 'document' ? openings(manuscript) : [];
  const phrases = habitualPhrases(manuscript, minLength, PASSAGE_LENGTH - 1);
  const extra = [...opened, ...(scope === 'document' ? echoes(manuscript) : [])];
  const findings: Finding<Habit>[] = [
    ...passages.map((it) => ({ ...it, shownIn: 'passages' })),
    ...phrases,
    ...doubled,
    ...overused,
    ...extra.map((it) => (extraSections.includes(it.section!) ? it : { ...it, shownIn: NOWHERE })),
  ];
  return findings.map((finding) => ({
    ...finding,
    inner: undefined,
    detail: { ...finding.detail!, spoken: spokenTitle(manuscript, finding) },
  }));
}
