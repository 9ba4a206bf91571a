// Splits a line into words, and masks those whose spelling shows them to be values.

import type { ReadOptions } from '../../../engine/encoding/options';
import { MAX_WORDS } from '../tuning';
import { VALUE } from '../values';

export interface Words {
  text: string;
  /** Each word or punctuation mark, or `VALUE` in its place. */
  keys: string[];
  starts: number[];
  ends: number[];
}

/** What the user has said of the words in their logs. */
export interface Rules {
  values?: RegExp;
  notValues?: RegExp;
}

const INSIDE = String.raw`[^\s=,;()[\]{}"'|<>]`;
const IN_PATH = String.raw`[^\s"'<>()[\]{}|]`;
/**
 * A URL or a request's path with its query, the key of `key:7`, `<1` or `<none>`, a punctuation mark, or a run of
 * anything else. A colon or a full stop at the end of a word is a mark of its own.
 */
const WORD = new RegExp(
  [
    String.raw`[a-z][a-z+.-]{1,15}://(?:${IN_PATH}*(?![,;])${IN_PATH})?`,
    String.raw`(?<![^\s"])/\w${IN_PATH}*(?![,;:.])${IN_PATH}`,
    String.raw`(?![\da-fA-F]{1,4}:)[A-Za-z_]{2,60}(?=:(?:[\d/-]|true|false|null))`,
    String.raw`<(?:none|null|nil|unknown|\*)>|(?<=\s)[<>]\d[\d.]*(?![\w>])`,
    String.raw`[=,;()[\]{}"'|<>:]`,
    String.raw`${INSIDE}*(?![:.])${INSIDE}`,
    String.raw`[:.]+`,
  ].join('|'),
  'g',
);
const SPELLED_VALUE =
  /\d|^(?:<[\w*]+>|null|nil|none|[a-f]{8,}|(?:[a-f]{0,4}:){2,}[a-f]*)$|^(?:[~.]{0,2}[/\\]|[a-z]:\\).|:\/\/|[/\\].*[/\\]|\w@\w+\./i;
/** A host, a package or a file, but no class: `mail.example.org`, `app.exe`. */
const DOTTED_NAME =
  /^[\w$-]+(?:(?:\.[\w$-]+)+\.[a-z][a-z_-]*|\.(?:com|net|org|io|local|exe|dll|so|jar|py|[cjt]s|c|h|cc|cpp|go|rs|rb|java|json|xml|ya?ml|toml|conf|cfg|txt|log|html|css|png|jpg|gz|zip))$/;
const EXCEPTION_NAME = /^(?:[\w$]+(?:\.|\\+))*[A-Z][\w$]*(?:Exception|Error)$/;
/** Chinese, Japanese and Korean, with their punctuation. They put no space around a value. */
export const UNSPACED = /[\u3000-\u30ff\u3400-\u9fff\uac00-\ud7af\uff00-\uffef]+/;
const UNSPACED_OR_NOT = new RegExp(`${UNSPACED.source}|[^${UNSPACED.source.slice(1)}`, 'g');
const LONGEST_NAME = 200;

export function rulesOf({ values, notValues }: ReadOptions): Rules {
  const escaped = notValues?.map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return {
    values: values && new RegExp(values.map((pattern) => `(?:${pattern})`).join('|'), 'g'),
    notValues: escaped && new RegExp(String.raw`(?<!\w)(?:${escaped.join('|')})(?!\w)`, 'g'),
  };
}

export function isMark(key: string): boolean {
  return key.length === 1 && key < '\x80' && !/[a-z\d]/i.test(key);
}

export function split(text: string, { values, notValues }: Rules): Words {
  const words: Words = { text, keys: [], starts: [], ends: [] };
  const { keys, starts, ends } = words;
  let rest = 0;
  const add = (key: string, start: number, end: number): void => {
    if (keys.length < MAX_WORDS) {
      keys.push(key);
      starts.push(start);
      ends.push(end);
    } else if (key !== VALUE && !isMark(key))
      for (let i = 0; i < key.length; i++) rest = (Math.imul(rest, 31) + key.charCodeAt(i)) | 0;
  };
  const addWords = (from: number, to: number): void => {
    const part = text.slice(from, to);
    WORD.lastIndex = 0;
    for (let match = WORD.exec(part); match; match = WORD.exec(part)) {
      const [word, start] = [match[0], from + match.index];
      const key = keyOf(word);
      if (key !== VALUE || !UNSPACED.test(word) || /^(?:\w+:\/)?\//.test(word)) add(key, start, start + word.length);
      else
        for (const { 0: piece, index } of word.matchAll(UNSPACED_OR_NOT))
          add(keyOf(piece), start + index, start + index + piece.length);
    }
  };
  const ruled = [values, notValues].flatMap((pattern) =>
    Array.from(pattern ? text.matchAll(pattern) : [], ({ 0: word, index }) => ({
      word,
      index,
      isValue: pattern === values,
    })),
  );
  let offset = 0;
  for (const { word, index, isValue } of ruled.sort((a, b) => a.index - b.index)) {
    if (index < offset || word === '') continue;
    addWords(offset, index);
    add(isValue ? VALUE : word.replace(/\s/g, '_'), index, (offset = index + word.length));
  }
  addWords(offset, text.length);
  if (rest !== 0) {
    keys.push(`…${rest >>> 0}`);
    starts.push(ends[ends.length - 1]);
    ends.push(text.length);
  }
  return words;
}

function keyOf(word: string): string {
  if (word.length >= LONGEST_NAME) return SPELLED_VALUE.test(word.slice(0, LONGEST_NAME)) ? VALUE : word;
  const isValue = SPELLED_VALUE.test(word) ? !EXCEPTION_NAME.test(word) : word.includes('.') && DOTTED_NAME.test(word);
  return isValue ? VALUE : word;
}

/** Makes one value of the words from `from` to `to`, inclusive. */
export function fold({ keys, starts, ends }: Words, from: number, to: number): void {
  if (from < 0 || to < from) return;
  keys.splice(from, to - from + 1, VALUE);
  starts.splice(from + 1, to - from);
  ends.splice(from, to - from);
}
