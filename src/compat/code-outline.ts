import { FIRST_ON_LINE, has, IN_DATA, IN_IMPORT, KIND_BITS, Role, TokenKind } from '../domains/code/lexer/roles';
import type { Encoding } from '../engine/encoding/lens';

/** How good a place is for a block to start or end at. */
export const Cut = { none: 0, token: 1, line: 2, statement: 3 } as const;

/** The structure of tokens, as far as it shows without parsing. Place `p` lies just before the token at `p`. */
export interface Outline {
  /** The `Cut` of each place, for a block that starts there. */
  starts: Uint8Array;
  /** The `Cut` of each place, for a block that ends there. */
  ends: Uint8Array;
  /** The position of each bracket's partner. Any other token, and an unmatched bracket, has its own position. */
  partners: Int32Array;
}

/** Takes O(n). `roles` are those of the encoding's symbols. */
export function outline({ symbols, marks }: Encoding, roles: Uint16Array): Outline {
  const { length } = marks;
  const starts = new Uint8Array(length + 1);
  const ends = new Uint8Array(length + 1);
  const partners = new Int32Array(length);
  const open: number[] = [];
  let inBlock = true;
  let inDecorator = false;
  // Beyond either end of a document, the mark and the roles are 0.
  let previousMark = 0;
  let previous = 0;

  for (let place = 0; place <= length; place++) {
    const mark = place < length ? marks[place] : 0;
    const next = place < length ? roles[symbols[place]] : 0;
    const before = previousMark & KIND_BITS;
    const after = mark & KIND_BITS;
    const newLine = !before || !after || (mark & FIRST_ON_LINE) !== 0;

    const canEnd =
      before === TokenKind.operator
        ? has(previous, Role.suffix)
        : before !== TokenKind.open && !(before === TokenKind.keyword && has(previous, Role.head));
    const canStart =
      after === TokenKind.operator
        ? has(next, Role.prefix) || (has(mark, IN_DATA) && newLine)
        : after !== TokenKind.close && !(after === TokenKind.keyword && has(next, Role.sequel));
    const punctuated =
      has(previous, Role.semicolon) ||
      (has(previous, Role.closeBrace) && (after === TokenKind.keyword || after === TokenKind.name));
    const continues =
      (after === TokenKind.operator && !canStart) ||
      (has(next, Role.openBrace) && !has(previous, Role.comma) && !punctuated);
    const between = inBlock && (newLine || punctuated) && !continues;
    const fallback = newLine ? Cut.line : Cut.token;

    if (after && canStart && !has(mark, IN_IMPORT)) {
      const startsStatement =
        !before ||
        has(previous, Role.openBrace) ||
        (between && (canEnd || has(previous, Role.colon) || before === TokenKind.keyword));
      starts[place] = startsStatement ? Cut.statement : fallback;
    }
    if (before && canEnd && !has(previousMark, IN_IMPORT)) {
      const endsStatement = !after || has(next, Role.closeBrace) || (between && !inDecorator);
      ends[place] = endsStatement ? Cut.statement : fallback;
    }
    if (place === length) break;

    if (newLine || punctuated) inDecorator = has(next, Role.decorator);
    partners[place] = place;
    previousMark = mark;
    previous = next;

    if (!after) open.length = 0;
    else if (after === TokenKind.open) open.push(place);
    else if (after === TokenKind.close) partners[(partners[place] = open.pop() ?? place)] = place;
    else continue;
    inBlock = open.length === 0 || has(roles[symbols[open[open.length - 1]]], Role.openBrace);
  }
  return { starts, ends, partners };
}
