import assert from 'node:assert/strict';
import { createIndex } from '../../../src/library';

describe('the library, given a bad argument, names it', () => {
  const CASES = [
    ['no text', () => createIndex(), /^TypeError: text must be a string.*not undefined/],
    ['a buffer as the text', () => createIndex(Buffer.from('a')), /^TypeError: text must be a string.*not bytes/],
    ['a string as the options', () => createIndex('a', 'exact'), /^TypeError: options must be an object/],
    ['null as the options', () => createIndex('a', null), /^TypeError: options must be an object/],
    ['an unknown lens', () => createIndex('a', { lens: 'fuzzy' }), /^RangeError: lens must be one of exact.*"fuzzy"/],
    ['an inherited name as the lens', () => createIndex('a', { lens: 'toString' }), /^RangeError: lens must be/],
    ['a number as a flag', () => createIndex('a', { mask: 1 }), /^TypeError: mask must be true or false/],
    ['a number as the language', () => createIndex('a', { languageId: 1 }), /^TypeError: languageId must be/],
    ['a regular expression to count', (index) => index.count(/a/), /^TypeError: pattern must be a string/],
    ['nothing to find', (index) => index.find(), /^TypeError: pattern must be a string/],
    ['a negative limit', (index) => index.find('a', { limit: -1 }), /^RangeError: limit must be.*not -1/],
    ['a fractional limit', (index) => index.find('a', { limit: 1.5 }), /^RangeError: limit must be/],
    ['NaN as the limit', (index) => index.find('a', { limit: NaN }), /^RangeError: limit must be/],
    ['a string as overlap', (index) => index.longestRepeat({ overlap: 'no' }), /^TypeError: overlap must be/],
  ];

  for (const [name, call, error] of CASES) {
    it(name, async () => {
      const index = await createIndex('banana');
      await assert.rejects(async () => call(index), error);
    });
  }
});

describe('a limit', () => {
  it('may be zero or infinite', async () => {
    const index = await createIndex('banana');
    assert.equal(index.find('a', { limit: 0 }).length, 0);
    assert.equal(index.find('a', { limit: Infinity }).length, 3);
  });
});

describe('the library, given an option that it does not know', () => {
  it('warns once, and answers as without it', async () => {
    const [warnings, { warn }] = [[], console];
    console.warn = (message) => warnings.push(message);
    try {
      const index = await createIndex('abcabc', { lense: 'words' });
      assert.deepEqual([index.count('abc', { mismatch: 1 }), index.count('abc', { mismatch: 1 })], [2, 2]);
    } finally {
      console.warn = warn;
    }
    assert.deepEqual(
      warnings.map((it) => /(\w+) has no option "(\w+)"/.exec(it).slice(1).join()),
      ['createIndex,lense', 'count,mismatch'],
    );
  });
});
