// The words of a line, with those masked that are values by their spelling, their neighbours or their place.

import { wordSet } from '../../../text/word-set';
import { levelNamed } from '../lines/levels';
import type { Line } from '../lines/line';
import { GOOD_TEST } from '../lines/trouble';
import { SHORT_TAG_WORDS, WORDING_REACH } from '../tuning';
import { VALUE } from '../values';
import { keepTellingNumbers, METHODS } from './numbers';
import { fold, isMark, type Rules, split, type Words } from './split';

/** Stands between two lines of a record. */
export const LINE_BREAK = '⏎';
/** Stands between the message of a structured record and its other fields. */
export const FIELDS = '¦';

const OUTCOMES = wordSet('ok done fail failed failure pass passed skip skipped success start stop started stopped');
const CALENDAR =
  /^(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec|Mon|Tue|Wed|Thu|Fri|Sat|Sun)(?:t|uary|ruary|ch|il|e|y|ust|tember|ober|ember|(?:s|nes|rs|ur)?day)?$/;
const UNITS =
  wordSet(`b/s kb/s mb/s kib/s mib/s b kb mb gb tb kib mib gib tib byte bytes k m g ns us µs ms s sec secs second seconds min mins minute minutes h hour
  hours day days millis milliseconds % am pm utc gmt z cet cest pst pdt est edt`);
const SYSLOG_STAMP =
  /^(?:<\d+>|\S+ (?:\S*\d\S* ){1,3})?(?:[A-Z][a-z]{2} +\d\d? \d\d:\d\d:\d\d|\d{4}-\d\d-\d\dT[\d:.]+[+-][\d:]{4,5}) +/;
/** In a syslog line: the host, and the program with its process id. */
const HOST_AND_TAG = /^[^\s:[]+ +[^\s:[]+(?:\[\d+\](?: \([^\s)]*\))?)?(?=: |:$)/;
const COMMON_LOG_FORMAT = /^\S+ \S+ \S+ \[[^\]]{20,30}\] "[A-Z]+ /;
/** The W3C's extended format, which IIS writes: the time, the server, and a request in columns. */
const EXTENDED_LOG_FORMAT = /^[\d-]{10} [\d:]{8} (?:\S+ ){0,4}[A-Z]{3,7} \/\S* (?:\S+ ){2,}\d+$/;
const KLOG_LEVEL = /^[IWEF](?=\d{4} \d\d:)/;

/** A line's prefix is one value, which takes up no text. */
export function wordsOf(line: Line, rules: Rules, isFirst = true): Words {
  const words = split(line.body, rules);
  const { keys, starts, ends } = words;
  const insert = (at: number, key: string, offset: number, end = offset): void => {
    keys.splice(at, 0, key);
    starts.splice(at, 0, offset);
    ends.splice(at, 0, end);
  };
  if (KLOG_LEVEL.test(line.body)) insert(0, line.body[starts[0]++], 0, 1);
  keepTellingNumbers(words);
  maskByNeighbours(words);
  maskRequest(words);
  maskSyslogHeader(words);
  maskTestName(words, line);
  const hasPrefix = isFirst && (line.hasStamp || line.source !== '') && line.fieldsStart === undefined;
  if (hasPrefix) insert(0, VALUE, 0);
  maskTags(words);
  const fields = line.fieldsStart === undefined ? -1 : starts.findIndex((start) => start >= line.fieldsStart!);
  if (line.fieldsStart !== undefined)
    insert(fields < 0 ? keys.length : fields, FIELDS, starts[fields] ?? line.body.length);
  return words;
}

/** Masks a number's unit, and the name of a day or a month. */
function maskByNeighbours({ keys }: Words): void {
  keys.forEach((key, i) => {
    if (key === '/' && METHODS.has(keys[i - 1])) keys[i] = VALUE;
    else if (keys[i - 1] === VALUE && key.length < 13 && UNITS.has(key.toLowerCase()) && keys[i + 1] !== '=')
      keys[i] = VALUE;
    else if (key.length > 2 && CALENDAR.test(key) && [-1, 1, 2].some((step) => keys[i + step] === VALUE))
      keys[i] = VALUE;
  });
}

/** Of a line in an access log, only the method and the status are kept. */
function maskRequest(words: Words): void {
  const { text, keys } = words;
  const isCommon = COMMON_LOG_FORMAT.test(text);
  if (!isCommon && !EXTENDED_LOG_FORMAT.test(text.slice(0, 4 * WORDING_REACH))) return;
  const method = isCommon ? keys.indexOf('"') + 1 : keys.findIndex((key) => /^[A-Z]{3,7}$/.test(key));
  const status = keys.findIndex((key) => /^\d{3}$/.test(key));
  if (status > method) fold(words, status + 1, keys.length - 1);
  fold(words, method + 1, status < 0 ? -1 : status - (isCommon ? 2 : 1));
  fold(words, 0, method - (isCommon ? 2 : 1));
}

function maskSyslogHeader(words: Words): void {
  const { text, starts, ends } = words;
  const stamp = SYSLOG_STAMP.exec(text)?.[0].length;
  const tag = stamp && HOST_AND_TAG.exec(text.slice(stamp, stamp + 200))?.[0];
  if (!stamp || !tag || tag.split(/\W+/).some((word) => word.length > 1 && levelNamed(word))) return;
  const [host, program] = [stamp, stamp + tag.search(/ \S/) + 1].map((offset) => starts.indexOf(offset));
  const last = ends.indexOf(stamp + tag.length);
  if (host < 0 || program <= host || last < program) return;
  fold(words, program, last);
  fold(words, host, program - 1);
}

function maskTestName(words: Words, { header, body, message }: Line): void {
  const name = header.hasTime ? undefined : GOOD_TEST.exec(message)?.indices?.slice(1).find(Boolean);
  if (!name) return;
  const [start, end] = name.map((offset) => body.length - message.length + offset);
  fold(
    words,
    words.starts.findIndex((it) => it >= start),
    words.starts.findLastIndex((it) => it < end),
  );
}

/** Masks what the header has in square brackets, such as a thread's name. */
function maskTags(words: Words): void {
  const { keys } = words;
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
      if (close < keys.length - 1 && !saysMore) fold(words, i + 1, close - 1);
    } else if (keys[i] !== VALUE && !isMark(keys[i]) && !levelNamed(keys[i])) return;
  }
}
