import { lastAtMost } from '../arrays/binary-search';
import { IntList } from '../arrays/int-list';
import { documentAt, type Group, positionOf, spanOf } from '../core/copies';
import type { Tandem } from '../core/tandem-repeats';
import { type Encoding, SEPARATOR } from '../lenses/encoding/encoding';
import { startOffset } from '../lenses/encoding/offset-map';
import { isSequence } from '../lenses/registry';
import { fingerprinter } from './fingerprint';
import type { Report } from './report';

const LANDMARKS = 1 << 14;

export interface Findings {
  encoding: Encoding;
  /** The report's number for each document of the encoding. */
  documents: number[];
  minLength: number;
  groups: Group[];
  tandems: Tandem[];
}

/** Puts the findings of one or more lenses into a report on `documentCount` documents. */
export function writeReport(parts: Findings[], documentCount: number): Report {
  const entries = columns('part', 'length', 'period', 'firstCopy');
  const copies = columns('document', 'start', 'end', 'reverse', 'record', 'base');
  const fingerprints = new Set<number>();
  const coverage = Array.from({ length: documentCount }, () => ({ symbols: 0, repeated: 0 }));
  const landmarks: Report['landmarks'] = [];
  let recordNames: string[] = [];

  parts.forEach((findings, part) => {
    const { encoding, documents } = findings;
    for (const { length, period, fingerprint, copies: found } of entriesOf(findings, fingerprints)) {
      fingerprints.add(fingerprint);
      entries.part.push(part);
      entries.length.push(length);
      entries.period.push(period);
      entries.firstCopy.push(copies.start.length);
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
    coverageOf(findings).forEach((covered, document) => (coverage[documents[document]] = covered));
  });
  entries.firstCopy.push(copies.start.length);

  return {
    parts: parts.map(({ encoding, minLength }) => ({ lens: encoding.options, minLength })),
    coverage,
    recordNames,
    landmarks,
    entries: { ...finished(entries), fingerprint: Float64Array.from(fingerprints) },
    copies: finished(copies),
  };
}

interface Entry {
  length: number;
  period: number;
  fingerprint: number;
  copies: Iterable<number>;
}

function entriesOf({ encoding, groups, tandems }: Findings, taken: ReadonlySet<number>): Iterable<Entry> {
  const fingerprintOf = fingerprinter(encoding);
  const entries = new Map<number, Entry>();
  for (const { length, copies } of groups) {
    let fingerprint = fingerprintOf(positionOf(copies[0]), length, false);
    // A judge can cut two different repeats down to one text, and two parts can hold the same.
    while (entries.has(fingerprint) || taken.has(fingerprint)) fingerprint++;
    entries.set(fingerprint, { length, period: 0, fingerprint, copies });
  }
  for (const { position, length, period } of tandems) {
    const fingerprint = fingerprintOf(position, length, true);
    if (!entries.has(fingerprint)) entries.set(fingerprint, { length, period, fingerprint, copies: [] });
    (entries.get(fingerprint)!.copies as number[]).push(2 * position);
  }
  return entries.values();
}

function coverageOf({ encoding, groups }: Findings): Report['coverage'] {
  const { symbols, forwardLength, documents } = encoding;
  const covered = new Uint8Array(forwardLength);
  for (const { length, copies } of groups)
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
