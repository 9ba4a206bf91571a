// The list for an operator: the errors first, each log pattern with its count, the rare ones apart, and the sequences
// that recur.

import type { SuffixIndex } from '../../../engine/suffix-index';
import { countOf, type Finding, type Source } from '../../finding';
import type { ListRequest } from '../../request';
import { SEVERITY } from '../tuning';
import type { LogDetail } from '../wording';
import { withChanges } from './changes';
import { scoresOfErrors } from './errors';
import { type Pattern, PatternReader } from './patterns';
import { sequencesOf } from './sequences';

/** In a comparison, the two documents are a run before and a run after. */
export function listLog(
  index: SuffixIndex,
  sources: readonly Source[],
  { scope, minLength }: ListRequest,
): Finding<LogDetail>[] {
  const reader = new PatternReader(index, sources);
  const patterns = reader.all();
  if (scope === 'compare') return withChanges(reader, patterns).map(findingOf);
  const scores = scoresOfErrors(patterns, patterns);
  const findings = patterns.map((pattern): Finding<LogDetail> => {
    const [count, score] = [countOf(pattern), scores.get(pattern)];
    const section = count > 1 ? undefined : 'rare';
    if (score !== undefined) return { ...findingOf(pattern), section, shownIn: 'errors', level: 'error', score };
    return { ...findingOf(pattern), section, score: count > 1 ? count : SEVERITY[pattern.level] };
  });
  // Neighbouring records of a digest were not neighbours in the log, so a digest has no sequences.
  return sources.some(({ digest }) => digest) ? findings : [...findings, ...sequencesOf(index, patterns, minLength)];
}

function findingOf({ length, copies, omitted, level, detail, section, score }: Pattern): Finding<LogDetail> {
  return { length, copies, omitted, level, detail, section, score };
}
