// Names a family after the annotated features at its copies.

import { firstWhere, lastAtMost } from '../../../arrays/binary-search';
import { quantity } from '../../../display/quantity';
import { documentAt, type Family, lengthAt, positionOf } from '../../../engine/copies';
import type { SuffixIndex } from '../../../engine/suffix-index';
import type { Source } from '../../finding';
import { type Feature, featuresIn } from '../formats/features';
import { recordsOf } from '../formats/records';
import { NAMED_COPIES } from '../tuning';

const NAMES_IN_TITLE = 3;
const VAGUE = /\b(?:hypothetical|uncharacteri[sz]ed|unknown|unnamed|predicted protein)\b/i;

/** What the features at a copy are to it, the most telling first. */
const KINDS = ['element', 'inside', 'around'] as const;

interface Naming {
  kind: (typeof KINDS)[number];
  names: string[];
}

export function familyNamer(index: SuffixIndex, sources: readonly Source[]): (family: Family) => string | undefined {
  const featuresOf = featureFinder(index, sources);
  const rankOf = ({ kind, names }: Naming): number => KINDS.indexOf(kind) + (VAGUE.test(names[0]) ? KINDS.length : 0);
  return (family) => {
    const namings = Array.from(family.copies.subarray(0, NAMED_COPIES)).flatMap((copy, i) =>
      namingsOf(featuresOf(positionOf(copy)), lengthAt(family, i)),
    );
    const rank = Math.min(...namings.map(rankOf));
    const best = namings.filter((it) => rankOf(it) === rank);
    if (best.length === 0) return undefined;
    const { kind, names: most } = best.reduce((a, b) => (b.names.length > a.names.length ? b : a));
    if (most.length > NAMES_IN_TITLE) return `${most[0]} … ${most.at(-1)} (${quantity(most.length, 'gene')})`;
    const names = [...new Set(best.flatMap((it) => it.names))];
    return `${kind === 'around' ? 'in ' : ''}${names.slice(0, NAMES_IN_TITLE).join(', ')}${names.length > NAMES_IN_TITLE ? ', …' : ''}`;
  };
}

/** The element that covers most of a copy, the genes inside it, and the gene around it. */
function namingsOf({ features, base }: { features: Feature[]; base: number }, length: number): Naming[] {
  const shared = ({ from, to }: Feature): number => Math.min(to, base + length) - Math.max(from - 1, base);
  const touched = features.filter((feature) => shared(feature) > 0).sort((a, b) => a.from - b.from);
  const covering = touched.filter((feature) => 2 * shared(feature) > length);
  const byKind = {
    element: covering.filter(({ isElement }) => isElement),
    inside: touched.filter((feature) => 2 * shared(feature) > feature.to - feature.from + 1),
    around: covering,
  };
  return KINDS.flatMap((kind) => {
    const all = [...new Set(byKind[kind].map(({ name }) => name))];
    const telling = all.filter((name) => !VAGUE.test(name));
    const names = (telling.length > 0 ? telling : all).slice(0, kind === 'inside' ? undefined : 1);
    return names.length > 0 ? { kind, names } : [];
  });
}

/** Returns a function that gives the features of the record at a position, and the position's offset in that record. */
function featureFinder(
  index: SuffixIndex,
  sources: readonly Source[],
): (position: number) => { features: Feature[]; base: number } {
  const records = sources.map(({ text }) => recordsOf(text));
  const known = new Map<number, Feature[]>();
  return (position) => {
    const { positions } = index.records;
    const document = documentAt(index, position);
    const number = lastAtMost(positions, position);
    // Records without a sequence share their position with the next, so they are counted from the document's last.
    const isLast = document + 1 === sources.length;
    const last = isLast
      ? positions.length - 1
      : firstWhere(0, positions.length, (i) => positions[i] >= index.documents.positions[document + 1]) - 1;
    const record = records[document]?.at(number - last - 1);
    if (record && !known.has(number))
      known.set(number, featuresIn(sources[document].text.slice(record.offset, record.start)));
    return { features: (record && known.get(number)) ?? [], base: position - positions[number] };
  };
}
