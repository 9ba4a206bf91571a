// The shape of a line: its text with each number, id and path as one mark. Most lines of a log have a shape that has
// come before, and hashing it takes a fraction of the time of reading the line. A shape keeps whatever `wordsOf` and
// `lineOf` can tell apart: an HTTP status, the number after a word such as "code", zero, and a leading stamp's form.

import { HTTP_STATUSES, TELLING_WORDS } from '../words/numbers';

/** The classes of ASCII characters. Any other letter has 2. */
const [OTHER, HEX_LETTER, DIGIT, JOINER] = [0, 1, 3, 4];
const CLASSES = Uint8Array.from({ length: 128 }, (_, unit) => {
  const character = String.fromCharCode(unit);
  return [/[a-f]/, /[a-z]/i, /\d/, /[-._]/].findIndex((pattern) => pattern.test(character)) + 1;
});
const ENDS_PATH = Uint8Array.from({ length: 128 }, (_, unit) =>
  Number(/[\0- "'<>()[\]{}|:\\]/.test(String.fromCharCode(unit))),
);
const [SLASH, BRACKET, SEMICOLON, SPACE, QUOTE, ZERO, CAPITAL_A, CAPITAL_Z, SMALL_M] = Array.from('/[; "0AZm', (it) =>
  it.charCodeAt(0),
);

/** The last four letters of a word, in lower case, as one number. */
const endingOf = (word: string): number =>
  [...word.slice(-4)].reduce((ending, it) => (ending << 8) | it.charCodeAt(0), 0);
const TELLING_ENDINGS = Int32Array.from(TELLING_WORDS, endingOf);
const [TION, RROR] = ['Exception', 'Error'].map(endingOf);
/** The numbers in this many first characters keep their length, by which a time stamp is known. */
const STAMP_REACH = 24;
const [NUMBER, ID, PATH] = [-1, -100, -101];

/** Remembers one value for each shape. When it is full, it forgets them all. */
export class ShapeCache<Value> {
  private readonly lows: Int32Array;
  private readonly highs: Int32Array;
  private readonly values: (Value | undefined)[];
  private size = 0;
  private slot = 0;

  /** `capacity` is a power of two. */
  constructor(private readonly capacity: number) {
    this.lows = new Int32Array(2 * capacity);
    this.highs = new Int32Array(2 * capacity);
    this.values = new Array<Value | undefined>(2 * capacity).fill(undefined);
  }

  /** The value for the shape of a stretch of text. If there is none, `set` gives it one. */
  get(text: string, start: number, end: number): Value | undefined {
    let low = 0;
    let high = 0;
    let isAfterTellingWord = false;
    let isInId = false;
    for (let i = start; i < end;) {
      const from = i;
      const first = text.charCodeAt(i++);
      const kind = first < 128 ? CLASSES[first] : OTHER;
      let token = first;
      if (kind === OTHER) {
        isInId = false;
        if (first === BRACKET) i = afterColour(text, i, end);
        else if (first === SLASH && startsPath(text, from, start, end)) {
          for (let unit; i < end && (unit = text.charCodeAt(i)) < 128 && !ENDS_PATH[unit];) i++;
          // A full stop or a comma after a path is a word of its own.
          while (isPunctuation(text.charCodeAt(i - 1))) i--;
          token = PATH;
        }
      } else if (kind !== JOINER) {
        let classes = 1 << kind;
        let ending = first | 32;
        let number = first - ZERO;
        for (; i < end; i++) {
          const unit = text.charCodeAt(i);
          const next = unit < 128 ? CLASSES[unit] : OTHER;
          if (next === OTHER || next === JOINER) break;
          classes |= 1 << next;
          token = Math.imul(token ^ unit, 0x01000193) + (token >>> 15);
          ending = (ending << 8) | unit | 32;
          number = (10 * number + unit - ZERO) | 0;
        }
        token |= 0;
        if (classes === 1 << DIGIT) {
          const isKept =
            isAfterTellingWord ||
            (!isInId && (number === 0 ? i - from === 1 : i - from === 3 && HTTP_STATUSES[number] === 1));
          if (!isKept || (isInId && !isAfterTellingWord))
            token = from - start < STAMP_REACH ? NUMBER - (i - from) : NUMBER;
          else if (
            !isAfterTellingWord &&
            CLASSES[text.charCodeAt(i)] === JOINER &&
            i + 1 < end &&
            text.charCodeAt(i + 1) !== SPACE
          )
            token = NUMBER;
          isInId = true;
        } else if (classes & (1 << DIGIT)) {
          const isName = first >= CAPITAL_A && first <= CAPITAL_Z;
          if (!isAfterTellingWord && ending !== TION && ending !== RROR)
            token = isName ? ID - first : isInId ? NUMBER : ID;
          isInId = true;
        } else if (isInId && classes === 1 << HEX_LETTER && i - from >= 4) token = NUMBER;
        isAfterTellingWord = false;
        if (!(classes & (1 << DIGIT)))
          for (let j = 0; j < TELLING_ENDINGS.length; j++) if (TELLING_ENDINGS[j] === ending) isAfterTellingWord = true;
      }
      low = Math.imul(low ^ token, 0x9e3779b1);
      low ^= low >>> 15;
      high = Math.imul((high + token) | 0, 0x85ebca6b);
      high ^= high >>> 13;
    }
    return this.find(low, high);
  }

  /** Gives a value to the shape that `get` has just failed to find. */
  set(value: Value): void {
    if (++this.size > this.capacity) {
      const [low, high] = [this.lows[this.slot], this.highs[this.slot]];
      this.values.fill(undefined);
      this.size = 1;
      this.find(low, high);
    }
    this.values[this.slot] = value;
  }

  private find(low: number, high: number): Value | undefined {
    const { lows, highs, values } = this;
    const mask = lows.length - 1;
    let slot = low & mask;
    for (; values[slot] !== undefined; slot = (slot + 1) & mask)
      if (lows[slot] === low && highs[slot] === high) return values[slot];
    lows[slot] = low;
    highs[slot] = high;
    this.slot = slot;
    return undefined;
  }
}

/** Skips the rest of a colour code such as `[31m`, whose digits would swallow the word after it. */
function afterColour(text: string, from: number, end: number): number {
  let i = from;
  for (let unit; i < end && ((unit = text.charCodeAt(i)) === SEMICOLON || (unit >= ZERO && unit <= ZERO + 9));) i++;
  return i < end &&
    text.charCodeAt(i) === SMALL_M &&
    /(?:\x1b|u001[bB])$/.test(text.slice(Math.max(0, from - 6), from - 1))
    ? i + 1
    : from;
}

function startsPath(text: string, slash: number, start: number, end: number): boolean {
  const [before, after] = [text.charCodeAt(slash - 1), text.charCodeAt(slash + 1)];
  return (
    (slash === start || before === SPACE || before === QUOTE) &&
    slash + 1 < end &&
    after < 128 &&
    CLASSES[after] !== OTHER &&
    CLASSES[after] !== JOINER
  );
}

function isPunctuation(unit: number): boolean {
  return unit === 0x2e || unit === 0x2c || unit === SEMICOLON;
}
