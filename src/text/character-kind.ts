/** What the lenses need to know about a code point. */
export const Kind = {
  /** White space, or a byte order mark. */
  space: 1,
  /** A letter or digit of a script that puts spaces between words. */
  letter: 2,
  /** A letter or digit of a script that does not. */
  unspaced: 3,
  /** Belongs to the character before it: a combining mark, or the vowel or final consonant of a Hangul syllable. */
  mark: 4,
  other: 5,
} as const;

export type Kind = (typeof Kind)[keyof typeof Kind];

const SPACE = /[\s\x85]/;
const MARK = /\p{M}|[\u1160-\u11ff]/u;
const LETTER = /[\p{L}\p{N}]/u;
const UNSPACED = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}]/u;
/** The length and voicing signs of Japanese, which Unicode assigns to no script. */
const KANA_SIGN = /\u30fc|\uff70|\uff9e|\uff9f/;

/** Filled in as code points are met. */
const KINDS = new Uint8Array(0x110000);

export function kindOf(codePoint: number): Kind {
  return (KINDS[codePoint] ||= classify(String.fromCodePoint(codePoint))) as Kind;
}

/** The end of the text is of the kind `other`. */
export function kindAt(text: string, offset: number): Kind {
  return offset < text.length ? kindOf(text.codePointAt(offset)!) : Kind.other;
}

/** The number of UTF-16 code units in a code point. */
export function widthOf(codePoint: number): number {
  return codePoint > 0xffff ? 2 : 1;
}

/** The end of the run of `kind` that starts at `offset`. With `marks`, they are part of the run. */
export function endOfRun(text: string, offset: number, kind: Kind, marks = false): number {
  while (offset < text.length) {
    const codePoint = text.codePointAt(offset)!;
    const found = kindOf(codePoint);
    if (found !== kind && !(marks && found === Kind.mark)) break;
    offset += widthOf(codePoint);
  }
  return offset;
}

function classify(character: string): Kind {
  if (SPACE.test(character)) return Kind.space;
  if (MARK.test(character)) return Kind.mark;
  if (!LETTER.test(character)) return Kind.other;
  return UNSPACED.test(character) || KANA_SIGN.test(character) ? Kind.unspaced : Kind.letter;
}
