// A copy is one occurrence, packed into an integer: twice its first position on the forward strand, plus
// one if it was found on the reverse strand. Sorting copies as numbers puts them in document order.

import { firstWhere, lastAtMost } from '../arrays/binary-search';
import type { Encoding } from './encoding/lens';
import { endOffset, startOffset } from './encoding/offset-map';
import { type Repeat, repeatFrom, type Span } from './results';
import type { RowRange, SuffixIndex } from './suffix-index';

/** Sorting by comparison is used for fewer values than this, plus one for every `RANGE_PER_VALUE` of their range. */
const FEW_VALUES = 64;
/** A bit set costs time in proportion to the range, so it pays only if the values are at least this dense. */
const RANGE_PER_VALUE = 1024;

/** A repeat whose copies have not been turned into spans: a reference copy, and the copies that are like it. */
export interface Family {
  /** In symbols. Where copies differ, that of the reference. */
  length: number;
  /** In document order. */
  copies: Int32Array;
  /** Which of the copies is the reference. By default, the first. */
  reference?: number;
  /** The length and the similarity of each copy. By default, every copy equals the reference. */
  lengths?: ArrayLike<number>;
  similarities?: ArrayLike<number>;
}

export function lengthAt(family: Family, ordinal: number): number {
  return family.lengths?.[ordinal] ?? family.length;
}

export function copyAt(encoding: Encoding, position: number, length: number): number {
  return position < encoding.forwardLength ? 2 * position : 2 * (encoding.symbols.length - position - length) + 1;
}

export function positionOf(copy: number): number {
  return copy >> 1;
}

/** Where the symbol at a position of either strand lies on the forward one. */
export function forwardPosition(encoding: Encoding, position: number): number {
  return positionOf(copyAt(encoding, position, 1));
}

export function circleAt({ circles }: Encoding, position: number): Encoding['circles'][0] | undefined {
  const circle = circles.at(firstWhere(0, circles.length, (i) => circles[i].end > position));
  return circle && circle.start <= position ? circle : undefined;
}

export function documentAt(encoding: Encoding, position: number): number {
  return lastAtMost(encoding.documents.positions, position);
}

/**
 * The copies in a range of rows, which start `skip` symbols into each suffix. A stretch that is its own
 * reverse complement is one copy, on the forward strand.
 */
export function repeatInRows(index: SuffixIndex, { from, to, length }: RowRange, skip = 0): Family {
  const copies = new Int32Array(to - from);
  for (let row = from; row < to; row++) copies[row - from] = copyAt(index, index.suffixArray[row] + skip, length);
  return inDocumentOrder(index, copies, length);
}

/** `copies` may be in any order. It is reordered in place, so the caller must not use it again. */
export function inDocumentOrder(encoding: Encoding, copies: Int32Array, length: number): Family {
  sortDistinct(copies, 2 * encoding.forwardLength);
  const palindrome = copies.length > 1 && positionOf(copies[0]) === positionOf(copies[1]);
  return { length, copies: palindrome ? copies.filter((copy) => copy % 2 === 0) : copies };
}

/** Keeps copies from left to right, and skips each one that overlaps the last one kept. */
export function withoutOverlap({ length, copies }: Family): Family {
  let free = 0;
  return {
    length,
    copies: copies.filter((copy) => {
      if (positionOf(copy) < free) return false;
      free = positionOf(copy) + length;
      return true;
    }),
  };
}

/** The same repeat, read from the strand of its first copy. */
export function ledByForwardCopy(repeat: Family): Family {
  return repeat.copies[0] % 2 === 0 ? repeat : { length: repeat.length, copies: repeat.copies.map((copy) => copy ^ 1) };
}

/** `document` is set if `several` is, and by default if there are several documents. */
export function spanOf(encoding: Encoding, copy: number, length: number, several = hasSeveral(encoding)): Span {
  const position = positionOf(copy);
  const document = documentAt(encoding, position);
  const base = encoding.documents.offsets[document];
  const circle = encoding.circles.length > 0 ? circleAt(encoding, position) : undefined;
  const beyond = circle ? Math.max(0, position + length - circle.end) : 0;
  const span: Span = {
    start: startOffset(encoding.offsets, position) - base,
    end: endOffset(encoding.offsets, position + length - beyond - 1) - base,
  };
  if (circle && beyond > 0)
    span.wrapped = {
      start: startOffset(encoding.offsets, circle.start) - base,
      end: endOffset(encoding.offsets, circle.start + beyond - 1) - base,
    };
  if (several) span.document = document;
  if (encoding.options.bothStrands) span.strand = copy % 2 === 0 ? '+' : '-';
  return span;
}

export function repeatOf(encoding: Encoding, family: Family, several?: boolean): Repeat {
  const { length, copies, similarities } = family;
  const spans = Array.from(copies, (copy, i) => spanOf(encoding, copy, lengthAt(family, i), several));
  if (similarities)
    spans.forEach((span, i) => Object.assign(span, { length: lengthAt(family, i), similarity: similarities[i] }));
  return repeatFrom(length, spans);
}

function hasSeveral(encoding: Encoding): boolean {
  return encoding.documents.positions.length > 1;
}

/** Sorts distinct integers below `bound`. Where they are dense, a pass over a bit set beats comparing them. */
function sortDistinct(values: Int32Array, bound: number): void {
  if (values.length < FEW_VALUES + bound / RANGE_PER_VALUE) {
    values.sort();
    return;
  }
  const bits = new Int32Array((bound >> 5) + 1);
  for (let i = 0; i < values.length; i++) bits[values[i] >> 5] |= 1 << values[i];
  let count = 0;
  for (let word = 0; word < bits.length; word++) {
    for (let rest = bits[word]; rest !== 0; rest &= rest - 1) {
      values[count++] = 32 * word + 31 - Math.clz32(rest & -rest);
    }
  }
}
