import { lastAtMost } from '../arrays/binary-search';
import { IntList } from '../arrays/int-list';
import type { Corpus, Place } from '../domains/corpus';
import type { Finding } from '../domains/finding';
import type { Coverage } from '../domains/label';
import { profileOfLens } from '../domains/registry';
import { circleAt, documentAt, lengthAt, positionOf, spanOf } from '../engine/copies';
import { SEPARATOR } from '../engine/encoding/encoding';
import type { Encoding } from '../engine/encoding/lens';
import { startOffset } from '../engine/encoding/offset-map';
import { Fingerprinter } from '../engine/fingerprint';
import type { Report } from './report';

/** The most landmarks that are kept for one document. */
const LANDMARKS = 1 << 14;

/** The corpus of findings whose copies are positions in an encoding. */
export function corpusOf(encoding: Encoding): Corpus {
  const fingerprinter = new Fingerprinter(encoding);
  return {
    recordNames: encoding.records.names,
    placeOf: (finding, i) => placeOf(encoding, finding.copies[i], lengthAt(finding, i)),
    fingerprintOf: (finding, i) =>
      fingerprinter.of(positionOf(finding.copies[i]), hashedLength(finding, i), !!finding.period),
    sketchOf: (finding, i) => fingerprinter.sketchOf(positionOf(finding.copies[i]), finding.length),
    coverageOf: (findings) => coverageOf(encoding, findings),
    landmarksOf: profileOfLens(encoding.options).hasRecords ? (document) => landmarksOf(encoding, document) : undefined,
  };
}

function placeOf(encoding: Encoding, copy: number, length: number): Place {
  const { records, documents } = encoding;
  const position = positionOf(copy);
  const { start, end, wrapped } = spanOf(encoding, copy, length);
  const document = documentAt(encoding, position);
  const record = lastAtMost(records.positions, position);
  const inRecord = record >= 0 && records.positions[record] >= documents.positions[document];
  return {
    document,
    start,
    end,
    wrapped,
    record: inRecord ? record : -1,
    base: position - (inRecord ? records.positions[record] : documents.positions[document]),
    beyond: Math.max(0, position + length - (circleAt(encoding, position)?.end ?? Infinity)),
  };
}

/** A reference is hashed at the finding's length, which a domain may give apart from the lengths of the copies. */
function hashedLength(finding: Finding, ordinal: number): number {
  return ordinal === (finding.reference ?? 0) ? finding.length : lengthAt(finding, ordinal);
}

function coverageOf(encoding: Encoding, findings: Finding[]): Coverage[] {
  const { symbols, forwardLength, documents } = encoding;
  const covered = new Uint8Array(forwardLength);
  for (const finding of findings) {
    finding.copies.forEach((copy, i) => covered.fill(1, positionOf(copy), positionOf(copy) + lengthAt(finding, i)));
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
