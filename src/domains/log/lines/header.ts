// A logger's own header: the time, the level, the thread and the like, which stand before a line's message.

import type { Level } from '../../finding';
import { HEADER_WIDTH, LEVEL_REACH } from '../tuning';
import { LEVEL_NAMES, levelNamed } from './levels';
import { TIME_STAMP } from './time';

export interface Header {
  level?: Level;
  hasTime: boolean;
  /** Whether a system log has put it before each line of some program's output, so that a trace may lie behind it. */
  isRelayed: boolean;
  /** Where the message starts. Its indentation is part of it. */
  end: number;
}

/** Formats that give the level as one letter: klog, logcat in its long and short forms, and Tornado's. */
const KLOG = /^([IWEF]) ?\d{4} [\d:.]+ +\d+ [^\s\]]+\] ?|^\[([IWED]) [\d :.-]+(?: [^\]]+)?\] ?/;
const LOGCAT =
  /^(?:[\d-]{5,10} [\d:.]{8,} +(?:[\w-]+[ :]+){1,3}([VDIWEF]) (?=[^:]{0,60}:)|(?:[\d-]{5,10} [\d:.]{8,} (?:\S+ )?)?([VDIWEF])\/(?=[^:]{1,60}:))/;
const RELAY = /^ +[^\s:[]+ +[^\s:[]+(?:\[\d+\](?: \([^\s)]*\))?)?:(?: |$)|^ +[a-z]+\[[\w.]+\]:(?: |$)/;
/** Two words in a row show that the message has begun. */
const SENTENCE = /(?:^|[ "])[A-Za-z][a-z]+:? [a-z]{2,}[ :,]/;
const BRACKETS = /\[[^\]]*\]/g;
const LEVEL = new RegExp(String.raw`(?<![\w\\$]|--)(?:${LEVEL_NAMES}|log(?=:  )|fail(?=: ))(?![\w/\\]|[.-]\w)`, 'gi');
/** What may follow the time or the level: a mark, a time zone or year, a tag, a process id, or a logger's name. */
const TRAILER = new RegExp(
  String.raw`\s*(?:${[
    String.raw`[\]):|,>"!]+(?=\s|$|\[|\d\d)|-{1,3}(?=\s)|(?:UTC|GMT|[ECMP][SD]T|[CE]ES?T|[BIJK]ST|(?:20\d\d|[+-]\d\d)(?=\]))\b`,
    String.raw`\[(?:[^[\]]|\[[^[\]]*\]){0,120}\](?=[\s:[])`,
    String.raw`\d+#\d+:(?: \*\d+)?|\d+(?= +(?:---|\[))`,
  ].join('|')})`,
  'y',
);

/** What ends a header: a logger's dotted name, or the columns of a Windows event. */
const LAST_PART =
  /\s*(?![\w.$]*(?:Exception|Error)\b)\.?[a-z][\w$]*(?:\.[\w$]+)+(?::\d+|\[\d+\])?(?:\s+[-:](?=\s)|:(?= ))|([,\t])[^,\t]+\1\d+\1[^,\t]*\1"?/y;
/** A tool's or a stage's name, as Ant and Jenkins put it before each line of its output. */
const TAG = /^\s*\[(?![^\]]*(?:fail|error|ok\b|pass|run\b))[a-z][^\]]{0,60}\](?: |$)/i;

export function headerOf(line: string): Header {
  const lettered = KLOG.exec(line) ?? LOGCAT.exec(line);
  if (lettered) {
    const level = levelNamed(lettered[1] ?? lettered[2]);
    return { level, hasTime: true, isRelayed: !/\] ?$/.test(lettered[0]), end: lettered[0].length };
  }
  const stamp = TIME_STAMP.exec(line.slice(0, HEADER_WIDTH));
  const before = line.slice(0, stamp?.index);
  const hasTime = !!stamp && !isSentence(before) && !/ (?:at|on|since|until|from) $/.test(before);
  let end = hasTime ? stamp.index + stamp[0].length : 0;
  const relay = hasTime && /^\D|T/.test(stamp[0]) ? RELAY.exec(line.slice(end, end + LEVEL_REACH))?.[0] : undefined;
  const isRelayed = !!relay && !relay.split(/\W+/).some((word) => word.length > 1 && levelNamed(word));
  if (isRelayed) end += relay.length;
  const { level, at = 0, isInHeader } = levelIn(line, end);
  if (isInHeader) end = Math.max(end, at);
  if (isInHeader || (hasTime && !isRelayed)) end = afterTrailers(line, end);
  if (line[end] === ' ' && !(isRelayed && !isInHeader)) end++;
  // A line such as `Finished: 10:11:12` is all message.
  return { level, hasTime, isRelayed, end: end >= line.length && !isRelayed && !level ? 0 : end };
}

/** The message without the tag that logcat or a build tool puts before it. */
export function messageOf(line: string, { end, isRelayed }: Header): string {
  const message = line.slice(end);
  return isRelayed && LOGCAT.test(line)
    ? message.replace(/^[^:]*: ?/, '')
    : end > 0
      ? message
      : message.replace(TAG, '');
}

function isSentence(text: string): boolean {
  return SENTENCE.test(text.replace(BRACKETS, ''));
}

function afterTrailers(line: string, end: number): number {
  for (TRAILER.lastIndex = end; TRAILER.test(line);) end = TRAILER.lastIndex;
  LAST_PART.lastIndex = end;
  return LAST_PART.test(line) ? LAST_PART.lastIndex : end;
}

/**
 * The first word that names a level and is written like one. `at` is where it ends. It is no part of the header if it
 * starts a sentence, or follows the place that a compiler names.
 */
function levelIn(line: string, afterTime: number): { level?: Level; at?: number; isInHeader?: boolean } {
  for (const { 0: word, index } of line.slice(0, LEVEL_REACH).matchAll(LEVEL)) {
    const at = index + word.length;
    const [before, after] = [line.slice(index < afterTime ? 0 : afterTime, index), line.slice(at, at + 40)];
    const level = levelNamed(word) ?? (word === 'LOG' ? 'info' : word === 'fail' && index === 0 ? 'error' : undefined);
    if (!level) continue;
    if (/\b(?:level|lvl|severity)="?$/i.test(before)) return { level, at, isInHeader: !/\bmsg=/.test(before) };
    if (isSentence(before) || /[=/\\;]$/.test(before.replace(/\[[^\]]*\/$/, '')) || /^ ?=/.test(after)) continue;
    const isFirst = !/[\p{L}]/u.test(before);
    const isDiagnostic = /^(?:\[[\w-]+\]| [A-Z]+\d+ ?| ?):(?! *(?:0|none|null|nil|false)\b)/.test(after);
    const isTag = /[[<(][^\]>)]*$/.test(before) && /[[<(:/-] *$/.test(before) && /^ *[\]>)](?![<\w])/.test(after);
    const isColumn = /^(?: {2}|\t|,| \| | - )/.test(after) && (isFirst || /(?: {2}|\t|,|\| |- )$/.test(before));
    // One word between the time and the level is a host or a thread.
    const isAfterName = afterTime > 0 && /^ +\S+ +$/.test(before);
    const isCapitals =
      word === word.toUpperCase() && (isAfterName || !/\p{Ll} $/u.test(before.replace(/^npm |\S*\d\S* $/, '')));
    if (isTag || isColumn || isCapitals) return { level, at, isInHeader: !/[_=!*]{3} $/.test(before) };
    if (isDiagnostic) return { level, at, isInHeader: isFirst && after.startsWith(':') };
    if (word === word.toUpperCase() && level !== 'debug') return { level, at };
    if ((isFirst || /^npm $/.test(before)) && after.startsWith(' ') && !/^\s+$/.test(before)) {
      if (word === word.toLowerCase() || /^(?:error|fatal|warning)$/i.test(word)) return { level, at };
    }
  }
  return {};
}
