import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import { PASSAGE, SAVED_FILES } from '../saved-files';
import { assertRefused, closeAll, open, openFile, replace, run, withSetting, write } from './editor';

const nameOf = (uri) => path.posix.basename(uri.path);
const reasons = ({ skipped }) => Object.fromEntries(skipped.map(({ uri, reason }) => [nameOf(uri), reason]));

function writeAll(folder, files) {
  for (const [name, content] of Object.entries(files)) write(`${folder}/${name}`, content);
  return vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, folder);
}

async function textsOf({ uris }, { spans }) {
  const documents = await Promise.all(spans.map(({ document }) => vscode.workspace.openTextDocument(uris[document])));
  return spans.map(({ start, end }, i) => documents[i].getText().slice(start, end).replaceAll('\r\n', '\n'));
}

describe('a comparison', () => {
  beforeEach(closeAll);

  it('finds passages that moved, and none that lies in only one document', async () => {
    const uri = write('compare/b.txt', 'cold rain fell softly. Meanwhile, red foxes hunt mice nightly');
    await openFile(
      'compare/a.txt',
      'red foxes hunt mice nightly; own words twice, x own words twice: cold rain fell softly',
    );
    const { longest, repeats } = await run('compareWith', { uri, minLength: 3 });
    assert.deepEqual(longest.spans, [
      { start: 0, end: 27, document: 0 },
      { start: 34, end: 61, document: 1 },
    ]);
    assert.deepEqual(
      repeats.map(({ length }) => length),
      [5, 4],
    );
    const shown = vscode.window.visibleTextEditors.map(({ document, selection }) => document.getText(selection));
    assert.deepEqual(shown, ['red foxes hunt mice nightly', 'red foxes hunt mice nightly']);
  });

  it('takes two files from the Explorer', async () => {
    const uris = [write('compare/c.txt', 'one shared thing'), write('compare/d.txt', 'a shared thing')];
    assert.equal((await run('compareWith', uris[0], uris)).longest.length, 2);
  });

  it('gives nothing for a missing or a binary file', async () => {
    await open('text');
    await assertRefused(/missing\.txt: there is no such file/, 'compareWith', { uri: 'compare/missing.txt' });
    await assertRefused(/zeros\.dat: it is not text/, 'compareWith', {
      uri: write('compare/zeros.dat', Buffer.alloc(99)),
    });
  });
});

describe('a workspace search', () => {
  beforeEach(closeAll);

  it('finds a passage in five encodings and line endings as one group, without ignored or binary files', async () => {
    writeAll('saved', {
      ...SAVED_FILES,
      '.gitignore': 'ignored.txt',
      'ignored.txt': PASSAGE,
      'data.raw': `\0\0\0\0${PASSAGE}`,
    });
    for (const lens of ['auto', 'exact']) {
      const result = await run('findInWorkspace', { include: 'saved/**', lens });
      assert.equal(result.repeats[0].count, 5);
      assert.deepEqual(await textsOf(result, result.repeats[0]), Array(5).fill(PASSAGE));
      assert.deepEqual(reasons(result), { 'data.raw': 'binary' });
    }
  });

  it('decodes by files.encoding', () =>
    withSetting('files.encoding', 'windows1252', async () => {
      const folder = writeAll('legacy', { 'old.txt': Buffer.from(PASSAGE, 'latin1'), 'new.txt': `\ufeff${PASSAGE}` });
      assert.equal((await run('findInWorkspace', folder)).repeats[0].length, 13);
    }));

  it('honours nested .gitignore files, and the exclude settings and arguments', () =>
    withSetting('search.exclude', { '**/searchless': true, '**/*.js': { when: '$(basename).ts' } }, async () => {
      const names =
        'a.log sub/keep.log sub/b.log sub/c.txt searchless/d.txt e.ts e.js f.js g.md package-lock.json h.min.js';
      writeAll('rules', {
        ...Object.fromEntries(names.split(' ').map((name) => [name, 'x'])),
        '.gitignore': '*.log',
        'sub/.gitignore': '!keep.log\n/c.txt',
      });
      const { uris } = await run('findInWorkspace', { include: ['rules'], exclude: ['*.md', '.gitignore'] });
      assert.deepEqual(uris.map(nameOf), ['e.ts', 'f.js', 'keep.log']);
    }));

  it('compares code with code, each file in its own language, and uses unsaved text', async () => {
    const block =
      'for (const row of rows) {\n  if (row.price > limit(row)) total += row.price * row.count + tax(row);\n}\n';
    const folder = writeAll('kinds', { 'a.js': `// one\n${block}`, 'b.ts': '', 'c.txt': block });
    await replace(await openFile('kinds/b.ts', ''), 0, 0, `/* two */ ${block}`);
    const { uris, repeats } = await run('findInWorkspace', folder);
    assert.deepEqual(
      repeats.map(({ spans }) => spans.map(({ document }) => nameOf(uris[document]))),
      [['a.js', 'b.ts']],
    );
  });

  it('says why it skips a file, and ends a loop of links', () =>
    withSetting('repeatLens.workspace.maxFileSizeMB', 0.01, async () => {
      const files = {
        'big.txt': 'x\n'.repeat(9000),
        'made.go': '// Code generated by a tool. DO NOT EDIT.',
        'packed.js': 'a=1;'.repeat(999),
        'logo.png': '',
      };
      const folder = writeAll('skips', files);
      symlinkSync(folder.fsPath, path.join(folder.fsPath, 'loop'), 'junction');
      assert.deepEqual(reasons(await run('findInWorkspace', folder)), {
        'big.txt': 'too large: over 0.01 MB',
        'made.go': 'generated',
        'packed.js': 'minified',
        'logo.png': 'binary',
        loop: 'symbolic link',
      });
    }));

  it('refuses past the total size', () =>
    withSetting('repeatLens.workspace.maxTotalSizeMB', 0.001, async () => {
      await assertRefused(
        /more than 0.001 MB of text/,
        'findInWorkspace',
        writeAll('total', { 'a.txt': 'x\n'.repeat(900) }),
      );
    }));

  it('reads a virtual file system, where files vanish and deny access', async () => {
    const { FileSystemError, FileType } = vscode;
    const provider = vscode.workspace.registerFileSystemProvider('memory', {
      onDidChangeFile: new vscode.EventEmitter().event,
      watch: () => new vscode.Disposable(() => {}),
      ...Object.fromEntries(['createDirectory', 'writeFile', 'delete', 'rename'].map((name) => [name, assert.fail])),
      stat: (uri) => ({ type: uri.path === '/' ? FileType.Directory : FileType.File, ctime: 0, mtime: 0, size: 99 }),
      readDirectory: () => ['a.txt', 'b.txt', 'gone.txt', 'locked.txt'].map((name) => [name, FileType.File]),
      readFile(uri) {
        if (uri.path === '/gone.txt') throw FileSystemError.FileNotFound(uri);
        if (uri.path === '/locked.txt') throw FileSystemError.NoPermissions(uri);
        return Buffer.from(PASSAGE);
      },
    });
    try {
      const result = await run('findInWorkspace', vscode.Uri.parse('memory:/'));
      assert.equal(result.repeats[0].count, 2);
      assert.deepEqual(reasons(result), { 'gone.txt': 'vanished', 'locked.txt': 'unreadable: no permission' });
    } finally {
      provider.dispose();
    }
  });

  it('reads only the files that have changed when it is run again, though no watcher says which', async () => {
    const { FileType } = vscode;
    const files = { '/a.txt': { mtime: 1, text: PASSAGE }, '/b.txt': { mtime: 1, text: 'Nothing alike.' } };
    let read = [];
    const provider = vscode.workspace.registerFileSystemProvider('stamped', {
      onDidChangeFile: new vscode.EventEmitter().event,
      watch: () => new vscode.Disposable(() => {}),
      ...Object.fromEntries(['createDirectory', 'writeFile', 'delete', 'rename'].map((name) => [name, assert.fail])),
      stat: ({ path }) => ({
        type: files[path] ? FileType.File : FileType.Directory,
        ctime: 0,
        mtime: files[path]?.mtime ?? 0,
        size: 99,
      }),
      readDirectory: () => Object.keys(files).map((path) => [path.slice(1), FileType.File]),
      readFile: ({ path }) => (read.push(path), Buffer.from(files[path].text)),
    });
    try {
      const root = vscode.Uri.parse('stamped:/');
      assert.equal(await run('searchWorkspace', root), undefined);
      assert.deepEqual(read.sort(), ['/a.txt', '/b.txt']);
      [files['/b.txt'], read] = [{ mtime: 2, text: PASSAGE }, []];
      assert.equal((await run('findInWorkspace', root)).repeats[0].count, 2);
      assert.deepEqual(read, ['/b.txt']);
    } finally {
      provider.dispose();
    }
  });

  after(() => run('view.closeFiles'));
});
