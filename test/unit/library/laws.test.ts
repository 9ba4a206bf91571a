import assert from 'node:assert/strict';
import fc from 'fast-check';
import { createIndex } from '../../../src/library';
import * as exact from '../exact-oracle';
import * as oracle from '../oracles';
import { forAll, textOf } from '../property';

const ALPHABETS = {
  'two letters': ['a', 'b'],
  'mixed line breaks': ['a', '\t', '\v', '\n', '\r', '\r\n'],
  'astral characters': ['\0', 'Ａ', '😀', '😁'],
  'lone surrogates': ['a', '\ud83d', '\ude00', '\ude01'],
};

function assertArrays(index, text) {
  const { symbols } = exact.read(text);
  assert.deepEqual(Array.from(index.suffixArray), oracle.suffixArray(symbols));
  assert.deepEqual(Array.from(index.lcp), oracle.lcpArray(symbols));
}

for (const [name, pieces] of Object.entries(ALPHABETS)) {
  describe(`an index of a random text of ${name}`, () => {
    const texts = textOf(pieces, 30);

    it('has the arrays of a naive sort', () =>
      forAll([texts], async (text) => assertArrays(await createIndex(text), text)));

    it('finds and counts what a naive search does', () =>
      forAll([textOf(pieces, 300), textOf(pieces, 4), fc.nat(5)], async (text, pattern, limit) => {
        const index = await createIndex(text);
        const expected = exact.find(text, pattern);
        assert.deepEqual(index.find(pattern), expected);
        assert.deepEqual(index.find(pattern, { limit }), expected.slice(0, limit));
        assert.equal(index.count(pattern), expected.length);
      }));

    it('has the longest repeat of a naive search, with and without overlap', () =>
      forAll([texts, fc.boolean()], async (text, overlap) => {
        assert.deepEqual((await createIndex(text)).longestRepeat({ overlap }), exact.longestRepeat(text, { overlap }));
      }));

    it('counts the substrings that a set would hold', () =>
      forAll([texts], async (text) => {
        assert.equal(
          (await createIndex(text)).distinctSubstrings(),
          oracle.distinctSubstrings(exact.read(text).symbols),
        );
      }));
  });
}

describe('an index whose alphabet is about to outgrow a symbol width, or just has', () => {
  for (const size of [254, 255, 256, 65_534, 65_535, 65_536]) {
    it(`tells ${size.toLocaleString('en-US')} characters apart`, async () => {
      // In falling order, so that the narrow array fills up in the middle of a run of BMP characters.
      const characters = oracle.range(size).map((i) => String.fromCodePoint(0xe000 + size - 1 - i));
      const copied = characters.slice(-3).join('');
      const text = characters.join('') + copied;
      const index = await createIndex(text);

      assertArrays(index, text);
      assert.deepEqual(index.longestRepeat(), { length: 3, count: 2, spans: exact.find(text, copied) });
      assert.equal(index.count(characters[0]), 1);
    });
  }
});
