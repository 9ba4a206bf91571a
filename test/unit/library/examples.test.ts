import assert from 'node:assert/strict';
import { createIndex } from '../../../src/library';

const starts = (spans) => spans.map(({ start }) => start);

describe('an index', () => {
  describe('suffixArray and lcp', () => {
    it('are the textbook arrays of "banana", with no sentinel row', async () => {
      const { suffixArray, lcp } = await createIndex('banana');
      assert.deepEqual(Array.from(suffixArray), [5, 3, 1, 0, 4, 2]);
      assert.deepEqual(Array.from(lcp), [0, 1, 3, 0, 0, 2]);
    });

    it('order the suffixes within a bucket', async () => {
      const { suffixArray } = await createIndex('aaddaaaddadadaaa');
      assert.deepEqual(Array.from(suffixArray), [15, 14, 13, 4, 0, 5, 11, 9, 1, 6, 12, 3, 10, 8, 2, 7]);
    });

    it('go by code point, not by code unit', async () => {
      assert.deepEqual(Array.from((await createIndex('😀Ａ')).suffixArray), [1, 0]);
    });
  });

  describe('find and count', () => {
    it('give the occurrences in document order', async () => {
      assert.deepEqual(starts((await createIndex('aaddaaaddadadaaa')).find('ad')), [1, 6, 9, 11]);
    });

    it('include occurrences that overlap', async () => {
      assert.deepEqual(starts((await createIndex('aaabbcaa')).find('aa')), [0, 1, 6]);
      assert.equal((await createIndex('xyzxyzxyzx')).count('xyzx'), 3);
    });

    it('keep the first in the document under a limit', async () => {
      assert.deepEqual(starts((await createIndex('ab aa ac a')).find('a', { limit: 2 })), [0, 3]);
    });

    it('find an empty pattern nowhere', async () => {
      assert.equal((await createIndex('abc')).count(''), 0);
    });

    it('find nothing for a character that the text lacks', async () => {
      assert.equal((await createIndex('abab')).count('aж'), 0);
    });

    it('find CRLF with a pattern that has LF', async () => {
      assert.deepEqual((await createIndex('ab\r\ncd')).find('b\nc'), [{ start: 1, end: 5 }]);
    });

    it('have no cap', async () => {
      const index = await createIndex('ab'.repeat(50_000));
      assert.equal(index.count('aba'), 49_999);
      assert.ok(index.find('aba').every(({ start }, i) => start === 2 * i));
    });
  });

  describe('longestRepeat', () => {
    /** Its length, and each copy as `start-end`. */
    async function longest(text, options) {
      const repeat = (await createIndex(text)).longestRepeat(options);
      return repeat && [repeat.length, ...repeat.spans.map(({ start, end }) => `${start}-${end}`)];
    }

    it('may overlap itself', async () => {
      assert.deepEqual(await longest('banana'), [3, '1-4', '3-6']);
    });

    it('is the earliest of those that tie', async () => {
      assert.deepEqual(await longest('banana', { overlap: false }), [2, '1-3', '3-5']);
    });

    it('has every copy', async () => {
      assert.deepEqual(await longest('one1one2one'), [3, '0-3', '4-7', '8-11']);
    });

    it('is missing if nothing repeats', async () => {
      assert.equal(await longest(''), undefined);
      assert.equal(await longest('abcd'), undefined);
    });

    it('takes $ and NUL as ordinary text', async () => {
      assert.deepEqual(await longest('a$\0b-a$\0b'), [4, '0-4', '5-9']);
    });

    it('is never half of a surrogate pair', async () => {
      assert.equal(await longest('😀😁'), undefined);
    });

    it('has a length in symbols, and spans in code units', async () => {
      assert.deepEqual(await longest('a😀b-a😀b'), [3, '0-4', '5-9']);
      assert.deepEqual(await longest('ab\r\ncd-ab\r\ncd'), [5, '0-6', '7-13']);
    });
  });

  it('counts 53 distinct substrings in "mississippi"', async () => {
    assert.equal((await createIndex('mississippi')).distinctSubstrings(), 53n);
  });
});
