// Groups the kinds of record in a log into templates. A value without a digit, such as a user name, shows only in
// how many different words occur in its position. A wrong merge can hide an error, so in doubt templates stay apart.

import {
  MANY_NAMES,
  MASKING_ROUNDS,
  MIN_CONTEXT_WORDS,
  MIN_VARIANTS,
  MIN_VARIANTS_AFTER_NOUN,
  MIN_VARIANTS_WITH_VALUE,
  MIN_VARIANTS_WITHOUT_CONTEXT,
} from './tuning';
import { VALUE } from './values';
import { isMark, levelNamed } from './words';

const set = (list: string): Set<string> => new Set(list.split(/\s+/));
const NOUNS = set('user username host hostname');
/** Keys whose value says what happened, and so is never masked. */
const TELLING_KEYS = set(
  'level lvl severity msg message event action op operation method status state result outcome error err reason type code',
);
const VERBS =
  set(`get put post delete patch head options set add remove create update insert select drop read write open close start stop
  begin end run send sent receive load unload save lock unlock login logout connect disconnect enable disable accept reject allow
  deny boot halt wait pause resume restart kill install upgrade configure mount unmount push pull fetch build built lost found not no up down on
  off in out ok fail failure success timeout done ready busy idle dead alive invalid valid unknown missing full empty`);

/** The template of each kind of record. Kinds and templates are both words joined by spaces. */
export function templatesOf(kinds: readonly string[]): string[] {
  let templates = kinds.map((kind) => kind.split(' '));
  maskManyValuedKeys(templates);
  // For each kind, the index of its template.
  let numbers = kinds.map((_, i) => i);
  for (let round = 0; round < MASKING_ROUNDS; round++) {
    maskManyValuedPlaces(templates);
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

/** Collapses each run of values into one, with the punctuation between them and brackets that hold only values. */
export function collapsed(words: readonly string[]): string[] {
  const result: string[] = [];
  for (const word of words) {
    if (')]}>'.includes(word) && result.at(-1) === VALUE && '([{<'.includes(result.at(-2) ?? ' ')) {
      result.length -= 2;
      pushValue(result);
    } else if (word === ')' && result.at(-1) === '(' && result.at(-2) === VALUE) result.pop();
    else if (word === VALUE) pushValue(result);
    else result.push(word);
  }
  return result;
}

function pushValue(words: string[]): void {
  let before = words.length - 1;
  while (before >= 0 && ',;:|-<*'.includes(words[before])) before--;
  if (words[before] === VALUE) words.length = before + 1;
  else words.push(VALUE);
}

/**
 * Where each placeholder of a template lies among a record's words, as a range of indices with an exclusive end.
 * Undefined if the record does not match the template.
 */
export function placeholdersIn(template: readonly string[], words: readonly string[]): [number, number][] | undefined {
  const found: [number, number][] = [];
  let last = -1;
  for (let t = 0, w = 0; t < template.length || w < words.length;) {
    if (template[t] === VALUE && w < words.length) {
      last = t++;
      found.push([w, ++w]);
    } else if (t < template.length && template[t] === words[w]) {
      t++;
      w++;
    } else if (last >= 0 && found[found.length - 1][1] < words.length) {
      // The last placeholder takes one more word, and what follows it is tried again.
      w = ++found[found.length - 1][1];
      t = last + 1;
    } else return undefined;
  }
  return found;
}

function mayBeValue(word: string): boolean {
  const lower = word.toLowerCase();
  return (
    !isMark(word) &&
    !levelNamed(word) &&
    !VERBS.has(lower) &&
    !/^(?:\d{3}|….*|[a-z]{3,}(?:ed|ing))$|(?:error|exception)$/.test(lower)
  );
}

/** Masks the word after a key, as in `user=alder`, if that key has many different values across the log. */
function maskManyValuedKeys(templates: string[][]): void {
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
          mayBeValue(words[at]) &&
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
function maskManyValuedPlaces(templates: string[][]): void {
  const hashes = new Map<string, number>();
  const hashOf = (word: string, place: number): number => {
    if (!hashes.has(word)) hashes.set(word, hashes.size + 1);
    let hash = Math.imul(hashes.get(word)!, 0x9e3779b1) ^ Math.imul(place + 1, 0x85ebca6b);
    hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
    return (hash >>> 0) * 1024 + (Math.imul(hash ^ (hash >>> 12), 0x297a2d39) >>> 22);
  };
  const byLength = new Map<number, { words: string[]; sum: number; constants: number }[]>();
  for (const words of templates) {
    const isConstant = (word: string): boolean => word !== VALUE && !isMark(word) && !levelNamed(word);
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
        if (
          word !== VALUE &&
          (item.constants < MIN_CONTEXT_WORDS || isMark(word) || levelNamed(word) || /^\d/.test(word))
        )
          continue;
        const key = item.sum - hashOf(word, place);
        if (!alike.get(key)?.push(item)) alike.set(key, [item]);
      }
      for (const all of alike.values()) {
        const names = all.filter(({ words }) => mayBeValue(words[place]));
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
    i === place || word === VALUE || isMark(word) || levelNamed(word) ? [] : i,
  );
  if (others.length < MIN_CONTEXT_WORDS && (variants.size < MIN_VARIANTS_WITHOUT_CONTEXT || others[0] > place))
    return false;
  if (NOUNS.has(before.toLowerCase())) return variants.size >= MIN_VARIANTS_AFTER_NOUN;
  return variants.size >= (variants.has(VALUE) ? MIN_VARIANTS_WITH_VALUE : MIN_VARIANTS);
}
