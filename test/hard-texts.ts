import { canonical, LENS_NAMES } from '../src/domains/registry';

function fibonacci(length) {
  let [shorter, longer] = ['a', 'ac'];
  while (longer.length < length) [shorter, longer] = [longer, longer + shorter];
  return longer.slice(0, length);
}

/** Texts that break careless lexers and queries. At a `size` of a million they have their full lengths. */
export const HARD_TEXTS = {
  'one letter': (size) => 'a'.repeat(2 * size),
  'a Fibonacci string': (size) => fibonacci(2 * size),
  'one line repeated': (size) => 'the same line again\n'.repeat(0.3 * size),
  'a single long line': (size) =>
    Array.from({ length: 1.25 * size }, (_, i) => `w${(i * 2654435761) % 999983}`).join(' '),
  'only white space': (size) => ' \t\r\n'.repeat(size / 2),
  'combining marks': (size) => `a${'\u0301\u0323'.repeat(size / 2)}`,
  quotes: (size) => '"\'`'.repeat(size / 2),
  backslashes: (size) => `"${'\\'.repeat(size)}`,
  'Chinese with no punctuation': (size) =>
    Array.from({ length: size / 2 }, (_, i) => String.fromCharCode(0x4e00 + ((i * i) % 2999))).join(''),
  'many FASTA records': (size) =>
    Array.from(
      { length: size / 10 },
      (_, i) => `>r${i}\n${i.toString(4).replace(/./g, (digit) => 'ACGT'[digit])}GATTACA\n`,
    ).join(''),
  'lone surrogates and NULs': (size) => '\ud800\0\udc00x\udfff'.repeat(size / 5),
};

/** Every lens, each with those of these options that it reads. */
export const LENS_OPTIONS = LENS_NAMES.map((lens) =>
  canonical({ lens, languageId: lens === 'prose' ? 'markdown' : 'typescript', mask: true, bothStrands: true }),
);

/** Runs every query, and returns the spans that they gave. */
export function askEverything(index, text) {
  const [maximal] = index.maximalRepeats({ minLength: 20 });
  index.distinctSubstrings();
  const repeats = [
    index.longestRepeat(),
    index.longestRepeat({ overlap: false }),
    index.longestCommon(),
    maximal,
    ...index.repeats({ limit: 100 }),
  ];
  return [
    ...repeats.flatMap((repeat) => repeat?.spans ?? []),
    ...index.tandemRepeats(),
    ...index.find(text.slice(0, 30), { limit: 100 }),
  ];
}
