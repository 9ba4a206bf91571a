import assert from 'node:assert/strict';
import fc from 'fast-check';
import { indexTexts } from '../../../src/domains/reading';
import { profileOf } from '../../../src/engine/profile';
import { longestRepeatAt } from '../../../src/engine/repeats/repeat-at';

const texts = fc.string({ unit: fc.constantFrom('a', 'a', 'b', 'c'), maxLength: 40, size: 'max' });

function naiveLongestOver(text, position) {
  let longest = 0;
  for (let start = 0; start <= position; start++) {
    for (let end = position + 1; end <= text.length; end++) {
      const passage = text.slice(start, end);
      if (text.indexOf(passage) !== text.lastIndexOf(passage)) longest = Math.max(longest, end - start);
    }
  }
  return longest;
}

describe('the longest repeat at a place', () => {
  it('agrees with a naive search, in the profile and at the cursor', () =>
    fc.assert(
      fc.asyncProperty(texts, async (text) => {
        const index = await indexTexts([text], { lens: 'exact' });
        const expected = [...text].map((_, position) => naiveLongestOver(text, position));
        assert.deepEqual([...profileOf(index).lengths], expected);
        assert.deepEqual(
          [...text].map((_, position) => longestRepeatAt(index, position)?.repeat.length ?? 0),
          expected,
        );
      }),
      { seed: Number(process.env.SEED ?? 1) },
    ));

  it('is counted in the class of its length, and the classes leave no gap', async () => {
    const passage = String.fromCharCode(...Array.from({ length: 100 }, (_, i) => 200 + i));
    const { histogram } = profileOf(await indexTexts([`${passage}-${passage}`], { lens: 'exact' }));
    assert.deepEqual(
      histogram.filter(({ count }) => count > 0),
      [{ from: 96, to: 111, count: 2 }],
    );
    histogram.forEach(({ from }, i) => assert.equal(from, (histogram[i - 1]?.to ?? 0) + 1));
  });
});
