import type { Profile } from '../core/profile';
import type { LensOptions } from '../lenses/options';

/** The documents that were read through one lens, and so compared with each other. */
export interface Part {
  lens: LensOptions;
  minLength: number;
}

/** What was found in some documents. It is kept in columns, since there can be millions of copies. */
export interface Report {
  parts: Part[];
  /** For each document, its symbols and how many of them lie in a listed repeat. */
  coverage: { symbols: number; repeated: number }[];
  recordNames: string[];
  /** For each sequence document, the offset of every so many bases: enough to label an axis. */
  landmarks: ({ spacing: number; offsets: Int32Array } | undefined)[];
  /** In the report on a single document. */
  profile?: Profile;
  /** A repeat is a repeat, or all the tandem stretches with one text. */
  repeats: {
    part: Int32Array;
    length: Int32Array;
    /** 0 for a repeat. */
    period: Int32Array;
    /** The copies of repeat `e` run from `firstCopy[e]` up to `firstCopy[e + 1]`, in document order. */
    firstCopy: Int32Array;
    /** Depends only on the lens and the symbols, so it names the repeat in any report. */
    fingerprint: Float64Array;
  };
  copies: {
    document: Int32Array;
    start: Int32Array;
    end: Int32Array;
    /** 1 on the reverse strand. */
    reverse: Int32Array;
    /** An index into `recordNames`, or -1. */
    record: Int32Array;
    /** The number of symbols before it in its record, or else in its document. */
    base: Int32Array;
  };
}

export function arraysOfReport({ repeats, copies }: Report): ArrayBufferView[] {
  return [...Object.values(repeats), ...Object.values(copies)];
}
