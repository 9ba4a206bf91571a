import { lastAtMost } from '../arrays/binary-search';
import { IntList } from '../arrays/int-list';
import { type Row, SECTIONS } from '../domains/finding';
import { isSequence } from '../domains/registry';
import { circleAt, documentAt, lengthAt, positionOf, spanOf } from '../engine/copies';
import { type Encoding, SEPARATOR } from '../engine/encoding/encoding';
import { startOffset } from '../engine/encoding/offset-map';
import { Fingerprinter } from './fingerprint';
import type { Part, Report } from './report';

const LANDMARKS = 1 << 14;

export interface FoundPart extends Omit<Part, 'lens'> {
  encoding: Encoding;
  /** The report's number for each document of the encoding. */
  documents: number[];
  rows: Row[];
}

/** Puts what one or more lenses found into a report on `documentCount` documents. */
export function writeReport(parts: FoundPart[], documentCount: number): Report {
  const repeats = columns(
    'part',
    'section',
    'parent',
    'length',
    'period',
    'firstCopy',
    'omitted',
    'reference',
    'firstHash',
  );
  const copies = columns('document', 'start', 'end', 'reverse', 'record', 'base', 'length', 'beyond');
  const [scores, similarities, copyFingerprints]: number[][] = [[], [], []];
  const fingerprints = new Set<number>();
  const sketches = new IntList();
  const abouts: Report['abouts'] = [];
  const coverage = Array.from({ length: documentCount }, () => ({ symbols: 0, repeated: 0 }));
  const landmarks: Report['landmarks'] = [];
  let recordNames: string[] = [];

  parts.forEach((part, number) => {
    const { encoding, documents } = part;
    const fingerprinter = new Fingerprinter(encoding);

    function addRow(row: Row, parent: number): void {
      const { length, period = 0, reference = 0 } = row;
      const position = positionOf(row.copies[reference]);
      const own = fingerprinter.of(position, length, period > 0);
      let fingerprint = own;
      // A judge can cut two different repeats down to one text, and two parts can hold the same.
      while (fingerprints.has(fingerprint)) fingerprint++;
      fingerprints.add(fingerprint);
      const self = abouts.push(row.about) - 1;
      repeats.part.push(number);
      repeats.section.push(SECTIONS.indexOf(parent >= 0 ? 'inner' : (row.section ?? 'repeats')));
      repeats.parent.push(parent);
      repeats.length.push(length);
      repeats.period.push(period);
      repeats.firstCopy.push(copies.start.length);
      repeats.omitted.push(row.omitted ?? 0);
      repeats.reference.push(copies.start.length + reference);
      repeats.firstHash.push(sketches.length);
      scores.push(row.score ?? (period > 0 ? row.copies.length * (length - period) : (row.copies.length - 1) * length));
      if (period === 0) for (const hash of fingerprinter.sketchOf(position, length)) sketches.push(hash);
      row.copies.forEach((copy, i) => {
        const similarity = row.similarities?.[i] ?? 1;
        addCopy(copy, lengthAt(row, i));
        similarities.push(similarity);
        copyFingerprints.push(
          similarity === 1 ? own : fingerprinter.of(positionOf(copy), lengthAt(row, i), period > 0),
        );
      });
      for (const inner of row.inner ?? []) addRow(inner, self);
    }

    function addCopy(copy: number, length: number): void {
      const position = positionOf(copy);
      const { start, end } = spanOf(encoding, copy, length);
      const document = documentAt(encoding, position);
      const record = lastAtMost(encoding.records.positions, position);
      const inRecord = record >= 0 && encoding.records.positions[record] >= encoding.documents.positions[document];
      copies.document.push(documents[document]);
      copies.start.push(start);
      copies.end.push(end);
      copies.length.push(length);
      copies.beyond.push(Math.max(0, position + length - (circleAt(encoding, position)?.end ?? Infinity)));
      copies.reverse.push(copy % 2);
      copies.record.push(inRecord ? recordNames.length + record : -1);
      copies.base.push(
        position - (inRecord ? encoding.records.positions[record] : encoding.documents.positions[document]),
      );
    }

    for (const row of withEqualTandemsJoined(part.rows, fingerprinter)) addRow(row, -1);
    if (isSequence(encoding.options.lens) && documentCount <= 2)
      documents.forEach((document, i) => (landmarks[document] = landmarksOf(encoding, i)));
    recordNames = recordNames.concat(encoding.records.names);
    coverageOf(part).forEach((covered, document) => (coverage[documents[document]] = covered));
  });

  repeats.firstCopy.push(copies.start.length);
  repeats.firstHash.push(sketches.length);
  return {
    parts: parts.map(({ encoding, minLength, similarity }) => ({ lens: encoding.options, minLength, similarity })),
    coverage,
    recordNames,
    landmarks,
    abouts,
    sketches: sketches.toArray(),
    repeats: { ...finished(repeats), score: Float64Array.from(scores), fingerprint: Float64Array.from(fingerprints) },
    copies: {
      ...finished(copies),
      similarity: Float64Array.from(similarities),
      fingerprint: Float64Array.from(copyFingerprints),
    },
  };
}

/** Each tandem stretch comes as a row with one copy, and those with one text become one row. */
function withEqualTandemsJoined(rows: Row[], fingerprinter: Fingerprinter): Row[] {
  const byText = new Map<number, Row[]>();
  for (const row of rows) {
    if (!row.period) continue;
    const fingerprint = fingerprinter.of(positionOf(row.copies[0]), row.length, true);
    if (!byText.get(fingerprint)?.push(row)) byText.set(fingerprint, [row]);
  }
  const joined = Array.from(byText.values(), (same) =>
    same.length === 1
      ? same[0]
      : {
          ...same[0],
          copies: Int32Array.from(same, ({ copies }) => copies[0]),
          similarities: same[0].similarities && same.map(({ similarities }) => similarities![0]),
        },
  );
  return [...rows.filter(({ period }) => !period), ...joined];
}

function coverageOf({ encoding, rows }: FoundPart): Report['coverage'] {
  const { symbols, forwardLength, documents } = encoding;
  const covered = new Uint8Array(forwardLength);
  for (const row of rows) {
    if ((row.section ?? 'repeats') !== 'repeats') continue;
    row.copies.forEach((copy, i) => covered.fill(1, positionOf(copy), positionOf(copy) + lengthAt(row, i)));
  }
  return Array.from(documents.positions, (from, document) => {
    const to = documents.positions.at(document + 1) ?? forwardLength;
    let count = 0;
    let repeated = 0;
    for (let position = from; position < to; position++) {
      count += Number(symbols[position] !== SEPARATOR);
      repeated += symbols[position] === SEPARATOR ? 0 : covered[position];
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
