import { firstWhere } from '../../../arrays/binary-search';
import type { Stretch } from '../../../engine/alignment/aligner';
import type { CodeFile, Piece } from '../search/code-file';
import { overlapOf } from '../search/pairs';

/** A stretch that a row shows, as part of one of its copies. */
export interface Showing<Row> extends Stretch {
  row: Row;
  copy: Piece;
}

/** Which row of a list shows each token. The first to show it keeps it. */
export class Shown<Row> {
  /** For each file, stretches that do not overlap, in order. */
  private readonly byFile = new Map<CodeFile, Showing<Row>[]>();

  add(copy: Piece, row: Row): void {
    if (!this.byFile.has(copy.file)) this.byFile.set(copy.file, []);
    const all = this.byFile.get(copy.file)!;
    for (let i = firstReaching(all, copy), start = copy.start; start < copy.end; i++) {
      const end = i < all.length ? Math.min(copy.end, all[i].start) : copy.end;
      if (start < end) all.splice(i, 0, { start, end, row, copy });
      start = all[i].end;
    }
  }

  /** The number of a piece's tokens that are shown. */
  countIn(piece: Piece): number {
    const all = this.byFile.get(piece.file) ?? [];
    let count = 0;
    for (let i = firstReaching(all, piece); i < all.length && all[i].start < piece.end; i++)
      count += overlapOf(all[i], piece);
    return count;
  }

  /** What shows the most of a piece, if anything does. */
  mostOf(piece: Piece): Showing<Row> | undefined {
    const all = this.byFile.get(piece.file) ?? [];
    let most: Showing<Row> | undefined;
    for (let i = firstReaching(all, piece); i < all.length && all[i].start < piece.end; i++)
      if (!most || overlapOf(all[i], piece) > overlapOf(most, piece)) most = all[i];
    return most;
  }
}

function firstReaching(stretches: Stretch[], { start }: Stretch): number {
  return firstWhere(0, stretches.length, (i) => stretches[i].end > start);
}
