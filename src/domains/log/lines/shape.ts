// The shape of a line: its text with each number, id and path as one mark. Most lines of a log have a shape that has
// come before, and hashing it takes a fraction of the time of reading the line. A shape keeps whatever `wordsOf` and
// `lineOf` can tell apart: an HTTP status, the number after a word such as "code", zero, and a leading stamp's form.

import { LONGEST_LINE } from '../tuning';
import { HTTP_STATUSES, TELLING_WORDS } from '../words/numbers';

/** The classes of bytes, as bits. Any other letter has 2. A word is a run of letters and digits. */
const HEX_LETTER = 1;

const DIGIT = 4;
const JOINER = 8;
const ENDS_PATH = 16;
/** It may start a path or a colour code. */
const OPENER = 32;
const IN_WORD = 7;
const CLASSES = Uint8Array.from({ length: 256 }, (_, byte) =>
  [/[a-f]/, /[g-zA-Z]/, /\d/, /[-._]/, /[^!-~]|["'<>()[\]{}|:\\]/, /[/[]/].reduce(
    (bits, pattern, i) => bits | (Number(pattern.test(String.fromCharCode(byte))) << i),
    0,
  ),
);

/** The last four letters of a word, in lower case, as one number. */
const endingOf = (word: string): number =>
  [...word.slice(-4)].reduce((ending, it) => (ending << 8) | it.charCodeAt(0), 0);
const slotOf = (ending: number): number => Math.imul(ending, 0x9e3779b1) >>> 22;
const TELLING_ENDINGS = new Int32Array(1 << 10);
for (const ending of TELLING_WORDS.map(endingOf)) TELLING_ENDINGS[slotOf(ending)] = ending;
const EXCEPTION_ENDINGS = ['Exception', 'Error'].map(endingOf);

/** The numbers in this many first bytes keep their length, by which a time stamp is known. */
const STAMP_REACH = 24;
const NUMBER = -1;
const ID = -100;
const PATH = -101;

const encoder = new TextEncoder();
/** Reading a typed array is several times as fast as reading a string. A zero follows the line. */
const scratch = new Uint8Array(3 * LONGEST_LINE + 1);

/** The two halves of the hash that `hashShape` has made last. */
export const shapeHash = new Int32Array(2);

export function hashShape(line: string): void {
  const bytes = scratch;
  const classes = CLASSES;
  const end = Math.min(encoder.encodeInto(line, bytes).written, bytes.length - 1);
  bytes[end] = 0;
  let low = 0;
  let high = 0;
  let isAfterTellingWord = false;
  let isInId = false;
  for (let i = 0; i < end;) {
    const from = i;
    let byte = bytes[i++];
    let token = byte;
    let seen = classes[byte];
    if (seen & IN_WORD) {
      let ending = byte | 32;
      for (let next; (next = classes[(byte = bytes[i])]) & IN_WORD; i++) {
        seen |= next;
        token = Math.imul(token ^ (token >>> 15) ^ (byte << 8), 0x01000193);
        ending = (ending << 8) | byte | 32;
      }
      if (seen & DIGIT) {
        if (!isAfterTellingWord) token = markOf(from, i, seen, ending, isInId) || token;
        isAfterTellingWord = false;
        isInId = true;
      } else {
        if (isInId && seen === HEX_LETTER && i - from >= 4) token = NUMBER;
        isAfterTellingWord = TELLING_ENDINGS[slotOf(ending)] === ending;
      }
      // Most words end at a space, which needs no round of its own.
      if (byte === 0x20) {
        token = ~token ^ 0x5bd1e995;
        isInId = false;
        i++;
      }
    } else if (!(seen & JOINER)) {
      isInId = false;
      if (seen & OPENER) i = byte === 0x2f ? afterPath(i) : afterColour(i);
      if (i > from + 1) token = PATH;
    }
    low = Math.imul(low ^ (low >>> 15) ^ token, 0x9e3779b1);
    high = Math.imul(((high ^ (high >>> 13)) + token) | 0, 0x85ebca6b);
  }
  shapeHash[0] = low ^ (low >>> 15);
  shapeHash[1] = high;
}

/** The mark for a word with a digit, or 0 if the word itself is kept. */
function markOf(from: number, to: number, seen: number, ending: number, isInId: boolean): number {
  const first = scratch[from];
  const length = to - from;
  if (seen !== DIGIT) {
    if (ending === EXCEPTION_ENDINGS[0] || ending === EXCEPTION_ENDINGS[1]) return 0;
    // A capital may be a level, as in `E0302`.
    return first >= 0x41 && first <= 0x5a ? ID - first : isInId || from >= STAMP_REACH ? NUMBER : ID;
  }
  if (!isInId && !(CLASSES[scratch[to]] & JOINER && CLASSES[scratch[to + 1]] & IN_WORD)) {
    if (length === 1 && first === 0x30) return 0;
    if (length === 3 && HTTP_STATUSES[100 * (first & 15) + 10 * (scratch[from + 1] & 15) + (scratch[from + 2] & 15)])
      return 0;
  }
  return from < STAMP_REACH ? NUMBER - Math.min(length, 20) : NUMBER;
}

/** `from` follows a slash. A full stop or a comma after a path is no part of it. */
function afterPath(from: number): number {
  const before = from < 2 ? 0x20 : scratch[from - 2];
  if ((before !== 0x20 && before !== 0x22) || !(CLASSES[scratch[from]] & IN_WORD)) return from;
  let i = from;
  while (!(CLASSES[scratch[i]] & ENDS_PATH)) i++;
  while (scratch[i - 1] === 0x2e || scratch[i - 1] === 0x2c || scratch[i - 1] === 0x3b) i--;
  return i;
}

/** `from` follows a bracket. The digits of a colour code, raw or escaped as in JSON, would swallow the word after it. */
function afterColour(from: number): number {
  if (scratch[from - 2] !== 0x1b && !((scratch[from - 2] | 32) === 0x62 && scratch[from - 6] === 0x75)) return from;
  let i = from;
  while (CLASSES[scratch[i]] === DIGIT || scratch[i] === 0x3b) i++;
  return scratch[i] === 0x6d ? i + 1 : from;
}
