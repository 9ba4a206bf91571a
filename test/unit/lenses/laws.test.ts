import assert from 'node:assert/strict';
import { encode } from '../../../src/lenses/encoding/encode';
import { LENSES } from '../../../src/lenses/registry';
import { forAll, textOf } from '../property';
import * as naive from './naive-readings';
import { keysOf, readingOf } from './reading';

const PIECES = [
  ..."aAcgTuNxX17 \t\n\r\0\xa0\ufeff.-*>;'’éÉßẞſﬁİıΣςᾳя한😀𐐀",
  ...['\r\n', '\u0301', '\u0323', '\u1112', '\u1161', '\u11ab', '\ud83d', '\ude00'],
];
const UNSPACED = [...'中文的ก็ไทยカーが𠮷'];

describe('a lens', () => {
  for (const [name, read] of Object.entries(naive)) {
    describe(name, () => {
      const lens = LENSES[name];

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
        const pieces = [
          ['a', 10_000_000],
          [' \n', 500_000],
          ['1.', 500_000],
          ["a'", 500_000],
          ['\u0301\u0323', 500_000, 'e'],
          ['\u0301', 100_000, '中'],
          ['我们在图书馆看书。', 10_000],
          ['>r\nAC\n', 100_000],
          ['\ud800\0', 100_000],
        ];
        for (const [piece, count, start = ''] of pieces) {
          // Each further piece adds as many symbols as it does in a short text. Marks are cut into runs, so those vary.
          const lengthOf = (times) => encode([start + piece.repeat(times)], { lens: name, mask: true }).forwardLength;
          const expected = lengthOf(100) + ((count - 100) * (lengthOf(200) - lengthOf(100))) / 100;
          assert.ok(Math.abs(lengthOf(count) - expected) <= (start ? expected / 50 : 0), JSON.stringify(piece));
        }
        const unbroken = encode(['我们在图书馆看书'.repeat(10_000)], { lens: name });
        assert.ok(unbroken.forwardLength >= (name === 'lines' ? 1 : 30_000));
      });
    });
  }

  it('reads composed and decomposed text alike under text and words', () =>
    forAll([textOf(PIECES, 30)], (text) => {
      for (const lens of [LENSES.text, LENSES.words]) {
        assert.deepEqual(keysOf(lens, text.normalize('NFD')), keysOf(lens, text.normalize('NFC')));
      }
    }));
});
