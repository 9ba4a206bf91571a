// The list for a biologist: repeat families with their names and orientation, CRISPR arrays, and tandem repeats.

import { firstWhere } from '../../arrays/binary-search';
import type { NearTandem } from '../../engine/alignment/tandems';
import { type Family, lengthAt, positionOf } from '../../engine/copies';
import type { SuffixIndex } from '../../engine/suffix-index';
import type { Finding, Source } from '../finding';
import type { ListRequest } from '../request';
import { exactTandemsIn, passagesIn } from '../text/list';
import { TITLE_WIDTH } from '../text/wording';
import { formatOf } from './detect';
import { Periodic } from './families/consensus-search';
import { crisprArrays } from './families/crispr';
import { familyNamer } from './families/names';
import { type SequenceFamily, shareOf, withOldFamilies } from './families/old-families';
import { dna } from './lenses';
import { joinedAcrossOrigins } from './origins';
import { overrepresentedIn } from './reads';
import { lettersIn, proteinTandemsOf, satelliteFinding, satellitesOf } from './satellites';
import {
  DNA_CONSENSUS,
  FULL_WEIGHT_LENGTH,
  MERGED_SHARE,
  MIN_READS,
  PROTEIN_CONSENSUS,
  TANDEM_OVERLAP,
} from './tuning';
import type { SequenceDetail } from './wording';

export function listSequences(
  index: SuffixIndex,
  sources: readonly Source[],
  request: ListRequest,
  notify?: (notice: string) => void,
): Finding<SequenceDetail>[] {
  const { scope, similarity, chosenMinLength, minLength } = request;
  const areReads = sources.every(({ text }) => formatOf(text).format === 'fastq');
  if (areReads && scope !== 'compare' && index.records.names.length >= MIN_READS) {
    notify?.('Reads overlap by nature, so only their over-represented sequences are listed.');
    return overrepresentedIn(index, minLength);
  }
  const isDna = index.lens === dna;
  const described = describer(index, sources);
  const families = wholeFamiliesIn(index, request);
  if (scope !== 'document') return families.map(described);

  const tandems = isDna ? satellitesOf(index, similarity, chosenMinLength) : proteinTandemsOf(index, request);
  const arrays = isDna
    ? crisprArrays(index, similarity).filter((it) => it.length >= (chosenMinLength ?? 0) && !isInTandems(it, tandems))
    : [];
  const periodic = new Uint8Array(index.forwardLength);
  for (const { copies, length } of arrays)
    periodic.fill(Periodic.array, positionOf(copies[0]), positionOf(copies.at(-1)!) + length);
  // An array or a tandem repeat is listed once, and not again as a family of its units.
  const dispersed = families.filter(
    (it) =>
      !isInTandems(it, tandems) &&
      (arrays.length === 0 || shareOf(it, (position) => periodic[position] > 0) < MERGED_SHARE),
  );
  for (const { position, length } of tandems) periodic.fill(Periodic.tandem, position, position + length);
  const rules = isDna ? DNA_CONSENSUS : PROTEIN_CONSENSUS;
  const merged = similarity < 1 ? withOldFamilies(index, dispersed, rules, periodic, request) : dispersed;
  return [
    ...merged.map(described),
    ...arrays.map(({ consensus, ...array }): Finding<SequenceDetail> => ({
      ...array,
      shownIn: 'arrays',
      detail: { kind: 'array', consensus: lettersIn(index, consensus!), identity: identityOf(array) },
    })),
    ...tandems.map((tandem) => satelliteFinding(index, tandem)),
  ];
}

/** The list that any text gets, except that the repeats cut by an origin are joined. */
export function unnamedFindings(index: SuffixIndex, request: ListRequest): Finding<never>[] {
  return [...wholeFamiliesIn(index, request), ...exactTandemsIn(index, request)];
}

function wholeFamiliesIn(index: SuffixIndex, request: ListRequest): Finding<never>[] {
  return joinedAcrossOrigins(index, passagesIn(index, request), request.similarity, index.lens.likeness);
}

/** Whether a family's copies lie in tandem repeats: a long family's all in the same one. */
function isInTandems(family: Family, tandems: NearTandem[]): boolean {
  const over = Array.from(family.copies, (copy, i) => {
    const [start, length] = [positionOf(copy), lengthAt(family, i)];
    const tandem = tandems.at(
      firstWhere(0, tandems.length, (t) => tandems[t].position + tandems[t].length > start + length / 2),
    );
    const shared = tandem
      ? Math.min(tandem.position + tandem.length, start + length) - Math.max(tandem.position, start)
      : 0;
    return shared >= TANDEM_OVERLAP * length ? tandem : undefined;
  });
  return over.every((tandem) => tandem && (family.length < FULL_WEIGHT_LENGTH || tandem === over[0]));
}

function describer(
  index: SuffixIndex,
  sources: readonly Source[],
): (family: SequenceFamily) => Finding<SequenceDetail> {
  const nameOf = familyNamer(index, sources);
  return ({ consensus: symbols, ...family }) => {
    const { copies, length } = family;
    const consensus = symbols && lettersIn(index, symbols);
    const identity = identityOf(family);
    if (index.lens !== dna) {
      const start = positionOf(copies[family.reference ?? 0]);
      const residues = lettersIn(
        index,
        symbols ?? index.symbols.subarray(start, start + Math.min(length, TITLE_WIDTH + 1)),
      );
      return { ...family, detail: { kind: 'protein', residues, consensus, identity } };
    }
    const reversed = copies.filter((copy) => copy % 2 === 1).length;
    const isDirect = reversed === 0 || reversed === copies.length;
    const orientation = isDirect ? 'direct' : copies.length === 2 ? 'inverted' : 'direct and inverted';
    return {
      ...family,
      score: (family.score ?? (copies.length - 1) * length) * Math.min(1, Math.sqrt(length / FULL_WEIGHT_LENGTH)),
      detail: { kind: 'family', name: nameOf(family), orientation, identity, consensus },
    };
  };
}

function identityOf({ similarities = [1] }: Family): number {
  return Array.from(similarities).reduce((a, b) => Math.min(a, b));
}
