import type { Coverage, Part } from '../domains/label';
import type { Scope } from '../domains/request';
import type { Profile } from '../engine/profile';

/** The section of the findings that are shown inside another. */
export const INNER = 'inner';

/** What was found in some documents. It is kept in columns, since there can be millions of copies. */
export interface Report {
  scope: Scope;
  parts: Part[];
  /** For each document. */
  coverage: Coverage[];
  /** The sections that hold a finding. */
  sectionNames: string[];
  recordNames: string[];
  /** What is wrong with the documents, such as a truncated record, and why the list may be incomplete. */
  notices: string[];
  /** For each sequence document, the text offset of every `spacing`th base: enough to label an axis. */
  landmarks: ({ spacing: number; offsets: Int32Array } | undefined)[];
  /** Only in the report on a single document. */
  profile?: Profile;
  /** A finding is a repeat, or all the tandem stretches with one text. */
  findings: {
    part: Int32Array;
    /** An index into `sectionNames`. */
    section: Int32Array;
    /** The same for the section that people see it in. */
    shownIn: Int32Array;
    /** An index into `LEVELS`, or -1. */
    level: Int32Array;
    /** The finding that it is shown inside, or -1. */
    parent: Int32Array;
    length: Int32Array;
    /** 0 unless it is a tandem. */
    period: Int32Array;
    /** The copies of finding `f` run from `firstCopy[f]` up to `firstCopy[f + 1]`, in document order. */
    firstCopy: Int32Array;
    /** How many more copies it has, whose places a digest has not kept. */
    omitted: Int32Array;
    /** The copy that the others are compared with. */
    reference: Int32Array;
    /** Where its hashes start in `sketches`. They end where those of the next finding start. */
    firstHash: Int32Array;
    score: Float64Array;
    /** Breaks ties in the ranking. */
    precedence: Int32Array;
    /** Depends only on the lens and the reference's symbols, so it names the finding in any report. */
    fingerprint: Float64Array;
  };
  /** The `detail` of each finding. */
  details: unknown[];
  sketches: Int32Array;

  /** For each copy that crosses the origin of a circular record: the span of its second part, at the record's start. */
  wrapped: Map<number, { start: number; end: number }>;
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

export function arraysOfReport({ findings, copies }: Report): ArrayBufferView[] {
  return [...Object.values(findings), ...Object.values(copies)];
}
