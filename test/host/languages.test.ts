import assert from 'node:assert/strict';
import path from 'node:path';
import * as vscode from 'vscode';
import { grammarOf } from '../../src/domains/code/languages/grammars';
import { detectLens } from '../../src/domains/registry';
import { globTest } from '../../src/workspace/glob';
import { knownLanguage } from '../../src/workspace/languages';
import { closeAll, openFile, run, withSetting, write } from './editor';

const BLOCK = 'for (row <- rows) {\n  if (row.price > limit(row)) total += row.price * row.count + tax(row, 2)\n}\n';
const folderOf = (uri) => vscode.Uri.joinPath(uri, '..');

describe('a file is read alike open and closed:', () => {
  beforeEach(closeAll);
  after(() => run('view.closeFiles'));

  for (const [what, first, second, head] of [
    ['one that no extension claims', 'A.scala', 'B.scala', ''],
    ['one known by its first line', 'first', 'second', '#!/bin/bash\n'],
    ['one known by a pattern of names', 'Jenkinsfile.one', 'Jenkinsfile.two', ''],
  ]) {
    it(what, async () => {
      const folder = folderOf(write(`alike/${first}/${second}`, head + BLOCK));
      write(`alike/${first}/${first}`, head + BLOCK);
      const closed = await run('findInWorkspace', folder);
      await openFile(`alike/${first}/${first}`, head + BLOCK);
      const open = await run('findInWorkspace', folder);
      assert.equal(closed.repeats.length, 1);
      assert.deepEqual(open.repeats, closed.repeats);
    });
  }

  it('a table, by its lines', async () => {
    await openFile('alike/a.tsv', 'red\tfox\thunts\tmice\nother\nred\tfox\thunts\tmice\n');
    assert.deepEqual(
      (await run('findRepeats')).map(({ length, count }) => [length, count]),
      [[1, 2]],
    );
  });

  it('one that files.associations names', () =>
    withSetting('files.associations', { 'v[!0-9].{data}': 'javascript' }, async () => {
      const [uri] = ['va.data', 'v1.data', 'c.js'].map((name) => write(`alike/associated/${name}`, BLOCK));
      const { uris, repeats } = await run('findInWorkspace', folderOf(uri));
      assert.deepEqual(
        repeats.map(({ spans }) => spans.map(({ document }) => path.posix.basename(uris[document].path))),
        [['c.js', 'va.data']],
      );
    }));
});

describe('without VS Code', () => {
  it("each file name of VS Code's own languages gets the lens and the grammar that it has in the editor", () => {
    const declared = vscode.extensions.all.flatMap(({ packageJSON }) => packageJSON.contributes?.languages ?? []);
    const reading = (id) => [detectLens(id, '').lens, grammarOf(id)];
    const differing = declared
      .filter(({ id }) => id !== 'git-rebase' && id !== 'search-result')
      .flatMap(({ id, extensions = [], filenames = [] }) =>
        [...extensions.map((ending) => `a${ending}`), ...filenames].filter((name) =>
          reading(id).some((part, i) => part !== reading(knownLanguage(`/${name}`, ''))[i]),
        ),
      );
    assert.ok(declared.length > 50);
    assert.deepEqual(differing, []);
  });

  it('a glob matches what it matches in VS Code', () => {
    const pieces = [
      'a',
      '*',
      '?',
      '**',
      '*.js',
      '*.{js}',
      '{a,b}*',
      'v[!0-9].js',
      'v[0-9].*',
      '(a)',
      '[]a]',
      '{a/b,a}',
      'a{,.js}',
      '!a',
      'a+',
      'a**',
    ];
    const names = ['a', 'b', 'a.js', 'v1.js', 'va.js', '(a)', ']', '!a', 'a+', '.js'];
    const joined = (list) => list.flatMap((first) => [first, ...list.map((second) => `${first}/${second}`)]);
    // VS Code matches nothing with two `**` at the end, which nobody can rely on.
    const differing = joined(pieces)
      .filter((glob) => glob !== '**/**')
      .flatMap((glob) => {
        const pattern = `/root/${glob}`;
        const matches = globTest([pattern]);
        return joined(names).flatMap((name) => {
          const uri = vscode.Uri.file(`/root/${name}`);
          const expected = vscode.languages.match({ pattern }, { uri, languageId: 'plaintext' }) > 0;
          return matches(uri.path) === expected ? [] : `${glob} on ${name}: ${expected}`;
        });
      });
    assert.deepEqual(differing.slice(0, 20), []);
  });
});
