import assert from 'node:assert/strict';
import { encodeTexts } from '../../../src/domains/reading';
import { lensOf } from '../../../src/domains/registry';
import { forAll, textOf } from '../property';
import * as naive from './naive-readings';
import { keysOf, readingOf, textsOf } from './reading';

const PIECES = [
  ..."aAcgTuNxX17 \t\n\r\0\xa0\ufeff.-*>;'’éÉßẞſﬁİıΣςᾳя한😀𐐀",
  ...['\r\n', '\u0301', '\u0323', '\u1112', '\u1161', '\u11ab', '\ud83d', '\ude00'],
];
const UNSPACED = [...'中文的ก็ไทยカーが𠮷'];

/** The platform decides where Chinese words end, so the test asks only that they make up the text. */
const BY_DICTIONARY = 'by dictionary';

/** Each with its number of symbols under each lens. `bases` stands for `dna` and `protein`. */
function monotonousTexts() {
  const n = 100_000;
  return [
    ['a'.repeat(100 * n), { text: 100 * n, words: 1, lines: 1, bases: 100 * n }],
    [' \n'.repeat(5 * n), { text: 1, words: 0, lines: 0, bases: 0 }],
    ['1.'.repeat(5 * n), { text: 10 * n, words: 5 * n, lines: 1, bases: 5 * n }],
    ["a'".repeat(5 * n), { text: 10 * n, words: 1, lines: 1, bases: 10 * n }],
    // Under `text`, one mark composes with the letter.
    ['e' + '\u0301\u0323'.repeat(5 * n), { text: 10 * n, words: 1, lines: 1, bases: 10 * n + 1 }],
    ['中' + '\u0301'.repeat(n), { text: n + 1, words: BY_DICTIONARY, lines: 1, bases: n + 1 }],
    ['我们在图书馆看书'.repeat(n / 8), { text: n, words: BY_DICTIONARY, lines: 1, bases: n }],
    // A separator stands between each two records.
    ['>r\nAC\n'.repeat(n), { text: 6 * n, words: 2 * n, lines: 2 * n, bases: 3 * n - 1 }],
    ['\ud800\0'.repeat(n), { text: 2 * n, words: 0, lines: 1, bases: 2 * n }],
  ];
}

describe('a lens', () => {
  for (const [name, read] of Object.entries(naive)) {
    describe(name, () => {
      const lens = lensOf({ lens: name });

      it('agrees with a naive reading', () =>
        forAll([textOf(PIECES, 40)], (text) => assert.deepEqual(readingOf(lens, text), read(text)), 1000));

      it('gives spans in order, that split no surrogate pair and no CRLF', () =>
        forAll(
          [textOf([...PIECES, ...UNSPACED], 60)],
          (text) => {
            const splits = (offset) => text.codePointAt(offset - 1) > 0xffff || text.startsWith('\r\n', offset - 1);
            let previous = { start: 0, end: 0 };
            for (const symbol of readingOf(lens, text, { mask: true })) {
              assert.ok(symbol.start >= previous.start && symbol.end >= previous.end && symbol.end <= text.length);
              assert.ok([symbol.start, symbol.end].every((offset) => offset === 0 || !splits(offset)));
              previous = symbol;
            }
          },
          300,
        ));

      it('ignores a leading byte order mark', () =>
        assert.deepEqual(keysOf(lens, '\ufeff>a\nAC GT'), keysOf(lens, '>a\nAC GT')));

      it('reads texts that are one thing over and over', function () {
        this.timeout(120_000);
        for (const [text, counts] of monotonousTexts()) {
          const expected = counts[name] ?? counts.bases;
          const what = JSON.stringify(text.slice(0, 8));
          if (expected === BY_DICTIONARY) assert.ok(textsOf(text, readingOf(lens, text)).join('') === text, what);
          else assert.equal(encodeTexts([text], { lens: name, mask: true }).forwardLength, expected, what);
        }
      });
    });
  }

  it('reads composed and decomposed text alike under text and words', () =>
    forAll([textOf(PIECES, 30)], (text) => {
      for (const lens of [lensOf({ lens: 'text' }), lensOf({ lens: 'words' })]) {
        assert.deepEqual(keysOf(lens, text.normalize('NFD')), keysOf(lens, text.normalize('NFC')));
      }
    }));
});
