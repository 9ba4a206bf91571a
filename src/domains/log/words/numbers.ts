// The numbers that say what happened, and so are no values: HTTP statuses, exit codes, and counts of no failures.

import { VALUE } from '../values';
import type { Words } from './split';

const STATUS_RANGES = '100-103 200-208 301-304 307-308 400-418 421-426 428-429 431 444 451 499-511 520-526';
/** 1 for each status that servers send. */
export const HTTP_STATUSES = new Uint8Array(1000);
for (const range of STATUS_RANGES.split(' ')) HTTP_STATUSES.fill(1, parseInt(range), Number(range.slice(-3)) + 1);

export const METHODS = new Set('GET POST PUT DELETE PATCH HEAD OPTIONS'.split(' '));

/** The words that may stand right before a number that is kept. The shape of a line must keep it too. */
export const TELLING_WORDS = ['code', 'status', 'errno', 'signal', 'exit', 'level', 'rc', 'sqlstate'];
const CODE_NAME =
  /(?:\b|_)(?:(?:exit|return|error|err|status|response|result|http)[ _-]?(?:code|status)|with (?:code|status)|errno|signal|exit|rc|sqlstate)\W{0,4}$/i;
const STATUS_NAME =
  /(?:HTTP\/[\d.]+"?|(?:status|code)"?[=:]?|(?:GET|POST|PUT|DELETE|PATCH|HEAD|OPTIONS) \S{1,200}) ?$/i;
const FAILURES = /^(?:errors?|fail(?:ed|ures?|ing))$/i;
const NAME_REACH = 220;

export function keepTellingNumbers({ text, keys, starts, ends }: Words): void {
  const isRequest = keys.some((key) => key.length > 2 && METHODS.has(key));
  let status = -1;
  let isStatusNamed = false;
  for (let i = 0; i < keys.length; i++) {
    if (keys[i] !== VALUE || ends[i] - starts[i] > 5) continue;
    const word = text.slice(starts[i], ends[i]);
    if (!/^-?\d+$/.test(word)) continue;
    const before = text.slice(Math.max(0, starts[i] - NAME_REACH), starts[i]);
    const isStatus = word.length === 3 && HTTP_STATUSES[Number(word)] === 1;
    if (CODE_NAME.test(before.slice(-24)) || (isStatus && /status"?[=:]? ?$/i.test(before))) {
      keys[i] = word;
      if (isStatus) [status, isStatusNamed] = [i, true];
    } else if (
      word === '0' &&
      !isNumberOfThing(keys, i) &&
      [keys[i + 1], ':='.includes(keys[i - 1]) ? keys[i - 2] : ''].some((it) => FAILURES.test(it ?? ''))
    )
      keys[i] = word;
    else if (isRequest && isStatus && !isStatusNamed) {
      isStatusNamed = STATUS_NAME.test(before);
      // Without a name, the status is the first that stands in a column of its own.
      const isColumn =
        /(?:[\d|,>)-]\s+|[(,])$/.test(before) && /^(?:\s+[\d|(-]|[),]|$)/.test(text.slice(ends[i], ends[i] + 20));
      if (isStatusNamed || (isColumn && status < 0)) status = i;
    }
  }
  if (status >= 0) keys[status] = text.slice(starts[status], ends[status]);
}

/** Whether the words of a request, or their template, hold a status from 500 up. */
export function hasServerError(keys: readonly string[]): boolean {
  return keys.some(
    (key, i) => /^5\d\d$/.test(key) && (/^status/i.test(keys[i - 2] ?? '') || keys.some((it) => METHODS.has(it))),
  );
}

/** As in "volume 0 failed", where the number counts no failures. */
function isNumberOfThing(keys: string[], i: number): boolean {
  return keys[i + 1] === 'failed' && /^(?!(?:and|with|passed|skipped)$)[A-Za-z]*[a-rt-z]$/.test(keys[i - 1] ?? '');
}
