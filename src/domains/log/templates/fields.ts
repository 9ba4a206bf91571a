// A structured record is known by its level, its message, and the fields that say what happened.

import { namesTrouble } from '../lines/trouble';
import { VALUE } from '../values';
import { FIELDS } from '../words/words';
import { TELLING_KEYS } from './names';

/** Keys that say what happened only in a record without a message. */
const LESSER_KEYS = new Set(['type', 'action', 'op', 'operation']);

/**
 * The indices of the words that identify a structured record: those before its fields, its telling fields by name, and
 * last the mark `FIELDS`. A record with neither a message nor such a field keeps all its fields. Undefined for any other record.
 */
export function coreOf(words: readonly string[]): number[] | undefined {
  const mark = words.indexOf(FIELDS);
  if (mark < 0) return undefined;
  const fields: number[][] = [];
  const head = words.slice(0, mark).map((_, i) => i);
  let isInQuotes = false;
  for (let i = mark + 1; i < words.length; i++) {
    if ((words[i + 1] === '=' && !isInQuotes) || fields.length === 0) fields.push([]);
    if (words[i] === '"') isInQuotes = !isInQuotes && words[i - 1] === '=';
    fields[fields.length - 1].push(i);
  }

  const isTelling = ([key, , ...value]: number[]): boolean => {
    const name = words[key].toLowerCase();
    const isNamed = TELLING_KEYS.has(name) && !LESSER_KEYS.has(name) && value.some((i) => words[i] !== VALUE);
    return isNamed || value.some((i) => namesTrouble(words[i]) || /^-?\d/.test(words[i]));
  };
  const telling = fields.filter(isTelling);
  const kept = (mark > 1 || telling.length > 0 ? telling : fields).sort(
    (a, b) => Number(words[a[0]] > words[b[0]]) - Number(words[a[0]] < words[b[0]]),
  );
  return [...head, ...kept.flat(), mark];
}
