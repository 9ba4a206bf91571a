import assert from 'node:assert/strict';
import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { jsonOf, repeatLens, tree } from '../../command';
import { FUNCTION, OTHER } from './samples';

const UPDATE = '--baseline known.json --update-baseline';
const BLOCK =
  '  const rows = load(path).filter(isReady);\n  rows.sort(byWeight);\n  report(rows.length, path, limit + 1);\n';
const WITH_PAIR = `function run(path, limit) {\n${BLOCK}  path = other(path);\n${BLOCK}  return limit;\n}\n`;

function accepted(files, flags = '') {
  const folder = tree(files);
  assert.equal(repeatLens(folder, `${UPDATE} ${flags}`.trim()).status, 0);
  return { folder, check: (changes = {}) => repeatLens(tree(changes, folder), '--baseline known.json') };
}

describe('a baseline of two equal functions', () => {
  let folder;
  const check = (files) => repeatLens(tree(files, folder), '--baseline known.json');
  const baseline = () => readFileSync(path.join(folder, 'known.json'), 'utf8');

  beforeEach(() => {
    folder = tree({ 'b.js': FUNCTION, 'c.js': FUNCTION });
    assert.equal(repeatLens(folder, '--baseline known.json --update-baseline').status, 0);
  });

  it('passes when a copy moves, and its file does not change when lines do', () => {
    const before = baseline();
    repeatLens(tree({ 'b.js': OTHER + FUNCTION }, folder), '--baseline known.json --update-baseline');
    assert.equal(baseline(), before);
    assert.equal(check({ 'c.js': '', 'd/e.js': FUNCTION }).status, 0);
  });

  it('passes when one copy is edited a little, or both are', () => {
    const edited = FUNCTION.replace('1 + rate', '2 + rate');
    assert.equal(check({ 'b.js': edited }).status, 0);
    assert.equal(check({ 'c.js': edited }).status, 0);
  });

  it('fails on a third copy, and names that one', () => {
    const { status, stderr } = check({ 'a.js': FUNCTION });
    assert.equal(status, 1);
    assert.deepEqual(stderr.match(/\w+\.js:\d+:\d+/g), ['a.js:1:1']);
  });

  it('fails on a new repeat', () => {
    assert.match(check({ 'x.js': OTHER, 'y.js': OTHER }).stderr, /x\.js:1:1 {2}new repeat[^]*y\.js:1:1/);
  });
});

describe('a baseline', () => {
  it('keeps its minimum length when the tree shrinks', () => {
    const filler = Array.from({ length: 4000 }, (_, i) => `v${i} = ${i};`).join('\n');
    const short = 'function half(a, b) {\n  if (a > b) swap(a, b);\n  return round((a + b) / 2, digits(a));\n}\n';
    const { folder, check } = accepted({ 'a.js': short, 'b.js': short, 'filler.js': filler });
    assert.deepEqual(jsonOf(folder).repeats, []);
    rmSync(path.join(folder, 'filler.js'));
    assert.deepEqual([jsonOf(folder).repeats.length, check().status], [1, 0]);
  });

  it('passes when removing a file uncovers a pair, and fails when the function around a pair is pasted', () => {
    assert.equal(accepted({ 'a.js': WITH_PAIR, 'b.js': WITH_PAIR }).check({ 'b.js': '' }).status, 0);
    assert.equal(accepted({ 'a.js': WITH_PAIR }).check({ 'b.js': WITH_PAIR }).status, 1);
  });

  it('fails on a function that is pasted and renamed throughout', () => {
    const renamed = FUNCTION.replaceAll('sum', 'net').replace('total', 'gross');
    assert.equal(accepted({ 'a.js': FUNCTION }).check({ 'b.js': renamed }).status, 1);
  });

  it('fails when a paste takes the place of a similar function', () => {
    const similar = FUNCTION.replace('round', 'floor')
      .replace('warn', 'note')
      .replace('total', 'net')
      .replace('price', 'cost')
      .replace('= 0', '= 1');
    assert.equal(accepted({ 'a.js': FUNCTION, 'b.js': similar }).check({ 'b.js': '', 'c.js': FUNCTION }).status, 1);
  });

  it('fails on a pasted function that the list leaves out', () => {
    const setter = `function fill(${[...'abcde'].join(', ')}) {\n${[...'abcde'].map((it) => `  this.${it} = ${it};\n`).join('')}}\n`;
    const { folder, check } = accepted({ 'a.js': setter });
    assert.equal(check({ 'b.js': setter }).status, 1);
    assert.deepEqual(jsonOf(folder).repeats, []);
  });

  it('passes when a name changes in every copy', () => {
    const renamed = FUNCTION.replace('item.price', 'item.cost');
    assert.equal(
      accepted({ 'a.js': FUNCTION, 'b.js': FUNCTION }).check({ 'a.js': renamed, 'b.js': renamed }).status,
      0,
    );
  });

  it('records its settings, which then hold without their flags', () => {
    const { folder, check } = accepted({ 'a.js': FUNCTION }, '--renamed --min-length 20 --similarity 1');
    assert.deepEqual(JSON.parse(readFileSync(path.join(folder, 'known.json'), 'utf8')).settings, [
      { lens: 'code', renamed: true, minLength: 20, similarity: 1 },
    ]);
    assert.equal(check({ 'b.js': FUNCTION.replaceAll('sum', 'net').replaceAll('item', 'row') }).status, 1);
  });

  it('is the same whatever the line endings', () => {
    const written = (text) =>
      readFileSync(path.join(accepted({ 'a.js': text, 'd/b.js': text }).folder, 'known.json'), 'utf8');
    assert.equal(written(FUNCTION.replaceAll('\n', '\r\n')), written(FUNCTION));
  });

  it('is refused, like a threshold, if no file was read', () => {
    const { folder } = accepted({ 'a.js': FUNCTION });
    for (const gate of ['--baseline known.json', '--threshold 5', UPDATE]) {
      const { status, stderr } = repeatLens(folder, `${gate} --include *.jx`);
      assert.deepEqual([status, /No file was read/.test(stderr)], [2, true]);
    }
  });
});

describe('a baseline that 0.2.0 wrote for a tree in which more is found now', () => {
  const FIXTURE = 'test/fixtures/0.2.0/gate';
  const read = (name) => readFileSync(path.join(FIXTURE, name), 'utf8');
  const names = ['known.json', 'Sums.java', 'Totals.java', 'run.js', 'label.js'];
  const check = (changes = {}, args = '--baseline known.json') =>
    repeatLens(tree({ ...Object.fromEntries(names.map((name) => [name, read(name)])), ...changes }), args);

  it('passes, with a notice', () => {
    const { status, stderr } = check();
    assert.equal(status, 0);
    assert.match(stderr, /cannot tell whether 1 repeat is new\. Run --update-baseline/);
  });

  it('fails on a pasted function, also one that holds a known pair', () => {
    for (const name of ['label.js', 'run.js']) assert.equal(check({ 'pasted.js': read(name) }).status, 1, name);
  });
});
