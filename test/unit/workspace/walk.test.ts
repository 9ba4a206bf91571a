import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import path from 'node:path';
import fc from 'fast-check';
import { Disk } from '../../../src/cli/disk';
import { walk } from '../../../src/workspace/walk';
import { tree } from '../../command';
import { forAll, listOf } from '../property';

async function walked(folder, globs = {}) {
  const disk = new Disk(folder, { 'repeatLens.workspace.include': [], 'repeatLens.workspace.exclude': [] });
  disk.open(folder, true);
  const names = [];
  const files = async (found) => void names.push(...found.map((file) => disk.nameOf(file)));
  await walk(disk, folder, globs, { files, skip: assert.fail });
  return names.sort();
}

describe('a walk', () => {
  it('goes into a folder that an inner .gitignore brings back', async () => {
    const files = { '.gitignore': 'build/\n.*', 'build/a.js': '', 'pkg/.gitignore': '!build/', 'pkg/build/a.js': '' };
    assert.deepEqual(await walked(tree(files)), ['pkg/build/a.js']);
  });

  it('follows the rules of the repository above it, and none of those in a repository inside it', async () => {
    const root = tree({
      '.git/info/exclude': 'private.js',
      '.gitignore': '/p q/made.js\n*.log',
      ...Object.fromEntries(
        'made.js private.js own.js a.log in/.git/HEAD in/b.log'.split(' ').map((it) => [`p q/${it}`, '']),
      ),
    });
    assert.deepEqual(await walked(path.join(root, 'p q')), ['in/b.log', 'own.js']);
  });

  it("takes include and exclude as VS Code's globs", async () => {
    const root = tree({ 'v1.js': '', 'va.js': '', 'src/(legacy)/a.ts': '', 'src/legacy/a.ts': '' });
    assert.deepEqual(await walked(root, { include: ['v[!0-9].js', 'src/(legacy)/**'] }), [
      'src/(legacy)/a.ts',
      'va.js',
    ]);
    assert.deepEqual(await walked(root, { exclude: ['*.{js}', './src/legacy/'] }), ['src/(legacy)/a.ts']);
  });

  it('shows what git shows, on random trees', function () {
    if (spawnSync('git', ['--version']).error) this.skip();
    const folder = listOf(fc.constantFrom('a', 'build', '[x]', '#c', 'é f'), 3);
    const file = fc.tuple(folder, fc.constantFrom('a.js', 'b.log', 'B.js', '!d', 'e '));
    const piece = fc.constantFrom(
      ...'a|build|*|**|*.js|?.log|[!a].js|[a-b]*|\\[x]|\\#c|#c|é f|\\!d|e\\ |b.js|b*'.split('|'),
    );
    const line = fc
      .tuple(
        fc.constantFrom('', '', '!', '!', '/', '!/'),
        listOf(piece, 2, 1),
        fc.constantFrom('', '', '/', ' ', '/ ', '\r'),
      )
      .map(([start, pieces, end]) => start + pieces.join('/') + end);
    const rules = fc.tuple(listOf(fc.constantFrom('a', 'build', '[x]', '#c'), 2), listOf(line, 5));
    const law = async (files, ignoreFiles) => {
      const root = tree({
        ...Object.fromEntries(files.map(([folders, name]) => [path.join(...folders, name), ''])),
        ...Object.fromEntries(
          ignoreFiles.map(([folders, lines]) => [path.join(...folders, '.gitignore'), `${lines.join('\n')}\n`]),
        ),
      });
      const options = ['-c', 'core.excludesFile=', '-c', 'core.ignoreCase=false'];
      const git = (...args) => execFileSync('git', [...options, ...args], { cwd: root, encoding: 'utf8' });
      git('init', '--quiet', '--template=');
      const shown = git('ls-files', '-z', '--others', '--exclude-standard').split('\0').filter(Boolean);
      assert.deepEqual(await walked(root), shown.sort());
    };
    return forAll([listOf(file, 30, 15), listOf(rules, 6, 2)], law, 150);
  });
});
