// Groups the kinds of record in a log into templates. A value without a digit, such as a user name, shows only in
// how many different words occur in its position. A wrong merge can hide an error, so in doubt templates stay apart.

import type { ReadOptions } from '../../../engine/encoding/options';
import { MASKING_ROUNDS } from '../tuning';
import { VALUE } from '../values';
import { FIELDS } from '../words/words';
import { coreOf } from './fields';
import { collapsed } from './matching';
import { type Fixed, isTruth } from './names';
import { maskManyValuedPhrases } from './phrases';
import { maskManyValuedKeys, maskManyValuedPlaces } from './variants';

/** Ends the template of structured records whose other fields differ. */
export const ANY_FIELDS = ` ${FIELDS} ${FIELDS}`;

/**
 * The template of each kind of record. Kinds and templates are both words joined by spaces, and a template is a kind
 * too. A structured message keeps its fields in its template if its records all have the same ones.
 */
export function templatesOf(kinds: readonly string[], { notValues = [] }: ReadOptions): string[] {
  const fixed = new Set(notValues.map((word) => word.replace(/\s/g, '_')));
  const wordsOf = (kind: string): string[] =>
    kind.split(' ').map((word) => (isTruth(word) && !fixed.has(word) ? VALUE : word));
  const templates = masked(kinds.map(wordsOf), fixed);
  const structured = [...kinds.keys()].filter((i) => kinds[i].includes(FIELDS));
  const cores = masked(
    structured.map((i) => {
      const words = wordsOf(kinds[i]);
      return kinds[i].endsWith(ANY_FIELDS) ? words.slice(0, -1) : (coreOf(words)?.map((at) => words[at]) ?? words);
    }),
    fixed,
  );
  const forms = new Map<string, Set<string>>();
  cores.forEach((core, i) => forms.set(core, (forms.get(core) ?? new Set<string>()).add(templates[structured[i]])));
  const coresOfForm = new Map<string, Set<string>>();
  cores.forEach((core, i) =>
    coresOfForm.set(
      templates[structured[i]],
      (coresOfForm.get(templates[structured[i]]) ?? new Set<string>()).add(core),
    ),
  );
  cores.forEach((core, i) => {
    if (forms.get(core)!.size > 1 || coresOfForm.get(templates[structured[i]])!.size > 1)
      templates[structured[i]] = `${core} ${FIELDS}`;
  });
  return templates;
}

/** A template as a symbol of the lens. Its fingerprint is stored with ignored repeats and in baselines. */
export function symbolOf(template: string): string {
  return template.endsWith(ANY_FIELDS) ? template : template.replace(new RegExp(`^${FIELDS} | ${FIELDS}(?= |$)`), '');
}

function masked(templates: string[][], fixed: Fixed): string[] {
  maskManyValuedKeys(templates, fixed);
  // For each kind, the index of its template.
  let numbers = templates.map((_, i) => i);
  for (let round = 0; round < MASKING_ROUNDS; round++) {
    maskManyValuedPlaces(templates, fixed);
    if (round > 0) maskManyValuedPhrases(templates, fixed);
    const distinct = new Map<string, number>();
    const next = templates.map((words) => {
      const key = collapsed(words).join(' ');
      return distinct.get(key) ?? distinct.set(key, distinct.size).size - 1;
    });
    numbers = numbers.map((number) => next[number]);
    if (round > 0 && distinct.size === templates.length) break;
    templates = Array.from(distinct.keys(), (key) => key.split(' '));
  }
  const keys = templates.map((words) => collapsed(words).join(' '));
  return numbers.map((number) => keys[number]);
}
