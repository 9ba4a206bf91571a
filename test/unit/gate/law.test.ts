import assert from 'node:assert/strict';
import fc from 'fast-check';
import { readBaseline, writeBaseline } from '../../../src/gate/baseline';
import { newCopiesIn } from '../../../src/gate/new-copies';
import { sampled } from '../../../src/gate/samples';
import { Survey } from '../../../src/gate/survey';
import { describeReport } from '../../../src/reports/describe-report';
import { LiveReport } from '../../../src/reports/live-report';
import { StandingReport } from '../../../src/reports/standing-report';
import { Mirror } from '../../../src/text/mirror';
import { randomFiles } from '../domains/code/random-code';
import { forAll, listOf, textOf } from '../property';

const LENS = { lens: 'code', languageId: 'javascript' };
const MIN_LENGTH = 30;

async function surveyOf(files, renamed, earlier) {
  const texts = Object.entries(files).map(([name, text]) => ({
    uri: name,
    name,
    text,
    lens: { ...LENS, ...(renamed && { renamed }) },
  }));
  const report = await new StandingReport({ cores: 1 }).report(texts);
  const documents = texts.map(({ uri, name, text }) => {
    const mirror = new Mirror(text);
    return { uri, name, mirror, revision: mirror.revision };
  });
  return new Survey(
    texts,
    describeReport(new LiveReport(report, documents, true), { order: 'saving', ignored: [] }),
    earlier,
  );
}

/** Whether the gate passes, by a stored baseline and by one that is kept in memory. Each tree is a list of files' functions. */
async function verdicts(before, after, renamed, prefix = '') {
  const filesOf = (tree, folder) =>
    Object.fromEntries(tree.map((functions, i) => [`${folder}${i}.js`, functions.join('')]));
  const old = await surveyOf(filesOf(before, ''), renamed);
  const baselines = [readBaseline(writeBaseline(old.asBaseline(true))), old.asBaseline(false)];
  const now = await surveyOf(filesOf(after, prefix), renamed, baselines[0].settings);
  return baselines.map((baseline) => newCopiesIn(now, baseline).length === 0);
}

const trees = randomFiles(6, 2).map((texts) => texts.map((text) => text.split(/(?=^function)/m)));
const pick = (list, n) => n % list.length;

const HARMLESS = {
  emptyFile: (tree, a) => tree.with(pick(tree, a), []),
  deleteFunction: (tree, a, b) =>
    tree.map((file, i) => (i === pick(tree, a) ? file.filter((_, f) => f !== pick(file, b)) : file)),
  moveFunction(tree, a, b) {
    const [moved, ...rest] = tree[pick(tree, a)];
    const without = tree.with(pick(tree, a), rest);
    return without.with(pick(tree, b), [...without[pick(tree, b)], moved ?? '']);
  },
  reorder: (tree) => tree.map((file) => file.toReversed()).toReversed(),
  joinLines: (tree) => tree.map((file) => file.map((text) => text.replace(/;\n +/g, '; '))),
  wrapArguments: (tree) => tree.map((file) => file.map((text) => text.replaceAll(', ', ', // and\n      '))),
};

describe("the gate's law", () => {
  it('deleting, moving and reformatting code never fails', () =>
    forAll(
      [
        trees,
        listOf(fc.tuple(fc.constantFrom(...Object.keys(HARMLESS)), fc.nat(), fc.nat()), 4, 1),
        fc.boolean(),
        fc.constantFrom('', 'moved/'),
      ],
      async (tree, changes, renamed, prefix) => {
        const changed = changes.reduce((files, [name, a, b]) => HARMLESS[name](files, a, b), tree);
        assert.deepEqual(await verdicts(tree, changed, renamed, prefix), [true, true]);
      },
      200,
    ));

  it('deleting a statement never fails, though it may make two functions equal', () =>
    forAll(
      [trees, fc.nat()],
      async (tree, n) => {
        const lines = tree[0][0].split('\n');
        const statements = lines.flatMap((line, i) => (line.endsWith(';') ? i : []));
        const shorter = lines.toSpliced(statements[pick(statements, n)], 1).join('\n');
        assert.deepEqual(await verdicts(tree, tree.with(0, tree[0].with(0, shorter)), false), [true, true]);
      },
      200,
    ));

  it('pasting a function of the minimum length always does', () =>
    forAll(
      [trees, fc.nat(), fc.nat(), fc.nat(), fc.boolean()],
      async (tree, which, file, place, renamed) => {
        const long = tree
          .flat()
          .filter((text) => sampled({ text, lens: LENS }, MIN_LENGTH).hashes.length >= MIN_LENGTH);
        fc.pre(long.length > 0);
        const files = [...tree, []];
        const target = files[pick(files, file)];
        const pasted = files.with(
          pick(files, file),
          target.toSpliced(place % (target.length + 1), 0, long[pick(long, which)]),
        );
        assert.deepEqual(await verdicts(tree, pasted, renamed), [false, false]);
      },
      200,
    ));

  it('rests on a sample in each half of the minimum length, whatever the tokens', () =>
    forAll([textOf(['a ', 'b ', '+ ', '1 '], 120), fc.integer({ min: 16, max: 60 })], (text, minLength) => {
      const { hashes, positions, shingle } = sampled({ text, lens: LENS }, minLength);
      const half = minLength >> 1;
      for (let start = 0; start + half <= hashes.length; start++)
        assert.ok(positions.some((position) => start <= position && position + shingle <= start + half));
    }));
});
