// Masks the single words that vary widely between templates that are otherwise the same.

import { levelNamed } from '../lines/levels';
import {
  MANY_NAMES,
  MIN_CONTEXT_WORDS,
  MIN_VARIANTS,
  MIN_VARIANTS_AFTER_NOUN,
  MIN_VARIANTS_WITH_VALUE,
  MIN_VARIANTS_WITHOUT_CONTEXT,
} from '../tuning';
import { VALUE } from '../values';
import { isMark } from '../words/split';
import { FIELDS } from '../words/words';
import { type Fixed, isTelling, mayBeValue, NOUNS, TELLING_KEYS } from './names';
/** Masks the word after a key, as in `user=alder`, if that key has many different values across the log. */
export function maskManyValuedKeys(templates: string[][], fixed: Fixed): void {
  const values = new Map<string, Set<string>>();
  const visit = (act: (words: string[], i: number, key: string) => void): void => {
    for (const words of templates) {
      for (let i = words.indexOf('=') + 1; i > 0 && i < words.length; i = words.indexOf('=', i) + 1) {
        const key = words[i - 2];
        const at = words[i] === '"' && words[i + 2] === '"' ? i + 1 : i;
        if (
          key &&
          words[at + 1] !== '=' &&
          words[at] !== VALUE &&
          mayBeValue(words[at], fixed) &&
          !TELLING_KEYS.has(key.toLowerCase())
        )
          act(words, at, key);
      }
    }
  };
  visit((words, i, key) => values.set(key, (values.get(key) ?? new Set<string>()).add(words[i])));
  visit((words, i, key) => values.get(key)!.size > MIN_VARIANTS && (words[i] = VALUE));
}

/** Masks a position in templates that differ only there, if it holds a value. Takes time linear in their words. */
export function maskManyValuedPlaces(templates: string[][], fixed: Fixed): void {
  const hashes = new Map<string, number>();
  const telling = new Map<string, boolean>();
  const isTellingWord = (word: string): boolean =>
    telling.get(word) ?? telling.set(word, isTelling(word, fixed)).get(word)!;
  const hashOf = (word: string, place: number): number => {
    if (!hashes.has(word)) hashes.set(word, hashes.size + 1);
    let hash = Math.imul(hashes.get(word)!, 0x9e3779b1) ^ Math.imul(place + 1, 0x85ebca6b);
    hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
    return (hash >>> 0) * 1024 + (Math.imul(hash ^ (hash >>> 12), 0x297a2d39) >>> 22);
  };
  const byLength = new Map<number, { words: string[]; sum: number; constants: number }[]>();
  for (const words of templates) {
    const isConstant = (word: string): boolean =>
      word !== VALUE && word !== FIELDS && !isMark(word) && !levelNamed(word);
    const item = {
      words,
      sum: words.reduce((sum, word, i) => sum + hashOf(word, i), 0),
      constants: words.filter(isConstant).length,
    };
    if (!byLength.get(words.length)?.push(item)) byLength.set(words.length, [item]);
  }

  for (const [length, items] of byLength) {
    for (let place = 0; place < length && items.length > 1; place++) {
      const alike = new Map<number, typeof items>();
      for (const item of items) {
        const word = item.words[place];
        if (word !== VALUE && (item.constants < MIN_CONTEXT_WORDS || isTellingWord(word))) continue;
        const key = item.sum - hashOf(word, place);
        if (!alike.get(key)?.push(item)) alike.set(key, [item]);
      }
      for (const all of alike.values()) {
        const names = all.filter(({ words }) => mayBeValue(words[place], fixed));
        if (
          names.length < 2 ||
          !isValueAt(
            names.map(({ words }) => words),
            place,
          )
        )
          continue;
        // Among many names, one that looks like a verb is a name too.
        const hasManyNames =
          names.length >= MANY_NAMES.count && names.length >= MANY_NAMES.ratio * (all.length - names.length);
        const group = hasManyNames ? all : names;
        for (const item of group) {
          item.sum += hashOf(VALUE, place) - hashOf(item.words[place], place);
          item.words[place] = VALUE;
        }
      }
    }
  }
}

function isValueAt(group: string[][], place: number): boolean {
  const [words] = group;
  const variants = new Set(group.map((it) => it[place]));
  const [before, key] = [words[place - 1] ?? '', words[place - (words[place - 1] === '"' ? 3 : 2)] ?? ''];
  // A word before an equals sign is a key.
  if (words[place + 1] === '=' || ((before === '=' || before === '"') && TELLING_KEYS.has(key.toLowerCase())))
    return false;
  // Lines that share few words need more variants, and their first word is not taken for a value.
  const others = words.flatMap((word, i) =>
    i === place || word === VALUE || word === FIELDS || isMark(word) || levelNamed(word) ? [] : i,
  );
  if (others.length < MIN_CONTEXT_WORDS && (variants.size < MIN_VARIANTS_WITHOUT_CONTEXT || others[0] > place))
    return false;
  const isState = /^(?:is|now|became|state|status)$/i.test(before === ':' || before === 'to' ? key : before);
  const isReason =
    words.some((word) => levelNamed(word) === 'error') && [...variants].some((it) => /^[A-Z_]{4,}$/.test(it));
  if ((isState || isReason) && variants.size < MANY_NAMES.count) return false;
  if (NOUNS.has(before.toLowerCase())) return variants.size >= MIN_VARIANTS_AFTER_NOUN;
  return variants.size >= (variants.has(VALUE) ? MIN_VARIANTS_WITH_VALUE : MIN_VARIANTS);
}
