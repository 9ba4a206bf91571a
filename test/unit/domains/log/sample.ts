import { jsonOf, repeatLens, tree } from '../../../command';

export const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
export const clock = (i) => `2031-04-05 10:${10 + Math.floor(i / 50)}:${10 + (i % 50)}`;
/** Each line behind the time stamp of a CI runner. */
export const inJob = (lines) =>
  lines.flatMap((it) => it.split('\n')).map((line, i) => `${clock(i).replace(' ', 'T')}.${1000 + i}000Z ${line}`);
export const textOf = (lines) => `${lines.flat().join('\n')}\n`;

export const listOf = (lines, name = 'a.log', more = {}) => jsonOf(tree({ [name]: textOf(lines), ...more }), [name]);
/** The count and the title of every message, in the order of the export. */
export const rowsOf = ({ repeats, rareMessages = [] }) =>
  [...repeats, ...rareMessages].map(({ count, title }) => `${count} ${title}`);
export const countsOf = (list) =>
  rowsOf(list)
    .map((row) => parseInt(row))
    .sort((a, b) => b - a);

/** The titles in the terminal, in order. */
export function shownIn(lines, ...flags) {
  const { stdout } = repeatLens(tree({ 'a.log': textOf(lines) }), ['a.log', ...flags]);
  return [...stdout.matchAll(/ line \d+ +(.*)/g)].map(([, title]) => title);
}
