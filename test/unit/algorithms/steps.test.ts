import assert from 'node:assert/strict';
import { ALGORITHM_IDS, METHOD_IDS, METHODS } from '../../../src/algorithms/registry';
import { createJob } from '../../../src/algorithms/steps/job';
import { finish } from '../../../src/algorithms/steps/step';
import { createIndex } from '../../../src/library';
import { forAll, textOf } from '../property';

const EXAMPLE = 'aaddaaaddadadaaa';

const watched = (text, options) => createJob(text, { textbook: true, display: (character) => character, ...options });
const stepsOf = (id, text, options) => [...METHODS[id].run(watched(text, options))];
const cellsOf = (step, name) => [...step.byPosition, ...step.byRow].find((track) => track.name === name).cells;
const values = (cells) => cells.flatMap((cell) => cell.text || []).join(' ');
const starts = (step) => values(step.rows.map((row) => row.start));
const marked = (cells, mark) => cells.flatMap((cell, index) => (cell[mark] ? index + 1 : []));

describe('the steps of an algorithm', () => {
  it('refine the buckets of the worked example', () => {
    const steps = stepsOf('bpr', EXAMPLE);
    assert.match(steps[0].sentence, /“\$” 1, “a\$” 2, “aa” 3, “ad” 8, “da” 12, “dd” 16\./);
    const bucketed = steps.findLast((step) => step.phase === steps[0].phase);
    assert.equal(values(cellsOf(bucketed, 'Label')), '3 8 16 12 3 3 8 16 12 8 12 8 12 3 3 2 1');

    const sorting = steps.findIndex((step) => step.sentence.startsWith('Sort bucket 3 '));
    assert.equal(values(cellsOf(steps[sorting], 'Key')), '1 2 8 16 16');
    const split = steps[sorting + 1];
    assert.match(split.sentence, /as bucket 6\.$/);
    assert.equal(values(cellsOf(split, 'Label')), '6 8 16 12 5 6 8 16 12 8 12 8 12 4 3 2 1');
    assert.deepEqual(marked(cellsOf(split, 'Label'), 'changed'), [1, 5, 6, 14]);
  });

  it('end on the array of the worked example', () => {
    for (const id of ALGORITHM_IDS) {
      assert.equal(starts(stepsOf(id, EXAMPLE).at(-1)), '17 16 15 14 5 1 6 12 10 2 7 13 4 11 9 3 8', id);
    }
  });

  it('find “ad” in rows 8 to 11', () => {
    assert.match(
      stepsOf('search', EXAMPLE, { pattern: 'ad' }).at(-1).sentence,
      /rows 8 to 11.* at positions 12, 10, 2, 7\./,
    );
  });

  it('give the LCP of banana, and its longest repeat', () => {
    const last = stepsOf('kasai', 'banana', { textbook: false }).at(-1);
    assert.equal(starts(last), '5 3 1 0 4 2');
    assert.equal(values(cellsOf(last, 'LCP')), '0 1 3 0 0 2');
    assert.match(last.sentence, /longest repeat: “ana”/);
  });

  it('classify mississippi, and recurse on its names', () => {
    const steps = stepsOf('sa-is', 'mississippi');
    const recursing = steps.find((step) => step.phase === 'Recurse');
    assert.equal(values(cellsOf(recursing, 'Type')), 'L S L L S L L S L L L S');
    assert.deepEqual(marked(cellsOf(recursing, 'Name'), 'read'), [2, 5, 8, 12]);
    assert.deepEqual(steps[steps.indexOf(recursing) + 1].levels, ['mississippi$', '3 3 2 1']);
    for (const id of ['ko-aluru', 'dc3'])
      assert.ok(stepsOf(id, 'mississippi').some((step) => step.levels.length === 2));
  });

  it('merge the halves of mississippi by coupled pairs', () => {
    const steps = stepsOf('ksp', 'mississippi').filter((step) => step.levels.length === 1);
    const halves = steps.find((step) => step.line === 'lcp');
    assert.equal(values(cellsOf(halves, 'Odd')), '11 5 1 9 7 3');
    assert.equal(values(cellsOf(halves, 'Even')), '12 8 2 10 4 6');
    const trace = (line) =>
      steps
        .filter((step) => step.line === line)
        .map(
          ({ phase, sentence }) =>
            `${phase}: ${sentence
              .match(/\{.*?\}/g)
              .slice(0, 2)
              .join(' ')}`,
        );
    assert.deepEqual(trace('decide').slice(0, 2), ['Stage 1: {11, 5} {8, 2}', 'Stage 1: {7, 3} {4, 6}']);
    assert.deepEqual(trace('settle'), [
      'Stage 3: {10} {9}',
      'Stage 6: {7} {4}',
      'Stage 7: {6} {3}',
      'Stage 8: {5} {2}',
    ]);
    assert.equal(starts(steps.at(-1)), '12 11 8 5 2 1 10 9 7 4 6 3');
  });

  it('sort cyclic shifts in both forms, and end on suffixes', () => {
    const spelled = ({ rows }) => rows.map((row) => [...row.suffix, ...row.wrapped].join('')).join(' ');
    for (const id of ['naive', 'hash']) {
      for (const textbook of [true, false]) {
        const steps = stepsOf(id, 'aba', { textbook });
        assert.equal(spelled(steps.find((step) => step.cyclic)), 'aba$ ba$a a$ab $aba');
        assert.equal(spelled(steps.findLast((step) => step.cyclic)), '$aba a$ab aba$ ba$a');
        assert.equal(spelled(steps.at(-1)), textbook ? '$ a$ aba$ ba$' : 'a aba ba');
      }
    }
  });

  it('keep the string of names in the bottom rows of the result', () => {
    const recursing = stepsOf('ko-aluru', 'mississippi').find((step) => step.phase === 'Recurse');
    assert.deepEqual(recursing.rows.map((row) => row.start.text).slice(-4), ['', '2', '2', '1']);
    assert.ok(recursing.rows.every((row) => row.suffix.length === 0));
  });

  it('find the longest common substring that trying every substring finds', async () => {
    const steps = stepsOf('lcs', 'mississippi', { pattern: 'a#ssip' });
    assert.deepEqual(steps[0].levels, ['mississippi◆a#ssip$']);
    assert.match(steps.at(-1).sentence, /“ssip”, 4 symbols long, at position 6 of A and 3 of B\.$/);
    await forAll([textOf(['a', 'b', '#'], 14), textOf(['a', 'b', '$'], 14)], (text, pattern) => {
      let longest = 0;
      for (let from = 0; from < text.length; from++) {
        while (from + longest < text.length && pattern.includes(text.slice(from, from + longest + 1))) longest++;
      }
      for (const textbook of [true, false]) {
        const {
          length,
          starts: [a, b],
        } = finish(METHODS.lcs.run(createJob(text, { textbook, pattern })));
        assert.equal(length, longest);
        assert.equal(text.slice(a, a + length), pattern.slice(b, b + length));
      }
    });
  });

  it('each mark a line of the pseudocode, and together reach every line that does something', () => {
    for (const id of METHOD_IDS) {
      const steps = ['mississippi', EXAMPLE].flatMap((text) => stepsOf(id, text, { textbook: false, pattern: 'ssi' }));
      const reached = new Set(steps.map((step) => step.line));
      const lines = Object.entries(METHODS[id].pseudocode);
      const indent = (index) => lines[index]?.[1].search(/\S/);
      const expected = lines.filter(([key], index) => reached.has(key) || !(indent(index + 1) > indent(index)));
      assert.deepEqual([...reached].sort(), expected.map(([key]) => key).sort(), id);
    }
  });

  it('tell the end marker from a $ in the text', () => {
    assert.deepEqual(stepsOf('naive', 'a$')[0].levels, ['a$∎']);
  });

  it('have every value filled in, and change neither the result nor the count of operations', async () => {
    const law = (text, pattern) => {
      for (const id of METHOD_IDS) {
        for (const textbook of [true, false]) {
          const steps = stepsOf(id, text, { textbook, pattern });
          assert.ok(steps.length > 0);
          for (const { sentence, byPosition, byRow, rows } of steps) {
            assert.match(sentence, /^[A-Z“].*\.$/);
            const shown = [...byPosition, ...byRow].map((track) => values(track.cells));
            assert.doesNotMatch([sentence, ...shown, ...rows.map((row) => row.pointer)].join(), /undefined|NaN|-\d/);
          }
          const [seen, unseen] = [watched(text, { textbook, pattern }), createJob(text, { textbook, pattern })];
          assert.deepEqual(finish(METHODS[id].run(seen)), finish(METHODS[id].run(unseen)));
          assert.deepEqual(seen.tally, unseen.tally);
        }
      }
    };
    for (const text of ['a', 'aa', 'ab', 'ba', 'aaaa', 'abcd']) law(text, 'a');
    await forAll([textOf(['a', 'b', 'c'], 12, 1), textOf(['a', 'b', 'd'], 2)], law, 15);
  });

  it('search and build the LCP as the index does', async () => {
    await forAll([textOf(['a', 'b', 'c'], 30), textOf(['a', 'b', 'd'], 3)], async (text, pattern) => {
      const index = await createIndex(text);
      const [from, to] = finish(METHODS.search.run(createJob(text, { pattern })));
      assert.deepEqual(
        [...index.suffixArray].slice(from, to).sort((a, b) => a - b),
        index.find(pattern).map((span) => span.start),
      );
      assert.deepEqual([...finish(METHODS.kasai.run(createJob(text)))], [...index.lcp]);
    });
  });
});
