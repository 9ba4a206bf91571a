// Lists the functions of files, each with a MinHash sketch by which its copies are found without an index.

import { IntList } from '../../arrays/int-list';
import { Aligner } from '../../engine/alignment/aligner';
import { documentAt, spanOf } from '../../engine/copies';
import { encode } from '../../engine/encoding/encode';
import type { Encoding } from '../../engine/encoding/lens';
import { Fingerprinter } from '../../engine/fingerprint';
import type { Source } from '../finding';
import type { Functions } from '../functions';
import { code } from './lens';
import { Comparer } from './list/comparer';
import { Units } from './structure/units';
import { MIN_FUNCTION_LENGTH } from './tuning';

/** The sources must all have the code lens, with the same options but for their languages. */
export function functionsOf(sources: readonly Source[]): Functions[] {
  const { encoding, spelled } = encodingsOf(sources);
  const units = new Units(
    spelled,
    sources.map(({ text }) => text),
  );
  const fingerprinter = new Fingerprinter(encoding);
  const lists = sources.map(() => ({
    starts: new IntList(),
    ends: new IntList(),
    lengths: new IntList(),
    names: [] as Functions['names'],
    firstHash: new IntList(),
    hashes: new IntList(),
  }));
  for (const statement of units.functions()) {
    const { start, end } = statement;
    if (
      end - start < MIN_FUNCTION_LENGTH ||
      !units.isMostlyLogic(start, end, MIN_FUNCTION_LENGTH) ||
      !units.hasSubstance(start, end)
    )
      continue;
    const list = lists[documentAt(encoding, start)];
    const span = spanOf(encoding, 2 * start, end - start);
    list.starts.push(span.start);
    list.ends.push(span.end);
    list.lengths.push(end - start);
    list.names.push(units.nameOf(statement));
    list.firstHash.push(list.hashes.length);
    for (const hash of fingerprinter.sketchOf(start, end - start)) list.hashes.push(hash);
  }
  return lists.map(({ starts, ends, lengths, names, firstHash, hashes }) => ({
    starts: starts.toArray(),
    ends: ends.toArray(),
    lengths: lengths.toArray(),
    names,
    firstHash: Int32Array.from([...firstHash.toArray(), hashes.length]),
    hashes: hashes.toArray(),
  }));
}

/** The similarity of two pieces of code, as the list measures it, or 0 if it is below `least`. */
export function similarityBetween(pair: readonly [Source, Source], least: number): number {
  const { encoding, spelled } = encodingsOf(pair);
  const second = encoding.documents.positions[1];
  const aligner = new Aligner(encoding.symbols, encoding.alphabet.length);
  return new Comparer(encoding, spelled, aligner, least).similarity(
    { start: 0, end: second - 1 },
    { start: second, end: encoding.forwardLength },
  );
}

/** `spelled` keeps each identifier as it is written, whereas under `renamed`, `encoding` makes them all equal. */
function encodingsOf(sources: readonly Source[]): { encoding: Encoding; spelled: Encoding } {
  const texts = sources.map(({ text }) => text);
  const languageIds = sources.map(({ lens }) => lens.languageId ?? '');
  const spelled = encode(code, texts, { lens: 'code' }, languageIds);
  const { renamed } = sources[0].lens;
  return { encoding: renamed ? encode(code, texts, { lens: 'code', renamed }, languageIds) : spelled, spelled };
}
