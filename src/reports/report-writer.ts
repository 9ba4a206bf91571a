import { lastAtMost } from '../arrays/binary-search';
import { IntList } from '../arrays/int-list';
import { documentAt, type PackedRepeat, positionOf, spanOf } from '../core/copies';
import type { Tandem } from '../core/tandem-repeats';
import { type Encoding, SEPARATOR } from '../lenses/encoding/encoding';
import { startOffset } from '../lenses/encoding/offset-map';
import { isSequence } from '../lenses/registry';
import { fingerprinter } from './fingerprint';
import type { Report } from './report';

const LANDMARKS = 1 << 14;

export interface FoundPart {
  encoding: Encoding;
  /** The report's number for each document of the encoding. */
  documents: number[];
  minLength: number;
  found: PackedRepeat[];
  tandems: Tandem[];
}

/** Puts the part of one or more lenses into a report on `documentCount` documents. */
export function writeReport(parts: FoundPart[], documentCount: number): Report {
  const repeats = columns('part', 'length', 'period', 'firstCopy');
  const copies = columns('document', 'start', 'end', 'reverse', 'record', 'base');
  const fingerprints = new Set<number>();
  const coverage = Array.from({ length: documentCount }, () => ({ symbols: 0, repeated: 0 }));
  const landmarks: Report['landmarks'] = [];
  let recordNames: string[] = [];

  parts.forEach((part, number) => {
    const { encoding, documents } = part;
    for (const { length, period, fingerprint, copies: found } of rowsOf(part, fingerprints)) {
      fingerprints.add(fingerprint);
      repeats.part.push(number);
      repeats.length.push(length);
      repeats.period.push(period);
      repeats.firstCopy.push(copies.start.length);
      for (const copy of found) {
        const position = positionOf(copy);
        const { start, end } = spanOf(encoding, copy, length);
        const document = documentAt(encoding, position);
        const record = lastAtMost(encoding.records.positions, position);
        const inRecord = record >= 0 && encoding.records.positions[record] >= encoding.documents.positions[document];
        copies.document.push(documents[document]);
        copies.start.push(start);
        copies.end.push(end);
        copies.reverse.push(copy % 2);
        copies.record.push(inRecord ? recordNames.length + record : -1);
        copies.base.push(
          position - (inRecord ? encoding.records.positions[record] : encoding.documents.positions[document]),
        );
      }
    }
    if (isSequence(encoding.options.lens) && documentCount <= 2)
      documents.forEach((number, i) => (landmarks[number] = landmarksOf(encoding, i)));
    recordNames = recordNames.concat(encoding.records.names);
    coverageOf(part).forEach((covered, document) => (coverage[documents[document]] = covered));
  });
  repeats.firstCopy.push(copies.start.length);

  return {
    parts: parts.map(({ encoding, minLength }) => ({ lens: encoding.options, minLength })),
    coverage,
    recordNames,
    landmarks,
    repeats: { ...finished(repeats), fingerprint: Float64Array.from(fingerprints) },
    copies: finished(copies),
  };
}

interface Repeat {
  length: number;
  period: number;
  fingerprint: number;
  copies: Iterable<number>;
}

function rowsOf({ encoding, found, tandems }: FoundPart, taken: ReadonlySet<number>): Iterable<Repeat> {
  const fingerprintOf = fingerprinter(encoding);
  const repeats = new Map<number, Repeat>();
  for (const { length, copies } of found) {
    let fingerprint = fingerprintOf(positionOf(copies[0]), length, false);
    // A judge can cut two different repeats down to one text, and two parts can hold the same.
    while (repeats.has(fingerprint) || taken.has(fingerprint)) fingerprint++;
    repeats.set(fingerprint, { length, period: 0, fingerprint, copies });
  }
  for (const { position, length, period } of tandems) {
    const fingerprint = fingerprintOf(position, length, true);
    if (!repeats.has(fingerprint)) repeats.set(fingerprint, { length, period, fingerprint, copies: [] });
    (repeats.get(fingerprint)!.copies as number[]).push(2 * position);
  }
  return repeats.values();
}

function coverageOf({ encoding, found }: FoundPart): Report['coverage'] {
  const { symbols, forwardLength, documents } = encoding;
  const covered = new Uint8Array(forwardLength);
  for (const { length, copies } of found)
    for (const copy of copies) covered.fill(1, positionOf(copy), positionOf(copy) + length);
  return Array.from(documents.positions, (from, document) => {
    const to = documents.positions.at(document + 1) ?? forwardLength;
    let count = 0;
    let repeated = 0;
    for (let position = from; position < to; position++) {
      count += Number(symbols[position] !== SEPARATOR);
      repeated += covered[position];
    }
    return { symbols: count, repeated };
  });
}

function landmarksOf(
  { documents, forwardLength, offsets, symbols }: Encoding,
  document: number,
): Report['landmarks'][0] {
  const from = documents.positions[document];
  const to = documents.positions.at(document + 1) ?? forwardLength;
  const spacing = Math.ceil((to - from) / LANDMARKS);
  const marks = new IntList();
  for (let position = from, untilNext = 0; position < to; position++) {
    if (symbols[position] === SEPARATOR || untilNext-- > 0) continue;
    marks.push(startOffset(offsets, position) - documents.offsets[document]);
    untilNext = spacing - 1;
  }
  return marks.length > 0 ? { spacing, offsets: marks.toArray() } : undefined;
}

function columns<Name extends string>(...names: Name[]): Record<Name, IntList> {
  return Object.fromEntries(names.map((name) => [name, new IntList()])) as Record<Name, IntList>;
}

function finished<Name extends string>(lists: Record<Name, IntList>): Record<Name, Int32Array> {
  const arrays = Object.entries<IntList>(lists).map(([name, list]) => [name, list.toArray()]);
  return Object.fromEntries(arrays) as Record<Name, Int32Array>;
}
