import { firstWhere } from '../../arrays/binary-search';
import { joinedAcrossOrigins } from '../../engine/alignment/origin';
import { nearTandems } from '../../engine/alignment/tandems';
import { defaultMinLengths, repeats, sharedPassages } from '../../engine/repeats/repeats';
import { type Tandem, tandemRepeats } from '../../engine/repeats/tandem-repeats';
import type { SuffixIndex } from '../../engine/suffix-index';
import { codeRows } from '../code/list/list';
import type { Row, Source } from '../finding';
import { logRows } from '../log/list';
import { proseRows } from '../prose/list/list';
import { PASSAGE_LENGTH } from '../prose/list/passages';
import type { Reading } from '../reading';
import { LENSES } from '../registry';
import { sequenceRows } from '../sequence/list';
import { satellitesOf } from '../sequence/satellites';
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
  const rows: Row[] = joinedAcrossOrigins(
    index,
    repeatRows(index, sources, minLength, similarity, scope === 'compare'),
    similarity ?? 1,
    lens.likeness,
  );
  if (index.options.lens === 'dna' && similarity !== undefined) {
    const satellites = scope === 'document' ? satellitesOf(index, similarity, reading.minLength) : [];
    return { rows: sequenceRows(index, sources, rows, satellites), minLength, similarity };
  }
  const tandems =
    scope === 'document' && index.options.lens !== 'log'
      ? tandemRepeats(index, Math.min(reading.minLength ?? Infinity, defaults.tandem))
      : [];
  for (const { position, length, period } of tandems)
    rows.push({ section: 'tandems', length, period, copies: Int32Array.of(2 * position) });
  return { rows, minLength, similarity };
}

/** Without a similarity, the plain list of equal copies. With `shared`, only what lies in more than one document. */
function repeatRows(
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

/** The tandem stretches whose units may differ, and the exact ones that lie in none of them. */
export function similarTandems(index: SuffixIndex, minLength: number | undefined, similarity: number): Tandem[] {
  if (index.options.lens === 'dna')
    return satellitesOf(index, similarity, minLength).filter(({ length }) => length >= (minLength ?? 0));
  const least = minLength ?? defaultMinLengths(index).tandem;
  const near = nearTandems(index, LENSES[index.options.lens].joiner === '' ? 3 : 1, least, similarity);
  const isInside = ({ position, length }: Tandem): boolean => {
    const around = near.at(firstWhere(0, near.length, (i) => near[i].position + near[i].length >= position + length));
    return around !== undefined && around.position <= position;
  };
  return [...near, ...tandemRepeats(index, least).filter((tandem) => !isInside(tandem))].sort(
    (a, b) => a.position - b.position,
  );
}
