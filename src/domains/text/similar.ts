import { familiesOf, type FamilyRules } from '../../engine/alignment/families';
import { documentAt, type Family, lengthAt, positionOf } from '../../engine/copies';
import type { SuffixIndex } from '../../engine/suffix-index';
import type { Finding } from '../finding';
import { SIMILAR_LENGTH_BONUS } from './tuning';

/** Bit flags for a position: it lies in a listed finding of equal copies, or in one of similar copies. */
const [IN_EQUAL, IN_SIMILAR] = [1, 2];

/**
 * The families of similar copies, and the repeats in `equal` that are not fragments of them. Findings are taken from
 * the longest down, and one is dropped if earlier ones already show its copies.
 */
export function withSimilar(index: SuffixIndex, equal: Family[], rules: FamilyRules): Finding<never>[] {
  const similar = familiesOf(index, rules).filter(
    (family) =>
      family.similarities &&
      Array.from(family.similarities).some((it) => it < 1) &&
      (!rules.shared || isShared(index, family)),
  );
  if (similar.length === 0) return equal;
  const newCopyShare = index.lens.newCopyShare ?? 0;
  const shown = new Uint8Array(index.forwardLength);
  const stretchOf = (family: Family, i: number): Uint8Array =>
    shown.subarray(positionOf(family.copies[i]), positionOf(family.copies[i]) + lengthAt(family, i));
  const size = ({ length, similarities }: Family): number => (similarities ? SIMILAR_LENGTH_BONUS * length : length);

  const findings = [...similar, ...equal]
    .sort((a, b) => size(b) - size(a))
    .flatMap((family) => {
      // The exact repeats have already been filtered against each other, so only a similar family can hide one.
      const hiding = family.similarities ? IN_EQUAL | IN_SIMILAR : IN_SIMILAR;
      const isNew = (i: number): boolean =>
        2 * stretchOf(family, i).reduce((sum, bits) => sum + Number((bits & hiding) === 0), 0) > lengthAt(family, i);
      const fresh = [...family.copies.keys()].filter(isNew);
      if (fresh.length < Math.max(1, newCopyShare * family.copies.length)) return [];
      const kept = family.similarities && 2 * fresh.length < family.copies.length ? withOnly(family, fresh) : family;
      const bit = family.similarities ? IN_SIMILAR : IN_EQUAL;
      kept.copies.forEach((_, i) => stretchOf(kept, i).forEach((bits, at, stretch) => (stretch[at] = bits | bit)));
      return rules.shared && !isShared(index, kept) ? [] : kept;
    });
  return findings.map((family) => ({ ...family, score: savingOf(family) }));
}

/**
 * The family reduced to these copies and the reference. If that leaves only the reference, its closest copy stays too.
 */
function withOnly(family: Family, ordinals: number[]): Family {
  const { reference = 0, copies, similarities } = family;
  const others = [...copies.keys()].filter((i) => i !== reference);
  const closest = others.reduce((best, i) => (similarities![i] > similarities![best] ? i : best));
  const kept = [
    ...new Set([reference, ...ordinals, ...(ordinals.every((i) => i === reference) ? [closest] : [])]),
  ].sort((a, b) => a - b);
  return {
    length: family.length,
    reference: kept.indexOf(reference),
    copies: Int32Array.from(kept, (i) => copies[i]),
    lengths: kept.map((i) => lengthAt(family, i)),
    similarities: kept.map((i) => similarities![i]),
  };
}

/** The symbols that the other copies share with the reference. */
function savingOf(family: Family): number {
  let saving = -family.length;
  for (let i = 0; i < family.copies.length; i++) saving += lengthAt(family, i) * (family.similarities?.[i] ?? 1);
  return saving;
}

export function isShared(index: SuffixIndex, { copies }: Family): boolean {
  return documentAt(index, positionOf(copies[0])) !== documentAt(index, positionOf(copies[copies.length - 1]));
}
