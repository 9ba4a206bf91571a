// Finds the templates of a log that a searched text stands for.

import { VALUE } from '../values';
import { isMark } from '../words/split';
import { FIELDS, LINE_BREAK } from '../words/words';
import { coreOf } from './fields';
import { collapsed, placeholdersIn } from './matching';
import { isTruth } from './names';
import { ANY_FIELDS } from './templates';

const isWord = (word: string): boolean => word !== VALUE && word !== FIELDS && !isMark(word);

/** The longest template that a whole record of this kind fits. */
export function templateOfKind(kind: string, templates: readonly string[]): string | undefined {
  const all = kind.split(' ').map((word) => (isTruth(word) ? VALUE : word));
  const words = collapsed(all.filter((word) => word !== FIELDS));
  const core = collapsed(coreOf(all)?.map((i) => all[i]) ?? []);
  const fitting = templates.filter((template) =>
    template.endsWith(ANY_FIELDS)
      ? fits(template.split(' ').slice(0, -1), core)
      : template === words.join(' ') || (template.includes(VALUE) && fits(template.split(' '), words)),
  );
  return fitting.sort((a, b) => b.length - a.length)[0];
}

/** The templates whose message is this one, whatever their header. A title that was cut short ends with `…`. */
export function templatesOfMessage(kind: string, templates: readonly string[]): string[] {
  const isCut = kind.endsWith('…');
  const bare = (text: string): string[] =>
    collapsed(text.split(' ').map((word) => (isTruth(word) ? VALUE : word))).filter(
      (word) => word === VALUE || isWord(word),
    );
  const lines = kind
    .split(` ${LINE_BREAK} `)
    .map((line) => withoutEdgeValues(bare(isCut ? line.replace(/ ?\S*…$/, '') : line)));
  if (lines.some((words) => words.length === 0)) return [];
  return templates.filter((template) => {
    const own = template.split(` ${LINE_BREAK} `).map((line) => collapsed(bare(line)));
    const hasFields = template.endsWith(ANY_FIELDS) || template.includes(' = ');
    return lines.every((words) => own.some((line) => holds(line, collapsed(words), isCut || hasFields)));
  });
}

/** Each placeholder may stand for one word, for a run of values, or for the words in a pair of quotes. */
function fits(template: string[], words: string[]): boolean {
  return !!placeholdersIn(template, words)?.every(
    ([from, to]) => /^["']$/.test(words[from - 1]) || words.slice(from, to).filter(isWord).length < 2,
  );
}

/** Whether some words are the end of a template's line, or with `mayGoOn`, any part of it. */
function holds(line: string[], words: string[], mayGoOn: boolean): boolean {
  const last = line.findLastIndex(isWord);
  const matches = (at: number, w: number, constants: number): boolean => {
    if (w === words.length) return 2 * constants >= words.filter(isWord).length && (mayGoOn || at > last);
    if (line[at] === words[w]) return matches(at + 1, w + 1, constants + Number(isWord(words[w])));
    // A title shows a value that never varies, and one placeholder may hold a word and its neighbouring values.
    return line[at] === VALUE
      ? matches(at + 1, w + 1, constants)
      : line[at - 1] === VALUE && w > 0 && matches(at, w + 1, constants);
  };
  return line.some((_, at) => matches(at, 0, 0));
}

function withoutEdgeValues(words: string[]): string[] {
  return words.slice(Math.max(0, words.findIndex(isWord)), words.findLastIndex(isWord) + 1);
}
