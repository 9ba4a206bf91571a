import { type Family, spanOf } from '../engine/copies';
import type { Encoding } from '../engine/encoding/lens';
import type { LensOptions } from '../engine/encoding/options';
import { entryAt, type KeptText } from '../text/digest';

/** The main list. */
export const REPEATS = 'repeats';
/** The section of tandem repeats, in which one unit is repeated back to back. Any domain may list them. */
export const TANDEMS = 'tandems';

/** The `shownIn` of a finding that only the exports hold. */
export const NOWHERE = '';

/** The most severe first. */
export const LEVELS = ['error', 'warning', 'info', 'debug'] as const;
export type Level = (typeof LEVELS)[number];

/** One item of a list, such as a clone, a phrase or a log pattern, with its copies. */
export interface Finding<Detail = unknown> extends Family {
  /** `REPEATS`, which is the default, `TANDEMS`, or one of its domain's `sections`. */
  section?: string;
  /** The section in which the view and the terminal show it, if that is another. */
  shownIn?: string;
  /** What a filter by level goes by. A finding without one passes no such filter. */
  level?: Level;
  /** For a tandem repeat, the length of its unit. */
  period?: number;
  /** The higher, the earlier in its section. By default, the symbols that removing the extra copies would save. */
  score?: number;
  /** Of findings that rank equally, the one with the lower comes first. Failing that, the one that lies earlier. */
  precedence?: number;
  /** How many more copies it has, whose places a digest has not kept. */
  omitted?: number;
  /** What its domain needs to describe it. It is sent between threads, so it holds only data. */
  detail?: Detail;
  /** The findings that are shown inside this one. */
  inner?: Finding<Detail>[];
  /** For an inner finding: whether its copies count as repeated text, also where they lie outside the outer one. */
  isCounted?: boolean;
}

/** A text that findings are made from. */
export interface Source extends KeptText {
  lens: LensOptions;
  name?: string;
  /** Whether the user named the file, and not only a folder that holds it. */
  isNamed?: boolean;
  /** In a comparison of folders: which of the two it belongs to. */
  side?: number;
}

/** How many occurrences these copies represent: one each, except that a copy in a digest has its entry's weight. */
export function weightOf(encoding: Encoding, sources: readonly Source[], copies: Int32Array): number {
  if (!sources.some(({ digest }) => digest)) return copies.length;
  return copies.reduce((sum, copy) => {
    const { start, document = 0 } = spanOf(encoding, copy, 1);
    const { digest } = sources[document];
    return sum + (digest ? entryAt(digest, start).weight : 1);
  }, 0);
}

export function countOf({ copies, omitted = 0 }: Finding): number {
  return copies.length + omitted;
}
