// The list for a biologist: repeat families, with their annotated names and orientation, and tandem repeats.

import { firstWhere, lastAtMost } from '../../arrays/binary-search';
import { quantity } from '../../display/quantity';
import type { NearTandem } from '../../engine/alignment/tandems';
import { documentAt, lengthAt, positionOf } from '../../engine/copies';
import type { SuffixIndex } from '../../engine/suffix-index';
import type { Finding, Source } from '../finding';
import type { ListRequest } from '../request';
import { exactTandemsIn, passagesIn } from '../text/list';
import { type Feature, featuresIn } from './formats/features';
import { recordsOf } from './formats/records';
import { dna } from './lenses';
import { joinedAcrossOrigins } from './origins';
import { satelliteFinding, satellitesOf } from './satellites';
import { FULL_WEIGHT_LENGTH, NAMED_COPIES, TANDEM_OVERLAP } from './tuning';
import type { SequenceDetail } from './wording';

const NAMES_IN_TITLE = 3;

export function listSequences(
  index: SuffixIndex,
  sources: readonly Source[],
  request: ListRequest,
): Finding<SequenceDetail>[] {
  if (index.lens !== dna) return unnamedFindings(index, request);
  const { scope, similarity, chosenMinLength } = request;
  const satellites = scope === 'document' ? satellitesOf(index, similarity, chosenMinLength) : [];
  return namedFindings(index, sources, wholeFamiliesIn(index, request), satellites);
}

/** The list that any text gets, except that the repeats cut by an origin are joined. */
export function unnamedFindings(index: SuffixIndex, request: ListRequest): Finding<never>[] {
  return [...wholeFamiliesIn(index, request), ...exactTandemsIn(index, request)];
}

function wholeFamiliesIn(index: SuffixIndex, request: ListRequest): Finding<never>[] {
  return joinedAcrossOrigins(index, passagesIn(index, request), request.similarity, index.lens.likeness);
}

function namedFindings(
  index: SuffixIndex,
  sources: readonly Source[],
  families: Finding<never>[],
  tandems: NearTandem[],
): Finding<SequenceDetail>[] {
  const featuresOf = featureFinder(index, sources);
  const tandemOver = (position: number, length: number): NearTandem | undefined => {
    const tandem = tandems.at(
      firstWhere(0, tandems.length, (i) => tandems[i].position + tandems[i].length > position + length / 2),
    );
    const shared = tandem
      ? Math.min(tandem.position + tandem.length, position + length) - Math.max(tandem.position, position)
      : 0;
    return shared >= TANDEM_OVERLAP * length ? tandem : undefined;
  };
  // A tandem repeat is listed once, and not again as a family of its units.
  const isTandem = (finding: Finding): boolean => {
    const over = Array.from(finding.copies, (copy, i) => tandemOver(positionOf(copy), lengthAt(finding, i)));
    return over.every((tandem) => tandem && (finding.length < FULL_WEIGHT_LENGTH || tandem === over[0]));
  };

  const findings = families
    .filter((finding) => !isTandem(finding))
    .map((finding): Finding<SequenceDetail> => {
      const { copies, length, similarities = [1] } = finding;
      const reversed = copies.filter((copy) => copy % 2 === 1).length;
      const orientation =
        reversed === 0 || reversed === copies.length
          ? 'direct'
          : copies.length === 2
            ? 'inverted'
            : 'direct and inverted';
      const names = Array.from(copies.subarray(0, NAMED_COPIES), (copy, i) =>
        titleOf(featuresOf(positionOf(copy)), lengthAt(finding, i)),
      );
      const name = names.find(Boolean);

      const identity = Array.from(similarities).reduce((a, b) => Math.min(a, b));
      return {
        ...finding,
        score: (finding.score ?? (copies.length - 1) * length) * Math.min(1, Math.sqrt(length / FULL_WEIGHT_LENGTH)),
        detail: { kind: 'family', name, orientation, identity },
      };
    });
  return [...findings, ...tandems.map((tandem) => satelliteFinding(index, tandem))];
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

/** Names a copy after the element that covers most of it, or else the genes inside it, or else the gene around it. */
function titleOf({ features, base }: { features: Feature[]; base: number }, length: number): string | undefined {
  const shared = ({ from, to }: Feature): number => Math.min(to, base + length) - Math.max(from - 1, base);
  const touched = features.filter((feature) => shared(feature) > 0);
  const element = touched.find((feature) => feature.isElement && 2 * shared(feature) > length);
  const inside = touched
    .filter((feature) => 2 * shared(feature) > feature.to - feature.from + 1)
    .sort((a, b) => a.from - b.from);
  const names = [...new Set(inside.map(({ name }) => name))];
  if (element) return element.name;
  if (names.length > NAMES_IN_TITLE) return `${names[0]} … ${names.at(-1)} (${quantity(names.length, 'gene')})`;
  const around = touched.find((feature) => 2 * shared(feature) > length);
  return names.join(', ') || (around && `in ${around.name}`);
}
