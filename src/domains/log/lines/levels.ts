// The names that loggers give their levels.

import type { Level } from '../../finding';

const NAMES: Record<Level, string> = {
  error: 'error err erro eror fatal fata ftl critical crit severe panic alert emerg emergency',
  warning: 'warn warning wrn',
  info: 'info inf notice information informational',
  debug: 'debug dbg dbug debu trace trc trce verbose vrb fine finer finest silly',
};
const BY_NAME = new Map(
  Object.entries(NAMES).flatMap(([level, names]) => names.split(' ').map((name) => [name, level as Level])),
);
const BY_LETTER: Record<string, Level> = { E: 'error', F: 'error', W: 'warning', I: 'info', D: 'debug', V: 'debug' };
const LONGEST_NAME = 'informational'.length;

/** For a regular expression. */
export const LEVEL_NAMES = [...BY_NAME.keys()].join('|');

export function levelNamed(word: string): Level | undefined {
  if (word.length === 1) return BY_LETTER[word];
  return word.length <= LONGEST_NAME ? BY_NAME.get(word.toLowerCase()) : undefined;
}
