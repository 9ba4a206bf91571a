import { exact } from './exact';
import type { Lens, ReadOptions } from './lens';

export const LENSES = { exact } satisfies Record<string, Lens>;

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
