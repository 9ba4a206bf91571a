import type { Lens } from '../engine/encoding/lens';
import { code } from './code/lens';
import { log } from './log/lens';
import { prose } from './prose/lens';
import type { LensName, LensOptions } from './reading';
import { dna, protein } from './sequence/lenses';
import { exact } from './text/lenses/exact';
import { lines } from './text/lenses/lines';
import { text } from './text/lenses/text';
import { words } from './text/lenses/words';

export const LENSES: Record<LensName, Lens> = { exact, text, words, code, lines, dna, protein, log, prose };

/** The options without those that the lens ignores, so that equal choices are equal as JSON. */
export function canonical(options: LensOptions): LensOptions {
  const used = LENSES[options.lens].options.filter((name) => options[name]);
  return { lens: options.lens, ...Object.fromEntries(used.map((name) => [name, options[name]])) };
}

export function isSequence(lens: LensName): boolean {
  return LENSES[lens].sequence ?? false;
}
