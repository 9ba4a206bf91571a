// A pattern's title: its message, with a placeholder for each value that varies.

import { preview } from '../../../display/user-text';
import { Role } from '../lines/roles';
import { LOOSE_FRAMES } from '../records/record';
import type { Shown } from '../records/shown';
import { coreOf } from '../templates/fields';
import { placeholdersIn } from '../templates/matching';
import { isTruth } from '../templates/names';
import { ANY_FIELDS } from '../templates/templates';
import { VALUE } from '../values';
import type { PatternDetail } from '../wording';
import type { Words } from '../words/split';
import { FIELDS, LINE_BREAK } from '../words/words';

const SHOWN_VALUES = 5;
const SHOWN_PLACEHOLDERS = 8;
/** In characters. A title of several lines gives its first no more than `FIRST_LINE_WIDTH`. */
const [TITLE_WIDTH, FIRST_LINE_WIDTH, VALUE_WIDTH] = [200, 90, 80];

/** A message of more characters says enough without its first stack frame. */
const TELLING_WIDTH = 40;
/** The most characters of a structured record's fields that a title shows whole. */
const FIELDS_WIDTH = 120;
/** Marks, a compiler's place that varies, and the name of a CI stage. */
const LEADING_MARKS = /^(?:[\s│]|(?:<\*>)?: |##\[\w+\]|\[[^\]]* [^\]]*\] (?=.*\p{L}))+/u;
/** The folders of the file that a compiler names would push its message out of sight. */
const LEADING_FOLDERS = /^\S*[/\\](?=[\w.-]+\.\w+(?::\d|\(\d|:\[\d))/;

/** `others` are the rest of the sample that `model` starts. */
export function titleOf(
  template: string,
  model: Shown,
  others: Iterable<Shown>,
  showsStates: boolean,
): Pick<PatternDetail, 'title' | 'placeholders'> {
  if (template === LOOSE_FRAMES) return { title: `(${template})`, placeholders: [] };
  const isCore = template.endsWith(ANY_FIELDS);
  const keys = template.split(' ').filter((key) => key !== FIELDS);
  /** The record's text, and where each placeholder lies in it. One that starts in the header starts after it. */
  const read = ({ words: all, messageStarts }: Shown): { text: string; places: number[][] } => {
    const words = isCore ? coreWordsOf(all) : withoutMark(all);
    const places = (placeholdersIn(keys, words.keys) ?? []).map(([from, to]) => {
      const [start, end] = [words.starts[from], words.ends[to - 1]];
      const lineStart = words.text.lastIndexOf(` ${LINE_BREAK} `, start);
      const messageStart = messageStarts.find((it) => it > lineStart) ?? 0;
      return [Math.min(end, Math.max(start, messageStart)), end];
    });
    return { text: words.text, places };
  };
  const { text, places } = read(model);
  const values = places.map(([start, end]) => new Map([[text.slice(start, end), 1]]));
  for (const record of others) {
    const own = read(record);
    own.places.forEach(([start, end], i) => {
      const value = own.text.slice(start, end);
      values[i]?.set(value, (values[i].get(value) ?? 0) + 1);
    });
  }

  // A placeholder that only ever has one value is shown as that value, and so are the words that all its values start with.
  const varying = [...places.keys()].filter((i) => values[i].size > 1 && places[i][1] > places[i][0]);
  const cuts = varying.map((i) => sharedStartOf([...values[i].keys()]));
  const edits = varying.map((i, n) => {
    const [start, end] = [places[i][0] + cuts[n], places[i][1]];
    const isBracketed = /\w/.test(text[start - 1] ?? '') && /^(?:\[.*\]|\(.*\))$/.test(text.slice(start, end));
    return { start, end, text: isBracketed ? text[start] + VALUE + text[end - 1] : VALUE };
  });
  const lines = shownLinesOf(model).map((i) => {
    const start = model.messageStarts[i];
    const next = text.indexOf(` ${LINE_BREAK} `, start);
    const example = text.slice(start, next < 0 || i === model.lines.length - 1 ? undefined : next);
    let line = example;
    for (const edit of edits.filter((it) => it.start >= start && it.end <= start + line.length).reverse())
      line = line.slice(0, edit.start - start) + edit.text + line.slice(edit.end - start);
    // Placeholders alone say nothing, so a line of only values is shown by an example.
    return (/\p{L}/u.test(line) ? line : example).replace(LEADING_MARKS, '').replace(LEADING_FOLDERS, '');
  });
  const { fieldsStart = Infinity, header } = model.lines[0];
  const fields = model.lines[0].body.slice(fieldsStart);
  if (!isCore && fields.length > FIELDS_WIDTH && fieldsStart > header.end) {
    // Many fields would bury the message, so only the telling ones are shown.
    const first = lines[0].indexOf(` ${fields.slice(0, fields.indexOf('=') + 1).trimStart()}`);
    if (first > 0)
      lines[0] =
        lines[0].slice(0, first) +
        coreWordsOf(model.words)
          .text.slice(fieldsStart - 1)
          .trimEnd();
  }
  if (isCore && showsStates) lines[0] += statesOf(model.words);
  const title = lines
    .filter(Boolean)
    .map((line, i, all) => (i === 0 && all.length > 1 ? preview(line, FIRST_LINE_WIDTH) : line));
  return {
    title: preview(title.join(` ${LINE_BREAK} `) || text, TITLE_WIDTH),
    placeholders: varying.slice(0, SHOWN_PLACEHOLDERS).map((i, n) => ({
      distinct: values[i].size,
      values: [...values[i]]
        .sort((a, b) => b[1] - a[1])
        .slice(0, SHOWN_VALUES)
        .map(([value, count]) => ({ value: preview(value.slice(cuts[n]), VALUE_WIDTH), count })),
    })),
  };
}

/** Of a chain of exceptions, only the root follows the first line. Python prints that first, and the others last. */
function shownLinesOf({ lines }: Shown): number[] {
  const root = lines.findLastIndex(({ role }) => role === Role.cause);
  if (root > 0) return [0, root];
  return lines[1]?.role === Role.frame && lines[0].message.length > TELLING_WIDTH ? [0] : [...lines.keys()];
}

function sharedStartOf(values: string[]): number {
  let start = values[0];
  for (const value of values) while (!value.startsWith(start)) start = start.slice(0, -1);
  const words = start.slice(0, start.lastIndexOf(' ') + 1).replace(/[[(][^\])]*$/, '');
  return /\p{L}{2}/u.test(words) ? words.length : 0;
}

function withoutMark(words: Words): Words {
  const mark = words.keys.indexOf(FIELDS);
  if (mark < 0) return words;
  return {
    text: words.text,
    keys: words.keys.toSpliced(mark, 1),
    starts: words.starts.toSpliced(mark, 1),
    ends: words.ends.toSpliced(mark, 1),
  };
}

/** The words that identify a structured record, in a text of their own. Those up to its fields keep their offsets. */
function coreWordsOf({ text, keys, starts, ends }: Words): Words {
  const core: Words = { text: '', keys: [], starts: [], ends: [] };
  let last = -1;
  for (const i of coreOf(keys)?.slice(0, -1) ?? []) {
    core.text += i === last + 1 ? text.slice(ends[last] ?? 0, starts[i]) : ' ';
    core.keys.push(keys[i]);
    core.starts.push(core.text.length);
    core.ends.push((core.text += text.slice(starts[i], ends[i])).length);
    last = i;
  }
  return core;
}

function statesOf({ keys }: Words): string {
  return keys.map((key, i) => (isTruth(key) && keys[i - 1] === '=' ? ` ${keys[i - 2]}=${key}` : '')).join('');
}
