// Edit distance by Myers' bit-parallel algorithm, in a band around the diagonal. It takes a strip of 32 rows of the
// dynamic programming matrix at a step, which beats wavefronts once two stretches differ in many places.

import { FIRST_SYMBOL } from '../encoding/encoding';

export class BandedDistance {
  /** For each symbol, the rows of the present strip that hold it. */
  private readonly masks: Int32Array;
  /** How the bottom row of the last strip changes from each column to the next: by 1, 0 or -1. */
  private slopes = new Int8Array(0);

  constructor(
    private readonly symbols: ArrayLike<number>,
    alphabetSize: number,
  ) {
    this.masks = new Int32Array(alphabetSize);
  }

  /** The distance between `lengthA` symbols at `a` and `lengthB` at `b`, or -1 if it is above `most`. */
  between(a: number, lengthA: number, b: number, lengthB: number, most: number): number {
    const { symbols, masks } = this;
    if (this.slopes.length < lengthB) this.slopes = new Int8Array(2 * lengthB);
    const slopes = this.slopes.fill(1, 0, lengthB);
    const goal = lengthB - lengthA;
    const [behind, ahead] = [(most - goal) >> 1, (most + goal) >> 1];
    // The distance where the band's first column meets the top of the strip.
    let corner = 0;
    let column = 0;
    for (let top = 0; top < lengthA; top += 32) {
      const rows = Math.min(32, lengthA - top);
      while (column < top - behind) corner += slopes[column++];
      for (let row = 0; row < rows; row++) masks[symbols[a + top + row]] |= 1 << row;
      masks.fill(0, 0, FIRST_SYMBOL);
      corner += rows;
      const least = this.sweep(b, column, Math.min(lengthB, top + rows + ahead), rows - 1, corner, top + rows + goal);
      for (let row = 0; row < rows; row++) masks[symbols[a + top + row]] = 0;
      if (least > most) return -1;
    }
    while (column < lengthB) corner += slopes[column++];
    return corner > most ? -1 : corner;
  }

  /** Computes one strip. Returns the fewest edits that an alignment through its bottom row can have. */
  private sweep(b: number, from: number, to: number, lastRow: number, distance: number, goalColumn: number): number {
    const { symbols, masks, slopes } = this;
    let plus = -1;
    let minus = 0;
    let least = distance + Math.abs(goalColumn - from);
    for (let column = from; column < to; column++) {
      const slope = slopes[column];
      const falls = slope >>> 31;
      const mask = masks[symbols[b + column]];
      const vertical = mask | minus;
      const equal = mask | falls;
      const horizontal = ((((equal & plus) + plus) | 0) ^ plus) | equal;
      const up = minus | ~(horizontal | plus);
      const down = plus & horizontal;
      const out = ((up >>> lastRow) & 1) - ((down >>> lastRow) & 1);
      slopes[column] = out;
      const upShifted = (up << 1) | ((slope + 1) >> 1);
      plus = (down << 1) | falls | ~(vertical | upShifted);
      minus = upShifted & vertical;
      distance += out;
      if (column + 1 === goalColumn) least = distance;
    }
    return least;
  }
}
