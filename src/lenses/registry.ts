import { code } from './code/code';
import { dna } from './sequence/dna';
import { exact } from './prose/exact';
import type { Lens, ReadOptions } from './lens';
import { lines } from './lines/lines';
import { protein } from './sequence/protein';
import { text } from './prose/text';
import { words } from './prose/words';

export const LENSES = { exact, text, words, code, lines, dna, protein } satisfies Record<string, Lens>;

export type LensName = keyof typeof LENSES;

export const LENS_NAMES = Object.keys(LENSES) as LensName[];

export interface LensOptions extends ReadOptions {
  lens: LensName;
}

/** The options without those that the lens ignores, so that equal choices are equal as JSON. */
export function canonical(options: LensOptions): LensOptions {
  const used = LENSES[options.lens].options.filter((name) => options[name]);
  return { lens: options.lens, ...Object.fromEntries(used.map((name) => [name, options[name]])) };
}

export function isSequence(lens: LensName): boolean {
  return LENSES[lens].sequence ?? false;
}
