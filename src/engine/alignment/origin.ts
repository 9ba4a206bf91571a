// Copies and occurrences that cross the origin of a circular record. Such a copy starts near the record's end, and its
// length takes it past that end.

import { circleAt, type Family, lengthAt, positionOf } from '../copies';
import { SEPARATOR } from '../encoding/encoding';
import type { Encoding } from '../encoding/lens';

export interface UnpackedCopy {
  position: number;
  length: number;
  isReverse: boolean;
  similarity: number;
}

export function unpackCopies(family: Family): UnpackedCopy[] {
  return Array.from(family.copies, (copy, i) => ({
    position: positionOf(copy),
    length: lengthAt(family, i),
    isReverse: copy % 2 === 1,
    similarity: family.similarities?.[i] ?? 1,
  }));
}

/** `copies[0]` is the reference. */
export function packCopies(copies: UnpackedCopy[], withSimilarities: boolean): Family {
  const sorted = copies.toSorted((a, b) => a.position - b.position);
  return {
    length: copies[0].length,
    reference: sorted.indexOf(copies[0]),
    copies: Int32Array.from(sorted, ({ position, isReverse }) => 2 * position + Number(isReverse)),
    lengths: sorted.map(({ length }) => length),
    similarities: withSimilarities ? sorted.map(({ similarity }) => similarity) : undefined,
  };
}

/** Adds the occurrences that cross each origin, by running `find` on the `reach` symbols on either side of it. */
export function withOccurrencesAcrossOrigins(
  encoding: Encoding,
  found: Family,
  reach: number,
  mayOverlap: boolean,
  find: (junction: Encoding) => Family,
): Family {
  const across = encoding.circles.flatMap(({ start, end }) => {
    const side = Math.min(reach, end - start - 1);
    const forward = symbolsOf(encoding, { position: end - side, length: 2 * side, isReverse: false });
    const reverse = encoding.options.bothStrands ? [SEPARATOR, ...otherStrandOf(encoding, forward)] : [];
    const { lens, options, alphabet, offsets, documents, records, marks, separatorCount, hasUnknown } = encoding;
    const junction = {
      lens,
      options,
      alphabet,
      offsets,
      documents,
      records,
      marks,
      separatorCount,
      hasUnknown,
      symbols: Uint8Array.from([...forward, ...reverse]),
      forwardLength: 2 * side,
      circles: [],
    };
    return unpackCopies(find(junction))
      .filter(({ position, length }) => position < side && position + length > side && length <= end - start)
      .map((copy) => ({ ...copy, position: copy.position + end - side }));
  });
  if (across.length === 0) return found;
  const others = unpackCopies(found).filter(
    (copy) => mayOverlap || !across.some((it) => overlapOf(encoding, it, copy) > 0),
  );
  return { ...packCopies([...others, ...across], found.similarities !== undefined), length: found.length };
}

/** The symbols of a stretch as read on its own strand, wrapping around the origin if its record is circular. */
export function symbolsOf(
  encoding: Encoding,
  { position, length, isReverse }: Omit<UnpackedCopy, 'similarity'>,
  circle: Encoding['circles'][0] | null = circleAt(encoding, position) ?? null,
): number[] {
  const symbols = Array.from({ length: Math.max(0, length) }, (_, i) => {
    const size = circle ? circle.end - circle.start : 0;
    const at = circle ? circle.start + ((((position + i - circle.start) % size) + size) % size) : position + i;
    return at >= 0 && at < encoding.forwardLength ? encoding.symbols[at] : SEPARATOR;
  });
  // With one strand no copy is complemented, so only the order is reversed.
  return !isReverse ? symbols : encoding.options.bothStrands ? otherStrandOf(encoding, symbols) : symbols.reverse();
}

function otherStrandOf({ lens }: Encoding, symbols: number[]): number[] {
  return symbols.map(lens.complementOf!).reverse();
}

/** How many positions two copies share. */
export function overlapOf(encoding: Encoding, a: UnpackedCopy, b: UnpackedCopy): number {
  const circle = circleAt(encoding, a.position);
  if (circle !== circleAt(encoding, b.position)) return 0;
  const turns = circle ? [-1, 0, 1].map((turn) => turn * (circle.end - circle.start)) : [0];
  return turns.reduce(
    (sum, shift) =>
      sum +
      Math.max(
        0,
        Math.min(a.position + a.length, b.position + shift + b.length) - Math.max(a.position, b.position + shift),
      ),
    0,
  );
}
