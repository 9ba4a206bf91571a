import type { Reading } from '../../lenses/options';
import { LENSES } from '../../lenses/registry';
import { defaultMinLengths, repeats, sharedPassages } from '../repeats';
import type { SuffixIndex } from '../suffix-index';
import { tandemRepeats } from '../tandem-repeats';
import type { Row } from './row';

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

/** `texts` are those that the index was built on. */
export function listRows(index: SuffixIndex, _texts: { text: string }[], reading: Reading, scope: Scope): Listed {
  const defaults = defaultMinLengths(index);
  const size = index.forwardLength > LARGE_SEARCH ? 'large' : 'small';
  const passage = scope === 'document' ? 0 : (LENSES[index.options.lens].passageLengths?.[size] ?? 0);
  const minLength = reading.minLength ?? Math.max(defaults.repeat, passage);
  const rows: Row[] = scope === 'compare' ? sharedPassages(index, minLength) : repeats(index, minLength);
  const tandems =
    scope === 'document' ? tandemRepeats(index, Math.min(reading.minLength ?? Infinity, defaults.tandem)) : [];
  for (const { position, length, period } of tandems)
    rows.push({ section: 'tandems', length, period, copies: Int32Array.of(2 * position) });
  return { rows, minLength };
}
