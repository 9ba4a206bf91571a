import { type Family, spanOf } from '../engine/copies';
import type { Encoding } from '../engine/encoding/encoding';
import { entryAt, type KeptText } from '../text/digest';
import type { LensOptions } from './reading';

/** The parts of a report. `inner` rows are shown inside their parent. */
export const SECTIONS = [
  'repeats',
  'tandems',
  'leftOut',
  'rare',
  'sequences',
  'new',
  'gone',
  'changed',
  'echoes',
  'overused',
  'openings',
  'inner',
] as const;

export type Section = (typeof SECTIONS)[number];

/** What a lens has to say about a row, beyond its copies. */
export interface About {
  /** By default, the start of the reference's text. */
  title?: string;
  /** A few words beside the title. */
  note?: string;
  icon?: 'error' | 'warning';
  /** A line each, for a tooltip. */
  facts?: string[];
  /** For programs, in the JSON export. */
  fields?: Record<string, unknown>;
}

/** One thing that a person would point at. */
export interface Row extends Family {
  /** By default, `repeats`. */
  section?: Section;
  /** For a tandem stretch. */
  period?: number;
  /** The higher, the earlier in its section. By default, the symbols that removing the extra copies would save. */
  score?: number;
  /** How many more copies it has, whose places a digest has not kept. */
  omitted?: number;
  about?: About;
  inner?: Row[];
}

/** A document that rows are made from. Its name tells a test from other code. */
export interface Source extends KeptText {
  lens: LensOptions;
  name?: string;
}

/** How many copies these stand for: one each, unless they lie in a digest. */
export function weightOf(encoding: Encoding, sources: readonly Source[], copies: Int32Array): number {
  if (!sources.some(({ digest }) => digest)) return copies.length;
  return copies.reduce((sum, copy) => {
    const { start, document = 0 } = spanOf(encoding, copy, 1);
    const { digest } = sources[document];
    return sum + (digest ? entryAt(digest, start).weight : 1);
  }, 0);
}

export function countOf({ copies, omitted = 0 }: Row): number {
  return copies.length + omitted;
}
