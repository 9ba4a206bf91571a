// The details of one log pattern: its text with placeholders, its level, its times and its most common values.

import { preview } from '../../display/user-text';
import { timeStampOf } from './records';
import { placeholdersIn } from './templates';
import { HEADER_WORDS, WORDS_BEFORE_LEVEL } from './tuning';
import { VALUE } from './values';
import type { PatternDetail } from './wording';
import { isMark, levelNamed, type Words, wordsOf } from './words';

const SHOWN_VALUES = 5;
const SHOWN_PLACEHOLDERS = 8;
const TITLE_WIDTH = 200;
const VALUE_WIDTH = 80;

/** The records of one pattern. */
export interface Records {
  /** The lines of each sampled record. */
  sample: string[][];
  count: number;
  /** The first line of the first record, and of the last record. */
  first: string;
  last: string;
}

export function patternDetailOf(template: string, { sample, count, first, last }: Records): PatternDetail {
  const keys = template.split(' ');
  const model = wordsOf(sample[0]);
  const places = placesIn(keys, model);
  const values = places.map(() => new Map<string, number>());
  for (const lines of count > 1 ? sample : []) {
    const words = wordsOf(lines);
    placesIn(keys, words).forEach(([start, end], i) => {
      const value = words.text.slice(start, end);
      values[i]?.set(value, (values[i].get(value) ?? 0) + 1);
    });
  }

  const { level, start } = headerOf(model);
  // A placeholder that only ever has one value is shown as that value.
  const varying = [...places.keys()].filter((i) => values[i].size > 1 && places[i][1] > start);
  let title = '';
  let offset = start;
  for (const i of varying) {
    title += model.text.slice(offset, Math.max(offset, places[i][0])) + VALUE;
    offset = places[i][1];
  }
  const placeholders = varying.slice(0, SHOWN_PLACEHOLDERS).map((i) => ({
    distinct: values[i].size,
    values: [...values[i]]
      .sort((a, b) => b[1] - a[1])
      .slice(0, SHOWN_VALUES)
      .map(([value, count]) => ({ value: preview(value, VALUE_WIDTH), count })),
  }));
  return {
    kind: 'pattern',
    title: preview(title + model.text.slice(offset), TITLE_WIDTH),
    level,
    records: count,
    firstSeen: timeStampOf(first),
    lastSeen: timeStampOf(last),
    placeholders,
    sampled: sample.length < count ? sample.length : undefined,
  };
}

/** The spans of the placeholders in a record's text. */
function placesIn(template: string[], { keys, starts, ends }: Words): [number, number][] {
  return (placeholdersIn(template, keys) ?? []).map(([from, to]) => [starts[from], ends[to - 1]]);
}

/** The level, and where the message starts: after the level, and after the time and the ids around it. */
function headerOf({ text, keys, starts, ends }: Words): { level?: string; start: number } {
  const isWord = (i: number): boolean => keys[i] !== VALUE && !isMark(keys[i]);
  const at = keys.slice(0, HEADER_WORDS).findIndex((key, i) => {
    const wordsBefore = keys.slice(0, i).filter((_, j) => isWord(j) && keys[j + 1] !== '=').length;
    // After other words, "error" is a level only if written like one: in capitals, after [ or =, or before a colon.
    return (
      levelNamed(key) &&
      (wordsBefore === 0 ||
        (key.length > 1 &&
          wordsBefore < WORDS_BEFORE_LEVEL &&
          (key === key.toUpperCase() || '[='.includes(keys[i - 1]) || keys[i + 1] === ':')))
    );
  });
  let first =
    at >= 0 && keys.slice(0, at).every((_, i) => !isWord(i) || keys[i + 1] === '=' || keys[at].length > 1) ? at + 1 : 0;
  const isHeader = (i: number): boolean => {
    if (isWord(i)) return keys[i + 1] === '=' && /^(ts|time)$/.test(keys[i]);
    if (keys[i] !== VALUE) return keys[i] !== '"';
    return (
      keys[i - 1] === '[' ||
      keys[i + 1] === ':' ||
      (at < 0 && (/\d/.test(text.slice(starts[i], ends[i])) || keys[i + 1] === VALUE))
    );
  };
  while (first < keys.length - 1 && isHeader(first)) first++;
  if (keys[first] === 'msg' && keys[first + 1] === '=') first += 2;
  return {
    level: at < 0 ? undefined : levelNamed(keys[at]),
    start: starts[first] ?? 0,
  };
}
