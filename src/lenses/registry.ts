import { code } from './code/code';
import { dna } from './dna';
import { exact } from './exact';
import type { Lens, ReadOptions } from './lens';
import { lines } from './lines';
import { protein } from './protein';
import { text } from './text';
import { words } from './words';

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
