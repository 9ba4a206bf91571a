import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Aligner } from '../../../src/engine/alignment/aligner';
import { createIndex } from '../../../src/library';
import { seeded } from '../../generated-text';
import { editDistance, edited, reverseComplement, similarityOf } from '../edit-oracle';
import { forAll, listOf, textOf } from '../property';

const close = (a, b) => Math.abs(a - b) < 1e-9;
const sameBase = (x, y) => x === y && x !== 'N';

describe('an aligner', () => {
  it('gives the edit distance, or says that it is too large, and an alignment with that many edits', () =>
    forAll(
      [listOf(fc.integer({ min: 1, max: 4 }), 150, 1), fc.nat(80), fc.nat(90), fc.nat()],
      (a, edits, most, seed) => {
        const next = seeded(seed);
        const b = [...edited(a, edits, next, () => 1 + next(4)), 2];
        const symbols = [...a, ...b];
        const equal = (x, y) => x === y && x > 1;
        const [x, y] = [
          { start: 0, end: a.length },
          { start: a.length, end: symbols.length },
        ];
        const expected = editDistance(a, b, equal);
        const aligner = new Aligner(symbols, 5);
        for (const bound of [most, expected, expected - 1].filter((it) => it >= 0))
          assert.equal(aligner.distance(x, y, bound), expected <= bound ? expected : -1);
        const pairs = [];
        aligner.align(x, y, (i, j) => pairs.unshift([i, j]));
        assert.equal(pairs.filter(([i, j]) => !equal(symbols[i], symbols[j])).length, expected);
        assert.deepEqual(
          [0, 1].flatMap((side) => pairs.map((pair) => pair[side]).filter((i) => i >= 0)),
          [...symbols.keys()],
        );
      },
      600,
    ));
});

describe('families of similar copies', () => {
  const word = (next) => `w${next(5000)}`;
  const LENSES = {
    exact: [(next) => 'abcdefghijklmnopqrstuvwxyz'[next(26)], ''],
    text: [(next) => 'abcdefghijklmnopqrstuvwxyz'[next(26)], ''],
    words: [word, ' '],
    lines: [word, '\n'],
    dna: [(next) => 'ACGT'[next(4)], ''],
    protein: [(next) => 'ACDEFGHIKLMNPQRSTVWY'[next(20)], ''],
  };

  /** Some copy is the reference, and each similarity is the true one to it. */
  function assertTrue({ length, similarity, count, spans }, symbolsOf, least) {
    const copies = spans.map(symbolsOf);
    assert.deepEqual(
      spans.map((span) => span.length),
      copies.map((copy) => copy.length),
    );
    const flipped = (reference, i) =>
      spans[i].strand === spans[reference].strand ? copies[i] : [...reverseComplement(copies[i].join(''))];
    const isReference = (copy, r) =>
      copy.length === length && spans.every((span, i) => close(span.similarity, similarityOf(copy, flipped(r, i))));
    assert.ok(copies.some(isReference));
    assert.equal(similarity, Math.min(...spans.map((span) => span.similarity)));
    assert.ok(similarity >= least - 1e-9 && count === spans.length && count > 1);
    spans.slice(1).forEach((span, i) => assert.ok(span.start >= spans[i].end));
  }

  for (const [lens, [symbolOf, joiner]] of Object.entries(LENSES)) {
    it(`hold every planted copy in one finding, with its true similarity, under ${lens}`, () =>
      forAll(
        [fc.nat(), fc.integer({ min: 2, max: 5 })],
        async (seed, count) => {
          const next = seeded(seed);
          const random = (length) => Array.from({ length }, () => symbolOf(next));
          const passage = random(200);
          let text = '';
          const planted = Array.from({ length: count }, (_, i) => {
            text += random(100).join(joiner) + joiner;
            const copy = edited(passage, 1 + next(8), next, () => symbolOf(next)).join(joiner);
            const start = text.length;
            text += (lens === 'dna' && i % 2 ? reverseComplement(copy) : copy) + joiner;
            return { start, end: text.length };
          });
          const findings = (await createIndex(text, { lens, bothStrands: true })).repeats({
            similarity: 0.85,
            minLength: 40,
          });
          assert.equal(findings.length, 1);
          assertTrue(findings[0], ({ start, end }) => text.slice(start, end).split(joiner), 0.85);
          assert.equal(findings[0].count, count);
          findings[0].spans.forEach(({ start, end }, i) =>
            assert.ok(
              Math.min(end, planted[i].end) - Math.max(start, planted[i].start) >
                0.85 * (planted[i].end - planted[i].start),
            ),
          );
        },
        25,
      ));
  }

  it('are true in texts that repeat all over, on both strands', () =>
    forAll(
      [
        textOf(['ACGGT', 'ACGT', 'TTGAC', 'A', 'CATG'], 60),
        fc.constantFrom(0.6, 0.8, 0.95),
        fc.constantFrom('exact', 'dna'),
      ],
      async (text, similarity, lens) => {
        for (const finding of (await createIndex(text, { lens, bothStrands: true })).repeats({
          similarity,
          minLength: 12,
        }))
          assertTrue(finding, ({ start, end }) => [...text.slice(start, end)], similarity);
      },
      200,
    ));

  it('are whole functions under code, however many there are', async () => {
    const source = (i) =>
      `function f${i} ( a , b ) {\n  const c = load ( a , ${i} ) ;\n  if ( c > b ) { warn ( c , b ) ; }\n  return save ( c + b * 2 ) ;\n}\n`;
    const text = Array.from({ length: 300 }, (_, i) => source(i)).join('');
    const [finding, ...others] = (await createIndex(text, { lens: 'code', languageId: 'javascript' })).repeats({
      similarity: 0.8,
      minLength: 30,
    });
    assert.deepEqual([finding.count, others], [300, []]);
    assertTrue(finding, ({ start, end }) => text.slice(start, end).split(/\s+/), 0.8);
  });

  it('are not given to a caller who does not ask', async () => {
    const index = await createIndex(
      'one two three four five six seven eight nine; one two three four 5 six seven eight nine',
      { lens: 'words' },
    );
    assert.deepEqual(
      index.repeats().map(({ length, similarity }) => [length, similarity]),
      [
        [4, undefined],
        [4, undefined],
      ],
    );
    assert.deepEqual(
      index.repeats({ similarity: 0.8 }).map(({ length }) => length),
      [9],
    );
  });
});

describe('an approximate search', () => {
  it('gives every place with so many mismatches, as a naive scan does, on both strands', () =>
    forAll(
      [listOf(textOf([...'AACCGGTTN'], 300), 2, 1), textOf([...'ACGT'], 12, 4), fc.nat(3), fc.boolean()],
      async (texts, pattern, mismatches, bothStrands) => {
        const mismatchesIn = (bases) => [...pattern].filter((base, i) => !sameBase(base, bases[i])).length;
        const expected = texts.flatMap((text, document) =>
          [...text.slice(pattern.length - 1)].flatMap((_, start) => {
            const here = text.slice(start, start + pattern.length);
            const least = Math.min(mismatchesIn(here), bothStrands ? mismatchesIn(reverseComplement(here)) : Infinity);
            return least > mismatches ? [] : [[document, start, 1 - least / pattern.length]];
          }),
        );
        const index = await createIndex(texts, { lens: 'dna', bothStrands });
        assert.deepEqual(
          index.find(pattern, { mismatches }).map(({ document, start, similarity }) => [document, start, similarity]),
          expected,
        );
        assert.equal(index.count(pattern, { mismatches }), expected.length);
      },
      300,
    ));

  it('gives the best of the matches with gaps that overlap, and misses none', () =>
    forAll(
      [textOf([...'abc'], 50), textOf([...'abcd'], 9, 3), fc.constantFrom(0.6, 0.75, 0.9)],
      async (text, pattern, least) => {
        const spans = (await createIndex(text)).find(pattern, { similarity: least });
        spans.forEach(({ start, end, similarity }, i) => {
          assert.ok(close(similarity, similarityOf(pattern, text.slice(start, end))) && similarity >= least - 1e-9);
          assert.ok(i === 0 || start >= spans[i - 1].end);
        });
        for (let end = 1; end <= text.length; end++) {
          const scores = Array.from({ length: end }, (_, start) => similarityOf(pattern, text.slice(start, end)));
          const best = Math.max(...scores);
          const first = scores.findIndex((score) => close(score, best));
          if (best >= least - 1e-9)
            assert.ok(spans.some((span) => span.start < end && span.end > first && span.similarity >= best - 1e-9));
        }
      },
      300,
    ));

  it('finds a long pattern, and words that the text lacks are edits', async () => {
    const next = seeded(7);
    const words = Array.from({ length: 3000 }, () => `w${next(900)}`);
    const pattern = edited(words.slice(1000, 1200), 20, next, () => 'absent');
    const [span, ...others] = (await createIndex(words.join(' '), { lens: 'words' })).find(pattern.join(' '), {
      similarity: 0.8,
    });
    assert.deepEqual(others, []);
    assert.ok(
      span.similarity >= 0.9 &&
        close(span.similarity, similarityOf(pattern, words.join(' ').slice(span.start, span.end).split(' '))),
    );
  });

  it('refuses what makes no sense', async () => {
    const index = await createIndex('banana');
    assert.throws(() => index.find('an', { mismatches: 2 }), /would match everywhere/);
    assert.throws(() => index.count('ana', { mismatches: 1, similarity: 0.9 }), /not both/);
    for (const similarity of [0, 1.1, NaN, '0.9'])
      assert.throws(() => index.repeats({ similarity }), /similarity must be/);
  });
});
