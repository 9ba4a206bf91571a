import type { About } from '../domains/finding';
import type { LensOptions } from '../domains/reading';
import type { Profile } from '../engine/profile';

/** The documents that were read through one lens, and so compared with each other. */
export interface Part {
  lens: LensOptions;
  minLength: number;
  /** The least that a copy has. Missing in the list that programs get, whose copies are equal. */
  similarity?: number;
}

/** What was found in some documents. It is kept in columns, since there can be millions of copies. */
export interface Report {
  parts: Part[];
  /** For each document, its symbols and how many of them lie in a listed repeat. */
  coverage: { symbols: number; repeated: number }[];
  recordNames: string[];
  /** What is wrong with the documents, such as a record that is cut. */
  notices?: string[];
  /** For each sequence document, the offset of every so many bases: enough to label an axis. */
  landmarks: ({ spacing: number; offsets: Int32Array } | undefined)[];
  /** In the report on a single document. */
  profile?: Profile;
  /** A row is a repeat, or all the tandem stretches with one text. */
  repeats: {
    part: Int32Array;
    /** An index into `SECTIONS`. */
    section: Int32Array;
    /** The row that it is shown inside, or -1. */
    parent: Int32Array;
    length: Int32Array;
    /** 0 unless it is a tandem. */
    period: Int32Array;
    /** The copies of row `r` run from `firstCopy[r]` up to `firstCopy[r + 1]`, in document order. */
    firstCopy: Int32Array;
    /** How many more copies it has, whose places a digest has not kept. */
    omitted: Int32Array;
    /** The copy that the others are compared with. */
    reference: Int32Array;
    /** Likewise into `sketches`. */
    firstHash: Int32Array;
    score: Float64Array;
    /** Depends only on the lens and the reference's symbols, so it names the row in any report. */
    fingerprint: Float64Array;
  };
  abouts: (About | undefined)[];
  sketches: Int32Array;
  /** For some rows, the fingerprint of the ignored repeat that stood in their place in the plain list. */
  formerNames?: Map<number, number>;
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
    length: Int32Array;
    /** How many of its symbols lie past the origin of a circular record. */
    beyond: Int32Array;
    similarity: Float64Array;
    fingerprint: Float64Array;
  };
}

export function arraysOfReport({ repeats, copies }: Report): ArrayBufferView[] {
  return [...Object.values(repeats), ...Object.values(copies)];
}
