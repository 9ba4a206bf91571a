import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as exact from '../exact-oracle';
import { forAll, textOf } from '../property';
import { DOCUMENT, indexed, occurrencesOf } from './sample-service';

const span = (start, end) => ({ start, end });
const intersect = (a, b) => a.start < b.end && b.start < a.end;
const contains = (outer, inner) => outer.start <= inner.start && inner.end <= outer.end;

describe('a highlight', () => {
  const texts = textOf(['a', 'a', 'b'], 200);
  const AA = occurrencesOf('aa');

  it('draws, in each editor, the numbered spans that are visible or near', () => {
    const viewports = fc.tuple(fc.nat(200), fc.nat(40), fc.nat(20)).map(([start, length, margin]) => ({
      visible: [span(start, start + length)],
      near: span(start - margin, start + length + margin),
      cursor: start,
    }));
    return forAll([texts, viewports, viewports], async (text, ...editors) => {
      const all = exact.find(text, 'aa').map((found, ordinal) => ({ ...found, ordinal }));
      const { count, drawn } = (await indexed(text)).highlight(DOCUMENT, AA, editors);
      assert.equal(count, all.length);
      assert.deepEqual(
        drawn,
        editors.map(({ near }) => all.filter((found) => intersect(found, near))),
      );
    });
  });

  it('draws nothing inside a fold', async () => {
    const viewport = { visible: [span(0, 3), span(6, 8)], near: span(0, 8), cursor: 0 };
    const { drawn } = (await indexed('aa\naa\naa')).highlight(DOCUMENT, AA, [viewport]);
    assert.deepEqual(
      drawn[0].map(({ ordinal }) => ordinal),
      [0, 2],
    );
  });

  it('draws only the spans around the cursor on a very long line, and still counts all', async () => {
    const line = span(0, 50_000);
    const service = await indexed('a'.repeat(line.end));
    const { count, drawn } = service.highlight(DOCUMENT, AA, [{ visible: [line], near: line, cursor: 30_000 }]);
    assert.equal(count, 49_999);
    assert.ok(drawn[0].length <= 3000);
    assert.ok(contains(span(drawn[0][0].start, drawn[0].at(-1).end), span(29_000, 31_000)));
  });

  it('marks each of a few spans on the ruler', () =>
    forAll([texts], async (text) => {
      assert.deepEqual((await indexed(text)).highlight(DOCUMENT, AA, []).ruler, exact.find(text, 'aa'));
    }));

  it('covers many spans with few marks, and leaves the gaps unmarked', async () => {
    const text = 'aab'.repeat(2000) + 'b'.repeat(6000) + 'aab'.repeat(2000);
    const { ruler } = (await indexed(text)).highlight(DOCUMENT, AA, []);
    assert.ok(ruler.length <= 200);
    assert.ok(exact.find(text, 'aa').every((found) => ruler.some((mark) => contains(mark, found))));
    assert.ok(!ruler.some((mark) => intersect(mark, span(6000, 12_000))));
  });

  it('knows which span is selected, give or take white space', async () => {
    const service = await indexed('aa aa b');
    const selected = (start, end) => service.highlight(DOCUMENT, AA, [], span(start, end)).selected;
    assert.deepEqual([selected(0, 2), selected(3, 5), selected(2, 6)], [0, 1, 1]);
    assert.deepEqual([selected(3, 4), selected(3, 7), selected(6, 7)], [undefined, undefined, undefined]);
  });

  it('lists its first spans, or those at an offset that they do not reach', async () => {
    const service = await indexed('a'.repeat(11));
    const starts = (around) => service.spans(DOCUMENT, AA, 2, around).spans.map(({ start }) => start);
    assert.deepEqual(starts(1), [0, 1]);
    assert.deepEqual(starts(5), [5, 6]);
    assert.deepEqual(starts(11), [8, 9]);
  });

  it('is walked in either direction, round the ends of the document', () =>
    forAll([texts], async (text) => {
      const service = await indexed(text);
      const all = exact.find(text, 'aa');
      all.forEach((selection, i) => {
        assert.deepEqual(service.neighbour(DOCUMENT, AA, selection, 1), all[i + 1] ?? all[0]);
        assert.deepEqual(service.neighbour(DOCUMENT, AA, selection, -1), all.at(i - 1));
      });
    }));

  it('leads from a bare cursor to the span that starts there, or to the one before', () =>
    forAll([texts, fc.nat(200)], async (text, cursor) => {
      const service = await indexed(text);
      const all = exact.find(text, 'aa');
      const step = (direction) => service.neighbour(DOCUMENT, AA, span(cursor, cursor), direction);
      assert.deepEqual(step(1), all.find(({ start }) => start >= cursor) ?? all[0]);
      assert.deepEqual(step(-1), all.findLast(({ start }) => start < cursor) ?? all.at(-1));
    }));
});
