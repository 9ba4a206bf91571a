// Repeats that the origin of a circular record has cut in two.

import { Aligner, type Scoring } from '../../engine/alignment/aligner';
import { overlapOf, packCopies, symbolsOf, unpackCopies, type UnpackedCopy } from '../../engine/alignment/origin';
import { circleAt, type Family } from '../../engine/copies';
import { SEPARATOR } from '../../engine/encoding/encoding';
import type { Encoding } from '../../engine/encoding/lens';
import { MIN_EXTENSION, NEAR_ORIGIN, ORIGIN_CREDIT, ORIGIN_OVERHANG, ORIGIN_REACH } from './tuning';

/** Joins each family that an origin has cut, and drops its pieces. `least` is the minimum similarity. */
export function joinedAcrossOrigins<T extends Family>(
  encoding: Encoding,
  families: T[],
  least: number,
  scoring: Scoring,
): (T | Family)[] {
  if (encoding.circles.length === 0) return families;
  const joined: UnpackedCopy[][] = [];
  const isPiece = (copies: UnpackedCopy[]): boolean =>
    joined.some((whole) => copies.every((copy) => whole.some((it) => 2 * overlapOf(encoding, it, copy) > copy.length)));
  for (const family of families.toSorted((a, b) => b.length - a.length)) {
    const copies = unpackCopies(family);
    const whole = isPiece(copies)
      ? undefined
      : extended(encoding, copies, least, least < 1 ? scoring : { penalty: ORIGIN_REACH, drop: 0 });
    if (whole) joined.push(whole);
  }
  return [
    ...joined.map((copies) => packCopies(copies, least < 1)),
    ...families.filter((family) => !isPiece(unpackCopies(family))),
  ];
}

function extended(
  encoding: Encoding,
  copies: UnpackedCopy[],
  least: number,
  scoring: Scoring,
): UnpackedCopy[] | undefined {
  for (const cut of copies) {
    const circle = circleAt(encoding, cut.position);
    const isAtEnd = circle && circle.end - cut.position - cut.length <= NEAR_ORIGIN;
    if (!circle || !(isAtEnd || cut.position - circle.start <= NEAR_ORIGIN)) continue;
    /** Whether a copy grows towards higher positions. */
    const growsUp = (copy: UnpackedCopy): boolean => (copy.isReverse === cut.isReverse) === isAtEnd;
    const flankOf = (copy: UnpackedCopy): number[] => {
      const own = circleAt(encoding, copy.position);
      const length = Math.min(ORIGIN_REACH, own ? (own.end - own.start) / 2 - copy.length : ORIGIN_REACH) | 0;
      const flank = {
        position: growsUp(copy) ? copy.position + copy.length : copy.position - length,
        length,
        isReverse: !growsUp(copy),
      };
      return symbolsOf(encoding, flank, own ?? null);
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
            ORIGIN_CREDIT,
            ORIGIN_REACH,
          ),
        };
      });
    const furthest = Math.max(...reaches.map(({ a }) => a));
    const grown = (copy: UnpackedCopy, by: number): UnpackedCopy => {
      const own = circleAt(encoding, copy.position);
      const position = growsUp(copy) ? copy.position : copy.position - by;
      return {
        ...copy,
        length: copy.length + by,
        position: own && position < own.start ? position + own.end - own.start : position,
      };
    };
    const reference = grown(cut, furthest);
    const match = least < 1 ? 'approximate' : 'exact';
    if (reference.position + reference.length <= circle.end + ORIGIN_OVERHANG[match] || furthest < MIN_EXTENSION[match])
      continue;
    const model = symbolsOf(encoding, reference);
    const others = reaches.flatMap(({ copy, b }) => {
      const whole = grown(copy, b);
      const aligner = new Aligner([...model, ...symbolsOf(encoding, whole)], encoding.alphabet.length);
      const similarity = aligner.similarity(
        { start: 0, end: model.length },
        { start: model.length, end: model.length + whole.length },
        least,
      );
      return similarity > 0 && overlapOf(encoding, reference, whole) === 0 ? { ...whole, similarity } : [];
    });
    if (others.length > 0) return [{ ...reference, similarity: 1 }, ...others];
  }
  return undefined;
}
