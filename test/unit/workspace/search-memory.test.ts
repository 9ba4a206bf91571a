import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import path from 'node:path';
import manifest from '../../../package.json';
import { Disk } from '../../../src/cli/disk';
import { FileGathering } from '../../../src/workspace/search';
import { SearchMemory } from '../../../src/workspace/search-memory';
import { tree } from '../../command';

const DEFAULTS = Object.fromEntries(
  Object.entries(manifest.contributes.configuration.properties).map(([key, setting]) => [key, setting.default]),
);

describe('a search from memory', () => {
  let folder, memory;
  const at = (name) => path.join(folder, name);

  /** The files that are found, with a star after those that were read. */
  async function gathered() {
    const gathering = new FileGathering(
      memory.workspace,
      () => ({ lens: { lens: 'exact' } }),
      () => {},
      memory.recall.bind(memory),
    );
    await gathering.addFolder(folder, { exclude: ['.gitignore'] });
    const names = [];
    for await (const files of gathering.read())
      names.push(...files.map(({ name, content }) => (content === undefined ? name : `${name}*`)));
    return names.join(' ');
  }

  beforeEach(async () => {
    folder = tree({ a: '1', 'sub/b': '2', '.gitignore': 'out', 'out/c': '3' });
    const disk = new Disk(folder, DEFAULTS);
    disk.open(folder, true);
    const bound = Object.getOwnPropertyNames(Disk.prototype).map((name) => [name, disk[name].bind(disk)]);
    memory = new SearchMemory(Object.fromEntries(bound));
    assert.equal(await gathered(), 'a* sub/b*');
  });

  it('reads only the file that changed', async () => {
    assert.equal(memory.changed(at('sub/b')), true);
    assert.equal(await gathered(), 'a sub/b*');
  });

  it('finds a file in a new folder, and loses those of a deleted one', async () => {
    tree({ 'new/deep/d': '4' }, folder);
    rmSync(at('sub'), { recursive: true });
    assert.deepEqual([memory.cameOrWent(at('new/deep/d')), memory.cameOrWent(at('sub'))], [true, true]);
    assert.equal(await gathered(), 'a new/deep/d*');
  });

  it('reads a file afresh that comes back after it was hidden', async () => {
    for (const [rules, expected] of [
      ['sub', 'a out/c*'],
      ['', 'a out/c sub/b*'],
    ]) {
      tree({ '.gitignore': rules }, folder);
      assert.equal(memory.changed(at('.gitignore')), true);
      assert.equal(await gathered(), expected);
      memory.keepOnly(expected.replaceAll('*', '').split(' ').map(at));
    }
  });

  it('takes no notice of what happens in an ignored folder', () => {
    assert.deepEqual([memory.changed(at('out/c')), memory.cameOrWent(at('out/e'))], [false, false]);
  });
});
