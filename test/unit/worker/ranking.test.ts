import assert from 'node:assert/strict';
import { EXACT, serviceWith } from './sample-service';

/** Not 0, which as the id of a report means the one across files. */
const DOCUMENT = 1;

describe('the order of a list', () => {
  // Removing the extra copies saves 6 for "ab", 5 for "HELLO" and 8 for "wxyz".
  const TEXT = 'ab0ab1ab2ab3HELLO4HELLO5wxyz6wxyz7wxyz';

  for (const [order, expected] of Object.entries({
    saving: ['wxyz', 'ab', 'HELLO'],
    length: ['HELLO', 'wxyz', 'ab'],
    copies: ['ab', 'wxyz', 'HELLO'],
    position: ['ab', 'HELLO', 'wxyz'],
  })) {
    it(`can be by ${order}`, async () => {
      const service = serviceWith(['', TEXT]);
      await service.prepareReport(DOCUMENT, { uri: 'file:///a', name: 'a', lens: EXACT, minLength: 2, similarity: 1 });
      assert.deepEqual(
        service.reportFindings(DOCUMENT, 'repeats', { order, ignored: [] }, 9).map(({ text }) => text),
        expected,
      );
    });
  }
});
