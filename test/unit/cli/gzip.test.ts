import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { jsonOf, repeatLens, tree } from '../../command';

const sample = (name) => readFileSync(`media/samples/${name}`);

describe('a gzip file', () => {
  for (const name of ['server.log', 'plasmid.fa', 'orders.ts']) {
    it(`gives the list of what it holds, in one member or in several: ${name}`, () => {
      const bytes = sample(name);
      const members = Buffer.concat([gzipSync(bytes.subarray(0, 999)), gzipSync(bytes.subarray(999))]);
      const folder = tree({ [name]: bytes, [`${name}.gz`]: gzipSync(bytes), [`b.${name}.gz`]: members });
      const { repeats } = jsonOf(folder, name);
      assert.ok(repeats.length > 0);
      assert.deepEqual(jsonOf(folder, `${name}.gz`).repeats, repeats);
      assert.deepEqual(jsonOf(folder, `b.${name}.gz`).repeats, repeats);
    });
  }

  it('is read from standard input', () => {
    assert.equal(jsonOf(tree({}), 'find ana -', { input: gzipSync('banana') }).count, 2);
  });

  const whole = gzipSync(sample('server.log'));
  const megabyte = gzipSync(Buffer.alloc(2 ** 20, 'a'));
  for (const [reason, bytes] of [
    ['its gzip data is cut short', whole.subarray(0, -20)],
    ['its gzip data is damaged (incorrect data check)', Buffer.from(whole).fill(0, whole.length - 8, whole.length - 4)],
    [
      'it decompresses to over 200 times its size. Decompress it yourself, if you trust it',
      Buffer.concat(Array(2000).fill(megabyte)),
    ],
  ]) {
    it(`is refused if ${reason}`, () => {
      const { status, stderr } = repeatLens(tree({ 'a.gz': bytes }), 'a.gz');
      assert.deepEqual([status, stderr], [2, `repeat-lens: Cannot read a.gz: ${reason}.\n`]);
    });
  }
});
