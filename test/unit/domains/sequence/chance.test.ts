import assert from 'node:assert/strict';
import { lensOf } from '../../../../src/domains/registry';

describe('the default minimum length of a sequence', () => {
  for (const [lens, size, expected] of [
    ['dna', 5000, { repeat: 15, tandem: 15 }],
    ['dna', 50_000, { repeat: 18, tandem: 17 }],
    ['dna', 5_000_000, { repeat: 25, tandem: 20 }],
    ['protein', 500, { repeat: 6, tandem: 8 }],
    ['protein', 1_000_000, { repeat: 11, tandem: 13 }],
  ]) {
    it(`is what docs/lenses.md gives for ${size} symbols under ${lens}`, () =>
      assert.deepEqual(lensOf({ lens }).minLengths(size), expected));
  }
});
