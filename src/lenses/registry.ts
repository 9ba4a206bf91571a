import { code } from './code/code';
import type { Lens } from './lens';
import { lines } from './lines/lines';
import { log } from './log/log';
import type { LensName, LensOptions } from './options';
import { exact } from './prose/exact';
import { prose } from './prose/prose';
import { text } from './prose/text';
import { words } from './prose/words';
import { dna, protein } from './sequence/sequence';

export const LENSES: Record<LensName, Lens> = { exact, text, words, code, lines, dna, protein, log, prose };

/** The options without those that the lens ignores, so that equal choices are equal as JSON. */
export function canonical(options: LensOptions): LensOptions {
  const used = LENSES[options.lens].options.filter((name) => options[name]);
  return { lens: options.lens, ...Object.fromEntries(used.map((name) => [name, options[name]])) };
}

export function isSequence(lens: LensName): boolean {
  return LENSES[lens].sequence ?? false;
}
