import type { LensOptions } from '../../lenses/options';
import type { Family } from '../copies';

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
  about?: About;
  inner?: Row[];
}

/** A document that rows are made from. Its name tells a test from other code. */
export interface Source {
  text: string;
  lens: LensOptions;
  name?: string;
}
