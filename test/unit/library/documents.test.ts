import assert from 'node:assert/strict';
import fc from 'fast-check';
import { createIndex } from '../../../src/library';
import { searchTexts } from '../../../src/reports/search';

const SETTINGS = { seed: Number(process.env.SEED ?? 1), numRuns: 300 };
const text = fc.string({ unit: fc.constantFrom('a', 'b', 'c'), maxLength: 25, size: 'max' });
const documents = fc.array(text, { maxLength: 4 });

function naiveFind(texts, passage) {
  return texts.flatMap((text, document) =>
    [...text].flatMap((_, start) =>
      text.startsWith(passage, start) ? { start, end: start + passage.length, document } : [],
    ),
  );
}

function naiveLongestCommon(texts) {
  let best;
  for (const text of texts) {
    for (let start = 0; start < text.length; start++) {
      for (let length = (best?.length ?? 0) + 1; start + length <= text.length; length++) {
        const spans = naiveFind(texts, text.slice(start, start + length));
        if (spans[0].document !== spans.at(-1).document) best = { length, count: spans.length, spans };
      }
    }
  }
  return best;
}

describe('an index of several documents', () => {
  it('agrees with naive oracles', () =>
    fc.assert(
      fc.asyncProperty(documents, fc.constantFrom('a', 'ab', 'cab'), async (texts, pattern) => {
        const index = await createIndex(texts);
        assert.deepEqual(index.longestCommon(), naiveLongestCommon(texts));
        assert.deepEqual(index.find(pattern), naiveFind(texts, pattern));
        assert.deepEqual(
          Array.from(index.suffixArray).sort((a, b) => a - b),
          [...texts.join('')].map((_, i) => i),
        );
      }),
      SETTINGS,
    ));

  it('matches CRLF with LF', async () => {
    const { spans } = (await createIndex(['a\r\nb', 'a\nb'])).longestCommon();
    assert.deepEqual(spans, [
      { start: 0, end: 4, document: 0 },
      { start: 0, end: 3, document: 1 },
    ]);
  });

  it('lists a passage in thousands of documents as one group', async () => {
    const texts = Array.from({ length: 5000 }, (_, i) => `note${i}: it was a dark night, end${i}`);
    const repeats = (await createIndex(texts, { lens: 'words' })).repeats({ minLength: 4 });
    assert.deepEqual(
      repeats.map(({ length, count }) => [length, count]),
      [[5, 5000]],
    );
  });

  it('names a text that is no string', () => assert.rejects(createIndex(['a', 3]), /text\[1\] must be a string/));
});

describe('a comparison', () => {
  it('lists only passages that are in both texts, and lists one if there is any', () =>
    fc.assert(
      fc.asyncProperty(text, text, fc.integer({ min: 2, max: 5 }), async (a, b, minLength) => {
        const { report } = await searchTexts(
          [a, b].map((text) => ({ text, lens: { lens: 'exact' }, minLength, similarity: 1 })),
          'compare',
        );
        const { findings, copies } = report;
        assert.equal(findings.length.length > 0, (naiveLongestCommon([a, b])?.length ?? 0) >= minLength);
        findings.length.forEach((_, finding) => {
          const listed = [...copies.document.keys()].slice(
            findings.firstCopy[finding],
            findings.firstCopy[finding + 1],
          );
          assert.deepEqual(new Set(listed.map((i) => copies.document[i])), new Set([0, 1]));
          assert.equal(
            new Set(listed.map((i) => [a, b][copies.document[i]].slice(copies.start[i], copies.end[i]))).size,
            1,
          );
        });
      }),
      SETTINGS,
    ));
});
