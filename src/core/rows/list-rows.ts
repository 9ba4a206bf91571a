import type { Reading } from '../../lenses/options';
import { LENSES } from '../../lenses/registry';
import { defaultMinLengths, repeats, sharedPassages } from '../repeats';
import type { SuffixIndex } from '../suffix-index';
import { tandemRepeats } from '../tandem-repeats';
import { codeRows } from './code/rows';
import { logRows } from './log';
import { PASSAGE_LENGTH } from './prose/passages';
import { proseRows } from './prose/rows';
import type { Row, Source } from './row';
import { withSimilar } from './similar';

/** In symbols. */
const LARGE_SEARCH = 20_000;

/** `compare` lists only what the texts share, and `search` what repeats anywhere in them. */
export type Scope = 'document' | 'compare' | 'search';

/** The rows, and the settings that they were found with. */
export interface Listed {
  rows: Row[];
  minLength: number;
  similarity?: number;
}

/** `sources` are those that the index was built on. */
export function listRows(index: SuffixIndex, sources: readonly Source[], reading: Reading, scope: Scope): Listed {
  const lens = LENSES[index.options.lens];
  const defaults = defaultMinLengths(index);
  const passage =
    scope === 'document' ? 0 : (lens.passageLengths?.[index.forwardLength > LARGE_SEARCH ? 'large' : 'small'] ?? 0);
  const minLength = reading.minLength ?? Math.max(defaults.repeat, passage);
  const similarity = reading.similarity === 0 ? lens.likeness.similarity : reading.similarity;
  if (index.options.lens === 'prose' && scope !== 'compare') {
    const passages = repeatRows(index, sources, Math.max(minLength, PASSAGE_LENGTH), similarity, false);
    const rules = {
      minLength,
      similarity: similarity ?? 1,
      allowed: reading.allowed ?? [],
      withHabits: scope === 'document',
    };
    return { rows: proseRows(index, sources, passages, rules), minLength, similarity };
  }
  const rows = repeatRows(index, sources, minLength, similarity, scope === 'compare');
  const tandems =
    scope === 'document' && index.options.lens !== 'log'
      ? tandemRepeats(index, Math.min(reading.minLength ?? Infinity, defaults.tandem))
      : [];
  for (const { position, length, period } of tandems)
    rows.push({ section: 'tandems', length, period, copies: Int32Array.of(2 * position) });
  return { rows, minLength, similarity };
}

/** Without a similarity, the plain list of equal copies. With `shared`, only what lies in more than one document. */
export function repeatRows(
  index: SuffixIndex,
  sources: readonly Source[],
  minLength: number,
  similarity: number | undefined,
  shared: boolean,
): Row[] {
  const equal = (): Row[] => (shared ? sharedPassages(index, minLength) : repeats(index, minLength));
  if (index.options.lens === 'log') return logRows(index, sources, minLength, shared);
  if (similarity === undefined) return equal();
  const { likeness } = LENSES[index.options.lens];
  const rules = { similarity, minLength, likeness, shared };
  if (index.options.lens === 'code') return codeRows(index, sources, rules);
  return similarity === 1
    ? equal()
    : withSimilar(index, equal(), { ...rules, minLength: Math.max(minLength, likeness.shortest) });
}
