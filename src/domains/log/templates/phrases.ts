// Masks the values that have several words, such as a quoted title or a person's name.

import { levelNamed } from '../lines/levels';
import { namesTrouble, tellsOfFailure } from '../lines/trouble';
import { MAX_PHRASES, MIN_CONTEXT_WORDS, MIN_VARIANTS } from '../tuning';
import { VALUE } from '../values';
import { METHODS } from '../words/numbers';
import { isMark } from '../words/split';
import { type Fixed, isTelling, mayBeValue, TELLING_KEYS } from './names';

/** A range of words, with an exclusive end. */
type Phrase = [from: number, to: number];

const isWord = (word: string): boolean => word !== VALUE && !isMark(word) && word.length > 1;

/** Masks the phrases of templates that are the same apart from them, if they differ widely. */
export function maskManyValuedPhrases(templates: string[][], fixed: Fixed): void {
  for (const phrasesIn of [quotations, capitalisedRuns]) {
    const byContext = new Map<string, { words: string[]; phrases: Phrase[] }[]>();
    for (const words of templates) {
      const phrases = phrasesIn(words, fixed).filter(([from, to]) => {
        const inside = words.slice(from, to);
        return !inside.some((word) => fixed.has(word) || namesTrouble(word)) && !tellsOfFailure(inside.join(' '));
      });
      if (phrases.length === 0 || phrases.length > MAX_PHRASES) continue;
      const context = without(words, phrases);
      if (context.filter((word) => isWord(word) && !isTelling(word, fixed)).length < MIN_CONTEXT_WORDS) continue;
      const key = context.join(' ');
      if (!byContext.get(key)?.push({ words, phrases })) byContext.set(key, [{ words, phrases }]);
    }
    for (const group of byContext.values()) {
      if (group.length < MIN_VARIANTS || group.some(({ phrases }) => phrases.length !== group[0].phrases.length))
        continue;
      const varies = group[0].phrases.map(
        (_, i) => new Set(group.map(({ words, phrases }) => words.slice(...phrases[i]).join(' '))).size >= MIN_VARIANTS,
      );
      const isOneWord = group.every(({ phrases }) => phrases.every(([from, to], i) => !varies[i] || to - from === 1));
      if (isOneWord && phrasesIn !== quotations) continue;
      for (const { words, phrases } of group)
        words.splice(
          0,
          words.length,
          ...without(
            words,
            phrases.filter((_, i) => varies[i]),
          ),
        );
    }
  }
}

function without(words: string[], phrases: Phrase[]): string[] {
  return [
    ...phrases.flatMap(([from], i) => [...words.slice(phrases[i - 1]?.[1] ?? 0, from), VALUE]),
    ...words.slice(phrases.at(-1)?.[1] ?? 0),
  ];
}

/** What stands in quotes, unless it is the message itself or a request. */
function quotations(words: string[]): Phrase[] {
  const phrases: Phrase[] = [];
  for (let i = 0; i < words.length; i++) {
    // An apostrophe is a word too.
    if (words[i] !== '"' && (words[i] !== "'" || /^(?:s|t|re|ve|ll|d|m)$/.test(words[i + 1]))) continue;
    const close = words.indexOf(words[i], i + 1);
    if (close < 0) break;
    const isMessage =
      !words.slice(0, i).some((word) => isWord(word) && !levelNamed(word)) ||
      (words[i - 1] === '=' && TELLING_KEYS.has(words[i - 2]?.toLowerCase()));
    if (close > i + 1 && !isMessage && !METHODS.has(words[i + 1])) phrases.push([i + 1, close]);
    i = close;
  }
  return phrases;
}

/** Runs of capitalised words within a sentence. */
function capitalisedRuns(words: string[], fixed: Fixed): Phrase[] {
  const phrases: Phrase[] = [];
  const isName = (word = ''): boolean => /^\p{Lu}\p{Ll}+$/u.test(word) && mayBeValue(word, fixed);
  for (let from = 1, to; from < words.length; from = to + 1) {
    for (to = from; isName(words[to]);) to++;
    if (to > from && /^(?:[a-z]+|=)$/.test(words[from - 1])) phrases.push([from, to]);
  }
  return phrases;
}
