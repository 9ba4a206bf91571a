import type { Lens } from '../../../engine/encoding/lens';
import { LINE_TUNING } from '../tuning';
import { judgeBlocks } from './block-judge';

/** A symbol is a line that is not blank, without the white space at its ends. */
export const lines: Lens = {
  unit: 'line',
  joiner: ' ⏎ ',
  local: true,
  ...LINE_TUNING,
  judge: (encoding) => (encoding.options.mask ? judgeBlocks(encoding) : (position, length) => ({ position, length })),
  read(text, sink, { mask }): void {
    for (const match of text.matchAll(/\S[^\r\n]*/g)) {
      const line = match[0].trimEnd().replaceAll('\u00a0', ' ');
      sink.token(mask ? masked(line) : line, match.index, match.index + line.length);
    }
  },
};

const HEX = '[0-9a-f]';
const UUID = `${HEX}{8}-${HEX}{4}-${HEX}{4}-${HEX}{4}-${HEX}{12}`;
/** A short id needs a digit, or words such as "decade" would be ids. */
const SHORT_ID = `(?=[a-f]{0,6}[0-9])${HEX}{6,7}`;
/** Avoids `{8,}`, for which V8 pushes a backtracking entry for each character. */
const LONG_ID = `${HEX}{8}${HEX}*`;
const WORD_START = '(?<![0-9a-z])';
const WORD_END = '(?![0-9a-z])';

const SIGN = `(?:${WORD_START}-)?`;
/** An id is tried only at the start of a word, which keeps the time linear. */
const ID = `${WORD_START}(?:${UUID}|0x${HEX}+|${LONG_ID}|${SHORT_ID})${WORD_END}`;
const FRACTION = '(?:\\.[0-9]+)?';
const VALUE = new RegExp(`${SIGN}(?:${ID}|[0-9]+)${FRACTION}`, 'gi');

/** Writes every number, hex id and UUID as 0. Being a number itself, that cannot be mistaken for other text. */
export function masked(line: string): string {
  return line.replace(VALUE, '0');
}
