import type { Stretch } from '../../../engine/alignment/aligner';
import { fingerprintOf } from '../../../engine/fingerprint';
import type { Span } from '../../../engine/results';
import { CODE_SEED, keyOf } from '../analysis/hashes';
import { Matter } from '../structure/units';
import { type CodeFile, compareFiles } from './code-file';

/** Consecutive whole statements with one parent. A function or a class is a piece of one statement. */
export class Piece implements Stretch {
  /** Positions in the store. */
  readonly start: number;
  readonly end: number;
  /** Equal for equal copies, and 0 until it is known. */
  knownKey = 0;
  /** For a unit that is compared whole, the one around it. */
  outer: Piece | undefined = undefined;
  private knownFingerprint = 0;
  private knownLogic = -1;

  constructor(
    readonly file: CodeFile,
    readonly first: number,
    readonly last: number,
  ) {
    this.start = file.startOf(first);
    this.end = file.endOf(last);
  }

  get length(): number {
    return this.end - this.start;
  }

  get key(): number {
    return (this.knownKey ||= keyOf(this.file.tokens, this.start - this.file.base, this.end - this.file.base));
  }

  get fingerprint(): number {
    const { tokens, base } = this.file;
    if (!tokens.naming) return this.key;
    return (this.knownFingerprint ||= fingerprintOf(tokens.hashes, this.start - base, this.end - base, CODE_SEED));
  }

  /** How many of its tokens are worth merging. */
  get logic(): number {
    if (this.knownLogic >= 0) return this.knownLogic;
    const matter = this.of(this.file.tokens.matter);
    let count = 0;
    for (let p = 0; p < matter.length; p++) if (matter[p] === Matter.logic) count++;
    return (this.knownLogic = count);
  }

  /** Whether it is one statement, which has this flag. */
  is(flag: number): boolean {
    return this.first === this.last && this.file.is(this.first, flag);
  }

  /** Its part of one of its file's columns of tokens. */
  of<T extends Int32Array | Uint8Array>(column: T): T {
    return column.subarray(this.start - this.file.base, this.end - this.file.base) as T;
  }

  get span(): Span {
    const { tokens, base } = this.file;
    return { start: tokens.starts[this.start - base], end: tokens.ends[this.end - 1 - base] };
  }
}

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
