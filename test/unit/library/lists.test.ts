import assert from 'node:assert/strict';
import fc from 'fast-check';
import { createIndex } from '../../../src/library';

const SETTINGS = { seed: Number(process.env.SEED ?? 1), numRuns: 120 };

/** Texts made of a few pieces, so that they hold long, nested and periodic repeats. */
const piece = fc.string({ unit: fc.constantFrom('a', 'b', 'c'), minLength: 1, maxLength: 6 });
const texts = fc
  .tuple(fc.array(piece, { minLength: 3, maxLength: 3 }), fc.array(fc.nat(2), { maxLength: 25, size: 'max' }))
  .map(([pieces, picks]) => picks.map((pick) => pieces[pick]).join(''));

const binaryStrings = (longest) =>
  Array.from({ length: 2 ** (longest + 1) - 1 }, (_, i) => (i + 1).toString(2).slice(1));

function startsOf(text, passage) {
  return [...text].flatMap((_, start) => (text.startsWith(passage, start) ? [start] : []));
}

function naiveMaximal(text, minLength) {
  const passages = new Set();
  for (let i = 0; i < text.length; i++)
    for (let j = i + minLength; j <= text.length; j++) passages.add(text.slice(i, j));
  return [...passages].flatMap((passage) => {
    const starts = startsOf(text, passage);
    const varies = (shift) => new Set(starts.map((start) => text[start + shift])).size > 1;
    return varies(-1) && varies(passage.length) ? [{ length: passage.length, starts }] : [];
  });
}

function naiveTandems(text, minLength) {
  const found = new Map();
  for (let period = 1; 2 * period <= text.length; period++) {
    for (let start = 0; start + period < text.length; start++) {
      if (text[start - 1] === text[start - 1 + period]) continue;
      let end = start + period;
      while (end < text.length && text[end] === text[end - period]) end++;
      const key = `${start}-${end}`;
      if (end - start >= Math.max(minLength, 2 * period) && !found.has(key)) found.set(key, { start, end, period });
    }
  }
  return [...found.values()].sort((a, b) => a.start - b.start || a.period - b.period);
}

/** The rule of docs/repeats.md, without regard to time. */
function naiveRepeats(text, minLength) {
  const apart = (starts, length) =>
    starts.reduce((kept, s) => (s >= (kept.at(-1) ?? -length) + length ? [...kept, s] : kept), []);
  const saving = ({ starts, length }) => (starts.length - 1) * length;
  const candidates = naiveMaximal(text, minLength).flatMap(({ length, starts }) => {
    const period = Math.min(...starts.slice(1).map((start, i) => start - starts[i]));
    if (period >= length) return [{ length, starts }];
    if (2 * period <= length) return [];
    const unitStarts = startsOf(text, text.slice(starts[0], starts[0] + period));
    if (period >= minLength && unitStarts.length === starts.length) return [{ length: period, starts }];
    const kept = apart(starts, length);
    return kept.length > 1 && 3 * kept.length >= 2 * starts.length ? [{ length, starts: kept }] : [];
  });
  candidates.sort((a, b) => saving(b) - saving(a) || b.length - a.length || a.starts[0] - b.starts[0]);

  const covers = (group, from, to) => group.starts.some((start) => start <= from && to <= start + group.length);
  const seen = [];
  for (const { length, starts } of candidates) {
    const told = (position) =>
      seen.some((group) => 2 * group.length >= length && covers(group, position, position + 1));
    const isNew = (start) => 3 * Array.from({ length }, (_, i) => start + i).filter((p) => !told(p)).length > length;
    if (starts.some(isNew)) seen.push({ length, starts });
  }
  const listed = seen.filter(({ length, starts: [start] }) => {
    const passage = text.slice(start, start + length);
    return ![...passage].some((_, i) => 3 * (i + 1) <= length && passage.startsWith(passage.slice(i + 1)));
  });
  return listed.filter(
    ({ length, starts }) =>
      !listed.some((outer) => outer.length > length && starts.every((s) => covers(outer, s, s + length))),
  );
}

const brief = ({ length, spans }) => ({ length, starts: spans.map(({ start }) => start) });
const sorted = (groups) => groups.map((group) => JSON.stringify(group)).sort();

describe('the lists of repeats', () => {
  async function agree(text, minLength) {
    const index = await createIndex(text);
    assert.deepEqual(
      sorted([...index.maximalRepeats({ minLength })].map(brief)),
      sorted(naiveMaximal(text, minLength)),
      text,
    );
    assert.deepEqual(index.tandemRepeats({ minLength }), naiveTandems(text, minLength), text);
    assert.deepEqual(index.repeats({ minLength }).map(brief), naiveRepeats(text, minLength), text);
  }

  it('agree with naive oracles on every short binary string', async () => {
    for (const text of binaryStrings(10)) await agree(text, 1);
  });

  it('agree with naive oracles on texts made of pieces', () =>
    fc.assert(fc.asyncProperty(texts, fc.integer({ min: 1, max: 6 }), agree), SETTINGS));

  it('find tandem stretches with long units', () =>
    fc.assert(
      fc.asyncProperty(texts, texts, async (a, b) => {
        const text = `${a}${a}${b}${a}${b}${a}${b}d${a}`;
        assert.deepEqual((await createIndex(text)).tandemRepeats({ minLength: 2 }), naiveTandems(text, 2));
      }),
      { ...SETTINGS, numRuns: 60 },
    ));

  it('leave out the pieces of a listed repeat, unless they have a copy of their own', async () => {
    const list = async (text) => (await createIndex(text)).repeats({ minLength: 3 }).map(brief);
    assert.deepEqual(await list('xyxyxQxyxyx'), [{ length: 5, starts: [0, 6] }]);
    assert.deepEqual(await list('abcdef1abcdef2bcd'), [
      { length: 6, starts: [0, 7] },
      { length: 3, starts: [1, 8, 14] },
    ]);
  });

  it('list a block pasted three times in a row as three copies', async () => {
    const index = await createIndex(`<${'one block;'.repeat(3)}one>`);
    assert.deepEqual(index.repeats({ minLength: 5 }).map(brief), [{ length: 10, starts: [1, 11, 21] }]);
  });

  it('stay short on periodic text', async () => {
    const letter = await createIndex('a'.repeat(500_000));
    assert.deepEqual(letter.repeats({ minLength: 2 }), []);
    assert.deepEqual(letter.tandemRepeats(), [{ start: 0, end: 500_000, period: 1 }]);
    const [first] = letter.maximalRepeats({ minLength: 1 });
    assert.equal(first.length, 499_999);

    const line = await createIndex('the same line, again and again\n'.repeat(20_000));
    assert.deepEqual(
      line.repeats().map(({ length, count }) => [length, count]),
      [[31, 20_000]],
    );
  });

  it('leave two equal tables of zeros to the tandem repeats', async () => {
    const index = await createIndex(`${'0,'.repeat(20)}x${'0,'.repeat(20)}`);
    assert.deepEqual(index.repeats({ minLength: 4 }), []);
    assert.equal(index.tandemRepeats({ minLength: 4 }).length, 2);
  });

  it('give a repeat and its mirror image once, and a hairpin as its two arms', async () => {
    const options = { lens: 'dna', bothStrands: true };
    const spans = [
      { start: 0, end: 7, strand: '+' },
      { start: 9, end: 16, strand: '-' },
    ];
    const inverted = await createIndex('GATTACAGGTGTAATC', options);
    assert.deepEqual([...inverted.maximalRepeats({ minLength: 5 })], [{ length: 7, count: 2, spans }]);
    assert.deepEqual(inverted.repeats({ minLength: 5 }), [{ length: 7, count: 2, spans }]);
    assert.deepEqual((await createIndex('GATTACATGTAATC', options)).repeats({ minLength: 5 }).map(brief), [
      { length: 7, starts: [0, 7] },
    ]);
  });

  it('end a tandem stretch at an unknown base and at a record', async () => {
    const index = await createIndex('>a\nCACANNNNCACA\n>b\nCACA', { lens: 'dna' });
    assert.deepEqual(
      index.tandemRepeats({ minLength: 2 }).map(({ start, end }) => [start, end]),
      [
        [3, 7],
        [11, 15],
        [19, 23],
      ],
    );
  });
});
