import type { Span } from '../engine/results';
import type { Finding } from './finding';
import type { Coverage } from './label';

/** Where a copy lies. The fields are those of a report's columns. */
export interface Place extends Span {
  document: number;
  record: number;
  base: number;
  beyond: number;
}

/** What a report must know of the texts that some findings were made from. `ordinal` says which of a finding's copies. */
export interface Corpus<Found extends Finding = Finding> {
  recordNames: readonly string[];
  placeOf(finding: Found, ordinal: number): Place;
  fingerprintOf(finding: Found, ordinal: number): number;
  sketchOf(finding: Found, ordinal: number): number[];
  /** For each document, how much of it these findings cover. */
  coverageOf(findings: Found[]): Coverage[];
  /** The fields of its own that a finding needs if it is to stand for these tandem repeats, which have one text. */
  joined?(tandems: Found[]): Partial<Found>;
  /** For a sequence: the text offset of every `spacing`th base. */
  landmarksOf?(document: number): { spacing: number; offsets: Int32Array } | undefined;
}
