// The list of any text: repeated passages and tandem repeats.

import { firstWhere } from '../../arrays/binary-search';
import type { FamilyRules } from '../../engine/alignment/families';
import { nearTandems, TANDEM_RULES } from '../../engine/alignment/tandems';
import type { Encoding } from '../../engine/encoding/lens';
import { defaultMinLengths, repeats, sharedPassages } from '../../engine/repeats/repeats';
import { type Tandem, tandemRepeats } from '../../engine/repeats/tandem-repeats';
import type { SuffixIndex } from '../../engine/suffix-index';
import { type Finding, type Source, TANDEMS } from '../finding';
import { type ListRequest, minTandemLength } from '../request';
import { withSimilar } from './similar';
import { TANDEM_SEED } from './tuning';

export function listText(index: SuffixIndex, _: readonly Source[], request: ListRequest): Finding<never>[] {
  return [...passagesIn(index, request), ...exactTandemsIn(index, request)];
}

/** Equal copies, and similar ones if the request allows them. */
export function passagesIn(index: SuffixIndex, request: ListRequest): Finding<never>[] {
  const { scope, minLength, similarity } = request;
  const equal = scope === 'compare' ? sharedPassages(index, minLength) : repeats(index, minLength);
  if (similarity === 1) return equal;
  const rules = familyRulesOf(index, request);
  return withSimilar(index, equal, { ...rules, minLength: Math.max(minLength, rules.likeness.shortest) });
}

export function familyRulesOf({ lens }: Encoding, { scope, minLength, similarity }: ListRequest): FamilyRules {
  return { similarity, minLength, likeness: lens.likeness, shared: scope === 'compare' };
}

/** A tandem repeat lies within one text, so a search or a comparison lists none. */
export function exactTandemsIn(index: SuffixIndex, request: ListRequest): Finding<never>[] {
  if (request.scope !== 'document') return [];
  return tandemRepeats(index, minTandemLength(request, defaultMinLengths(index))).map(
    ({ position, length, period }) => ({ section: TANDEMS, length, period, copies: Int32Array.of(2 * position) }),
  );
}

/** The approximate tandem repeats, and the exact ones that lie in none of them. */
export function similarTandems(index: SuffixIndex, minLength: number | undefined, similarity: number): Tandem[] {
  const rules = {
    ...TANDEM_RULES,
    seed: index.lens.joiner === '' ? TANDEM_SEED.characters : TANDEM_SEED.tokens,
  };
  const least = minLength ?? defaultMinLengths(index).tandem;
  const near = nearTandems(index, rules, least, similarity);
  const isInside = ({ position, length }: Tandem): boolean => {
    const around = near.at(firstWhere(0, near.length, (i) => near[i].position + near[i].length >= position + length));
    return around !== undefined && around.position <= position;
  };
  return [...near, ...tandemRepeats(index, least).filter((tandem) => !isInside(tandem))].sort(
    (a, b) => a.position - b.position,
  );
}
