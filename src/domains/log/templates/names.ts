// Which words may be values, if many different ones stand in their place.

import { wordSet } from '../../../text/word-set';
import { levelNamed } from '../lines/levels';
import { namesTrouble } from '../lines/trouble';
import { isMark, UNSPACED } from '../words/split';
import { FIELDS, LINE_BREAK } from '../words/words';

export const NOUNS = wordSet('user username host hostname');
/** Keys whose value says what happened, and so is never masked. */
export const TELLING_KEYS = wordSet(
  'level lvl severity msg message event action op operation method status state result outcome error err reason type code statuscode status_code phase',
);
const VERBS =
  wordSet(`get put post delete patch head options set add remove create update insert select drop read write open close start stop
  begin end run send sent receive load unload save lock unlock login logout connect disconnect enable disable accept reject allow
  deny boot halt wait pause resume restart kill install upgrade configure mount unmount push pull fetch build built lost found not no up down on
  off in out ok fail failure success timeout done ready busy idle dead alive invalid valid unknown missing full empty`);

/** The user's own words that are never values, in the form that they have in a kind. */
export type Fixed = ReadonlySet<string>;

export function isTruth(word: string): boolean {
  return /^(?:true|false)$/i.test(word);
}

/** Whether a word says what happened, however many others stand in its place. */
export function isTelling(word: string, fixed: Fixed): boolean {
  return (
    isMark(word) ||
    word === LINE_BREAK ||
    word === FIELDS ||
    !!levelNamed(word) ||
    /^-?\d|^…/.test(word) ||
    namesTrouble(word) ||
    fixed.has(word)
  );
}

/** A run of Chinese or Japanese characters is usually a whole clause, so it counts as a verb does. */
export function mayBeValue(word: string, fixed: Fixed): boolean {
  const lower = word.toLowerCase();
  return !VERBS.has(lower) && !/^[a-z]{3,}(?:ed|ing)$/.test(lower) && !isTelling(word, fixed) && !UNSPACED.test(word);
}
