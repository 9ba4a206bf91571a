import type { Stretch } from '../../../engine/alignment/aligner';
import type { CodeFile, Piece } from './code-file';

/** By the content of their files, and then by their place there. */
export function comparePieces(a: Piece, b: Piece): number {
  return compareFiles(a.file, b.file) || a.start - b.start || b.end - a.end;
}

/** The number of tokens in both, or a number below 1 if there are none. */
export function overlapOf(a: Stretch, b: Stretch): number {
  return Math.min(a.end, b.end) - Math.max(a.start, b.start);
}

/** Two pieces that are alike. */
export interface Pair {
  a: Piece;
  b: Piece;
  similarity: number;
}

/** By content. Only equal files are ordered by when they were added. */
export function compareFiles(a: CodeFile, b: CodeFile): number {
  return a.analysis.key - b.analysis.key || a.number - b.number;
}
