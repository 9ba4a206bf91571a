import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Mirror } from '../../../src/text/mirror';
import { envelope, follow, precede, shorten } from '../../../src/text/revision';
import { range } from '../oracles';
import { forAll, textOf } from '../property';
import { applied, editedTexts } from './random-edits';

const histories = editedTexts(['a', 'b', 'c']);
const TYPED = -1;

/** Plays a history. `origins` says, for each code unit of the last text, at which offset of the first it lay. */
function play({ text, batches }) {
  const mirror = new Mirror(text);
  const since = mirror.revision;
  for (const changes of batches) mirror.apply(changes);
  const origins = range(text.length);
  for (const change of batches.flat())
    origins.splice(change.offset, change.length, ...Array(change.text.length).fill(TYPED));
  return { now: mirror.text, since, origins };
}

describe('a mirror', () => {
  it('holds the text that applying each change in turn gives', () =>
    forAll([histories], (history) => assert.equal(play(history).now, applied(history.text, history.batches.flat()))));

  it('becomes any other text', () =>
    forAll(
      [textOf(['a', 'b'], 6), textOf(['a', 'b'], 6)],
      (text, other) => {
        const mirror = new Mirror(text);
        mirror.become(other);
        assert.equal(mirror.text, other);
      },
      500,
    ));
});

describe('follow', () => {
  it('moves a span with its text, or else drops it', () =>
    forAll([histories, fc.integer({ min: 1, max: 5 })], (history, length) => {
      const { since, origins } = play(history);
      for (const start of range(history.text.length - length + 1)) {
        const moved = follow({ start, end: start + length }, since);
        if (moved)
          assert.deepEqual(
            origins.slice(moved.start, moved.end),
            range(length).map((i) => start + i),
          );
      }
    }));

  it('keeps every character that was not replaced', () =>
    forAll([histories], (history) => {
      const { since, origins } = play(history);
      origins.forEach((start, offset) => {
        if (start !== TYPED)
          assert.deepEqual(follow({ start, end: start + 1 }, since), { start: offset, end: offset + 1 });
      });
    }));

  it('keeps a span when text is typed at its ends, and drops it when text is typed inside', () => {
    const afterTypingAt = (offset) => {
      const { since } = play({ text: 'abcd', batches: [[{ offset, length: 0, text: 'x' }]] });
      return follow({ start: 1, end: 3 }, since);
    };
    assert.deepEqual([1, 2, 3].map(afterTypingAt), [{ start: 2, end: 4 }, undefined, { start: 1, end: 3 }]);
  });
});

describe('shorten', () => {
  it('links straight to the present, and changes where no span or old character goes', () =>
    forAll(
      [histories, fc.integer({ min: 1, max: 5 })],
      (history, length) => {
        const { since, origins } = play(history);
        const answers = () => ({
          spans: range(history.text.length - length + 1).map((start) => follow({ start, end: start + length }, since)),
          earlier: origins.map((origin, offset) => origin === TYPED || precede(offset, since)),
          envelope: envelope(since),
        });
        const before = answers();
        shorten(since);
        assert.equal(since.next.revision.next, undefined);
        assert.deepEqual(answers(), before);
      },
      1000,
    ));

  it('makes one edit of a run of typing', () => {
    const batches = range(50).map((i) => [{ offset: 1 + i, length: 0, text: 'x' }]);
    assert.equal(shorten(play({ text: 'ab', batches }).since), 1);
  });
});

describe('envelope', () => {
  it('is missing when nothing was edited', () => assert.equal(envelope(new Mirror('abc').revision), undefined));

  it('has only untouched text before and after it', () =>
    forAll([histories], (history) => {
      const { since, origins } = play(history);
      const { start, end, shift } = envelope(since);
      assert.deepEqual(origins.slice(0, start), range(start));
      assert.deepEqual(origins.slice(end + shift), range(history.text.length).slice(end));
    }));

  it('reaches from the first edit to the last, and no further', () => {
    const batches = [[{ offset: 2, length: 1, text: 'xyz' }], [{ offset: 7, length: 1, text: '' }]];
    assert.deepEqual(envelope(play({ text: '01234567', batches }).since), { start: 2, end: 6, shift: 1 });
  });
});

describe('precede', () => {
  it('takes old text back to where it lay, and new text to between its old neighbours', () =>
    forAll([histories], (history) => {
      const { since, origins } = play(history);
      const earlier = origins.map((_, offset) => precede(offset, since));
      assert.deepEqual(
        earlier,
        origins.map((origin, offset) => (origin === TYPED ? earlier[offset] : origin)),
      );
      assert.deepEqual(
        earlier,
        earlier.toSorted((a, b) => a - b),
      );
    }));
});
