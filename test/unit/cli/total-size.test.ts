import assert from 'node:assert/strict';
import { jsonOf, repeatLens, tree } from '../../command';

const SETTINGS = { '.vscode/settings.json': '{"repeatLens.workspace.maxTotalSizeMB": 0.1}' };
const source = (size) => 'call(a);\n'.padEnd(size, '\n');

describe('the total size of a search', () => {
  it('leaves out binary files, whatever their names', () => {
    const models = Object.fromEntries([1, 2, 3, 4, 5].map((n) => [`models/${n}.weights`, Buffer.alloc(90_000)]));
    const { documents } = jsonOf(tree({ ...SETTINGS, ...models, 'a.js': source(100), 'b.js': source(100) }));
    assert.deepEqual(
      documents.map(({ name }) => name).filter((name) => !name.startsWith('.')),
      ['a.js', 'b.js'],
    );
  });

  it('is refused past its limit, with the largest folders and what to do', () => {
    const folder = tree({
      ...SETTINGS,
      'app/a.js': source(21_000),
      'bulk/b.js': source(52_000),
      'bulk/c/d.txt': source(52_000),
    });
    const { status, stderr } = repeatLens(folder);
    assert.equal(status, 2);
    assert.match(stderr, /more than 0\.1 MB of text to search\. The largest folders are bulk \(0\.\d+ MB\), app \(/);
    assert.match(stderr, /--exclude.*repeatLens\.workspace\.maxTotalSizeMB/);
    assert.equal(repeatLens(folder, ['--exclude', 'bulk']).status, 0);
  });
});
