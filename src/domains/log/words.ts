// Splits a record into words, and masks those that are values, judging by their spelling and their neighbours.

import { MAX_CAUSES, MAX_JSON_DEPTH, MAX_WORDS, SHORT_TAG_WORDS } from './tuning';
import { VALUE } from './values';

/** Stands between two lines of a record. */
export const LINE_BREAK = '⏎';

export interface Words {
  /** The record as it is shown: JSON as `key=value`, and a stack trace without its frames. */
  text: string;
  /** Each word or punctuation mark, or `VALUE` in its place. */
  keys: string[];
  starts: number[];
  ends: number[];
}

const set = (list: string): Set<string> => new Set(list.split(/\s+/));

const LEVELS = new Map(
  Object.entries({
    error: 'error err fatal critical crit severe panic alert emerg emergency',
    warning: 'warn warning',
    info: 'info notice information',
    debug: 'debug trace verbose fine finer finest silly',
  }).flatMap(([level, names]) => names.split(' ').map((name) => [name, level])),
);
const LEVEL_LETTERS: Record<string, string> = {
  E: 'error',
  F: 'error',
  W: 'warning',
  I: 'info',
  D: 'debug',
  V: 'debug',
};
/** JSON loggers that number their levels count in tens. */
const LEVEL_NUMBERS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal'];
const OUTCOMES = set('ok done fail failed failure pass passed skip skipped success start stop started stopped');
const METHODS = set('GET POST PUT DELETE PATCH HEAD OPTIONS');
const CALENDAR =
  /^(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec|Mon|Tue|Wed|Thu|Fri|Sat|Sun)(?:t|uary|ruary|ch|il|e|y|ust|tember|ober|ember|(?:s|nes|rs|ur)?day)?$/;
const UNITS =
  set(`b kb mb gb tb kib mib gib tib byte bytes k m g ns us µs ms s sec secs second seconds min mins minute minutes h hour
  hours day days millis milliseconds % am pm utc gmt z cet cest pst pdt est edt`);

const INSIDE = String.raw`[^\s=,;()[\]{}"'|<>]`;
/**
 * A URL, the key of `key:7`, `<1` or `<none>`, a punctuation mark, or a run of anything else.
 * A colon or a full stop at the end of a word is a mark of its own.
 */
const WORD = new RegExp(
  [
    String.raw`[a-z][a-z+.-]{1,15}://[^\s"'<>()[\]{},;]*`,
    String.raw`(?![\da-fA-F]{1,4}:)[A-Za-z_]{2,60}(?=:(?:[\d/-]|true|false|null))`,
    String.raw`<(?:none|null|nil|unknown)>|(?<=\s)[<>]\d[\d.]*(?![\w>])`,
    String.raw`[=,;()[\]{}"'|<>:]`,
    String.raw`${INSIDE}*(?![:.])${INSIDE}`,
    String.raw`[:.]+`,
  ].join('|'),
  'g',
);
const SPELLED_VALUE =
  /\d|^(?:<\w+>|true|false|null|nil|none|[a-f]{8,}|(?:[a-f]{0,4}:){2,}[a-f]*)$|^(?:[~.]{0,2}[/\\]|[a-z]:\\).|:\/\/|[/\\].*[/\\]|\w@\w+\./i;
/** A host, a package or a file, but no class: `mail.example.org`, `app.exe`. */
const DOTTED_NAME =
  /^[\w$-]+(?:(?:\.[\w$-]+)+\.[a-z][a-z_-]*|\.(?:com|net|org|io|local|exe|dll|so|jar|py|[cjt]s|c|h|cc|cpp|go|rs|rb|java|json|xml|ya?ml|toml|conf|cfg|txt|log|html|css|png|jpg|gz|zip))$/;
const SYSLOG_STAMP =
  /^(?:<\d+>|\S+ (?:\S*\d\S* ){1,3})?(?:[A-Z][a-z]{2} +\d\d? \d\d:\d\d:\d\d|\d{4}-\d\d-\d\dT[\d:.]+[+-][\d:]{4,5}) +/;
/** In a syslog line: the host, and the program with its process id. */
const HOST_AND_TAG = /^[^\s:[]+ +[^\s:[]+(?:\[\d+\](?: \([^\s)]*\))?)?(?=: |:$)/;

/** `error`, `warning`, `info` or `debug`, if a word names a level. */
export function levelNamed(word: string): string | undefined {
  return word.length === 1 ? LEVEL_LETTERS[word] : word.length < 12 ? LEVELS.get(word.toLowerCase()) : undefined;
}

export function isMark(key: string): boolean {
  return key.length === 1 && key < '\x80' && !/[a-z]/i.test(key);
}

/** A record's kind: its words joined by spaces, with the obvious values masked. A template covers one or more kinds. */
export function kindOf(lines: readonly string[]): string {
  return wordsOf(lines).keys.join(' ');
}

export function wordsOf(lines: readonly string[]): Words {
  const text = shownText(lines);
  const words: Words = { text, keys: [], starts: [], ends: [] };
  const { keys, starts, ends } = words;
  let rest = 0;
  WORD.lastIndex = 0;
  for (let match = WORD.exec(text); match; match = WORD.exec(text)) {
    const word = match[0];
    const key =
      SPELLED_VALUE.test(word) || (word.length < 200 && word.includes('.') && DOTTED_NAME.test(word)) ? VALUE : word;
    if (keys.length < MAX_WORDS) {
      keys.push(key);
      starts.push(match.index);
      ends.push(WORD.lastIndex);
    } else if (key !== VALUE && !isMark(key))
      for (let i = 0; i < key.length; i++) rest = (Math.imul(rest, 31) + key.charCodeAt(i)) | 0;
  }
  markByNeighbours(words);
  markHeader(words);
  if (rest !== 0) {
    keys.push(`…${rest >>> 0}`);
    starts.push(ends[ends.length - 1]);
    ends.push(text.length);
  }
  return words;
}

/** Stack frames vary with the caller, so they are dropped. The unindented lines name the exception and its causes. */
function shownText(lines: readonly string[]): string {
  const first = lines[0].startsWith('{"') ? flattened(lines[0]) : lines[0].replace(/^([IWEF])(?=\d{4} \d\d:)/, '$1 ');
  if (lines.length === 1) return first;
  const causes = lines.slice(1).filter((line) => /^[^\s)\]}]/.test(line) && !line.startsWith('Traceback'));
  return [first, ...(causes.length > 0 ? causes.slice(0, MAX_CAUSES) : [lines[1].trim()])].join(` ${LINE_BREAK} `);
}

/** A JSON record as text: the level, the message, and then the other fields as `key=value`, without the time. */
function flattened(line: string): string {
  const parts: string[][] = [[], [], []];
  const add = (key: string, value: unknown, depth: number): void => {
    if (typeof value === 'object' && value !== null && depth < MAX_JSON_DEPTH) {
      for (const [inner, it] of Object.entries(value)) add(Array.isArray(value) ? key : inner, it, depth + 1);
      return;
    }
    const text = String(value).replace(/\r?\n[^]*/, '');
    if (/^(level|lvl|severity|levelname|log\.level|@l)$/i.test(key))
      parts[0].push(LEVEL_NUMBERS[Number(value) / 10 - 1] ?? text);
    else if (/^(msg|message|@mt?|log|event)$/i.test(key)) parts[1].push(text);
    else if (!/^(@?t(s|ime|imestamp)?|date|datetime|asctime)$/i.test(key)) parts[2].push(`${key}=${text}`);
  };
  try {
    add('', JSON.parse(line), 0);
  } catch {
    return line;
  }
  return parts.flat().join(' ') || line;
}

function markByNeighbours({ text, keys, starts, ends }: Words): void {
  let isRequest = false;
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    if (key === VALUE) {
      // An HTTP status says what happened, so it is not masked.
      if (!isRequest || ends[i] - starts[i] !== 3 || !/^[1-5]\d\d$/.test(text.slice(starts[i], ends[i]))) continue;
      if (
        !/(?:HTTP\/[\d.]+"?|(?:status|code)(?:_?code)?"?[=:]?|(?:GET|POST|PUT|DELETE|PATCH|HEAD|OPTIONS) \S{1,200}) ?$/i.test(
          text.slice(Math.max(0, starts[i] - 220), starts[i]),
        )
      )
        continue;
      keys[i] = text.slice(starts[i], ends[i]);
      isRequest = false;
    } else if (key.length > 1 && METHODS.has(key)) {
      isRequest = true;
      if (keys[i + 1] === '/') keys[i + 1] = VALUE;
    } else if (
      keys[i - 1] === VALUE &&
      key.length < 13 &&
      UNITS.has(key.toLowerCase()) &&
      keys[i + 1] !== '=' &&
      !(key in LEVEL_LETTERS)
    )
      keys[i] = VALUE;
    else if (key.length > 2 && CALENDAR.test(key) && [-1, 1, 2].some((step) => keys[i + step] === VALUE))
      keys[i] = VALUE;
    else if (key === 'status' && !isRequest) isRequest = /\b(?:GET|POST|PUT|DELETE|PATCH)\b/.test(text.slice(0, 2000));
  }
}

/** Masks the header: a syslog's host and program, an access log's user, and a thread's name in square brackets. */
function markHeader(words: Words): void {
  const { text, keys, starts, ends } = words;
  const fold = (from: number, to: number): void => {
    keys.splice(from, to - from + 1, VALUE);
    starts.splice(from + 1, to - from);
    ends.splice(from, to - from);
  };
  if (/^\S+ \S+ \S+ \[[^\]]{20,30}\] "[A-Z]+ /.test(text)) {
    const request = keys.indexOf('"');
    const status = keys.findIndex((key) => /^\d{3}$/.test(key));
    // What follows the status is the size, the referrer and the user agent.
    if (status > 0 && status + 1 < keys.length) fold(status + 1, keys.length - 1);
    return fold(0, request - 1);
  }
  const stamp = SYSLOG_STAMP.exec(text)?.[0].length;
  const tag = stamp && HOST_AND_TAG.exec(text.slice(stamp, stamp + 200))?.[0];
  if (stamp && tag && !tag.split(/\W+/).some((word) => word.length > 1 && levelNamed(word))) {
    const [host, program] = [stamp, stamp + tag.search(/ \S/) + 1].map((offset) => starts.indexOf(offset));
    const last = ends.indexOf(stamp + tag.length);
    if (host >= 0 && program > host && last >= program) {
      fold(program, last);
      fold(host, program - 1);
    }
  }
  for (let i = 0; i < keys.length; i++) {
    if (keys[i] === '[') {
      let close = i + 1;
      for (
        let depth = 1;
        close < keys.length && (depth += Number(keys[close] === '[') - Number(keys[close] === ']')) > 0;
      )
        close++;
      const inside = keys.slice(i + 1, close);
      const saysMore =
        inside.length < SHORT_TAG_WORDS && inside.some((key) => levelNamed(key) || OUTCOMES.has(key.toLowerCase()));
      if (close < keys.length - 1 && i > 0 && inside.length > 0 && !saysMore) fold(i + 1, close - 1);
    } else if (keys[i] !== VALUE && !isMark(keys[i]) && !levelNamed(keys[i])) return;
  }
}
