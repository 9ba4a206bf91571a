import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Mirror } from '../../../src/text/mirror';
import { forAll } from '../property';
import { applied, editedTexts } from './random-edits';

describe('a mirror', () => {
  it('gives every stretch of its text after any edits, whether or not they have been joined', () =>
    forAll([editedTexts(['a', 'bc', 'def', 'x'.repeat(1500)]), fc.nat(), fc.nat()], ({ text, batches }, a, b) => {
      const mirror = new Mirror(text);
      for (const changes of batches) {
        mirror.apply(changes);
        text = applied(text, changes);
        const [start, end] = [a, b].map((it) => it % (text.length + 2));
        assert.deepEqual(
          [mirror.length, mirror.slice(start, end), mirror.slice(0, Infinity)],
          [text.length, text.slice(start, end), text],
        );
      }
      assert.equal(mirror.text, text);
    }));
});
