// Copies and occurrences that cross the origin of a circular record. Such a copy starts near the record's end, and its
// length takes it past that end.

import { complementOf } from '../../domains/sequence/reverse-strand';
import { circleAt, type Family, lengthAt, positionOf } from '../copies';
import { type Encoding, SEPARATOR } from '../encoding/encoding';
import { Aligner, type Scoring } from './aligner';

/** A copy is followed this far past the origin. */
const REACH = 100_000;
/** A copy that ends this near the origin may have been cut by it. */
const NEAR = 12;

interface Copy {
  position: number;
  length: number;
  isReverse: boolean;
  similarity: number;
}

function copiesOf(family: Family): Copy[] {
  return Array.from(family.copies, (copy, i) => ({
    position: positionOf(copy),
    length: lengthAt(family, i),
    isReverse: copy % 2 === 1,
    similarity: family.similarities?.[i] ?? 1,
  }));
}

/** `copies[0]` is the reference. */
function familyFrom(copies: Copy[], withSimilarities: boolean): Family {
  const sorted = copies.toSorted((a, b) => a.position - b.position);
  return {
    length: copies[0].length,
    reference: sorted.indexOf(copies[0]),
    copies: Int32Array.from(sorted, ({ position, isReverse }) => 2 * position + Number(isReverse)),
    lengths: sorted.map(({ length }) => length),
    similarities: withSimilarities ? sorted.map(({ similarity }) => similarity) : undefined,
  };
}

/** Adds what `find` finds across each origin, in a text of the `reach` symbols on either side of it. */
export function withOccurrencesAcrossOrigins(
  encoding: Encoding,
  found: Family,
  reach: number,
  mayOverlap: boolean,
  find: (junction: Encoding) => Family,
): Family {
  const across = encoding.circles.flatMap(({ start, end }) => {
    const side = Math.min(reach, end - start - 1);
    const forward = read(encoding, { position: end - side, length: 2 * side, isReverse: false });
    const reverse = encoding.options.bothStrands ? [SEPARATOR, ...forward.map(complementOf).reverse()] : [];
    const { options, alphabet, offsets, documents, records, marks, separatorCount } = encoding;
    const junction = {
      options,
      alphabet,
      offsets,
      documents,
      records,
      marks,
      separatorCount,
      symbols: Uint8Array.from([...forward, ...reverse]),
      forwardLength: 2 * side,
      circles: [],
    };
    return copiesOf(find(junction))
      .filter(({ position, length }) => position < side && position + length > side && length <= end - start)
      .map((copy) => ({ ...copy, position: copy.position + end - side }));
  });
  if (across.length === 0) return found;
  const others = copiesOf(found).filter((copy) => mayOverlap || !across.some((it) => overlap(encoding, it, copy) > 0));
  return { ...familyFrom([...others, ...across], found.similarities !== undefined), length: found.length };
}

/** The families with each one that an origin has cut made whole, and without the pieces of those. */
export function joinedAcrossOrigins<T extends Family>(
  encoding: Encoding,
  families: T[],
  least: number,
  scoring: Scoring,
): (T | Family)[] {
  if (encoding.circles.length === 0) return families;
  const joined: Copy[][] = [];
  const isPiece = (copies: Copy[]): boolean =>
    joined.some((whole) => copies.every((copy) => whole.some((it) => 2 * overlap(encoding, it, copy) > copy.length)));
  for (const family of families.toSorted((a, b) => b.length - a.length)) {
    const copies = copiesOf(family);
    const whole = isPiece(copies)
      ? undefined
      : extended(encoding, copies, least, least < 1 ? scoring : { penalty: REACH, drop: 0 });
    if (whole) joined.push(whole);
  }
  return [
    ...joined.map((copies) => familyFrom(copies, least < 1)),
    ...families.filter((family) => !isPiece(copiesOf(family))),
  ];
}

function extended(encoding: Encoding, copies: Copy[], least: number, scoring: Scoring): Copy[] | undefined {
  for (const cut of copies) {
    const circle = circleAt(encoding, cut.position);
    const isAtEnd = circle && circle.end - cut.position - cut.length <= NEAR;
    if (!circle || !(isAtEnd || cut.position - circle.start <= NEAR)) continue;
    /** Whether a copy grows towards higher positions. */
    const growsUp = (copy: Copy): boolean => (copy.isReverse === cut.isReverse) === isAtEnd;
    const flankOf = (copy: Copy): number[] => {
      const own = circleAt(encoding, copy.position);
      const length = Math.min(REACH, own ? (own.end - own.start) / 2 - copy.length : REACH) | 0;
      const flank = {
        position: growsUp(copy) ? copy.position + copy.length : copy.position - length,
        length,
        isReverse: !growsUp(copy),
      };
      return read(encoding, flank, own ?? null);
    };
    const flank = flankOf(cut);
    const reaches = copies
      .filter((copy) => copy !== cut)
      .map((copy) => {
        const other = flankOf(copy);
        const room = { a: flank.length, b: other.includes(SEPARATOR) ? other.indexOf(SEPARATOR) : other.length };
        return {
          copy,
          ...new Aligner([...flank, ...other], encoding.alphabet.length).extend(
            0,
            flank.length,
            1,
            room,
            scoring,
            2 * NEAR,
            REACH,
          ),
        };
      });
    const furthest = Math.max(...reaches.map(({ a }) => a));
    const grown = (copy: Copy, by: number): Copy => {
      const own = circleAt(encoding, copy.position);
      const position = growsUp(copy) ? copy.position : copy.position - by;
      return {
        ...copy,
        length: copy.length + by,
        position: own && position < own.start ? position + own.end - own.start : position,
      };
    };
    const reference = grown(cut, furthest);
    if (reference.position + reference.length <= circle.end + (least < 1 ? 2 : 0) || furthest < (least < 1 ? 6 : 1))
      continue;
    const model = read(encoding, reference);
    const others = reaches.flatMap(({ copy, b }) => {
      const whole = grown(copy, b);
      const aligner = new Aligner([...model, ...read(encoding, whole)], encoding.alphabet.length);
      const similarity = aligner.similarity(
        { start: 0, end: model.length },
        { start: model.length, end: model.length + whole.length },
        least,
      );
      return similarity > 0 && overlap(encoding, reference, whole) === 0 ? { ...whole, similarity } : [];
    });
    if (others.length > 0) return [{ ...reference, similarity: 1 }, ...others];
  }
  return undefined;
}

/** A stretch as its own strand reads, round the origin if its record has one. */
function read(
  encoding: Encoding,
  { position, length, isReverse }: Omit<Copy, 'similarity'>,
  circle: Encoding['circles'][0] | null = circleAt(encoding, position) ?? null,
): number[] {
  const symbols = Array.from({ length: Math.max(0, length) }, (_, i) => {
    const size = circle ? circle.end - circle.start : 0;
    const at = circle ? circle.start + ((((position + i - circle.start) % size) + size) % size) : position + i;
    return at >= 0 && at < encoding.forwardLength ? encoding.symbols[at] : SEPARATOR;
  });
  // With one strand every copy is read the same way, so the order is all that must turn.
  return !isReverse ? symbols : (encoding.options.bothStrands ? symbols.map(complementOf) : symbols).reverse();
}

/** How many positions two copies share. */
function overlap(encoding: Encoding, a: Copy, b: Copy): number {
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
