import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import * as vscode from 'vscode';
import { eventually } from '../eventually';
import { closeAll, openFile, run, statistics, write } from './editor';

describe('the commands work in', () => {
  beforeEach(closeAll);

  it('a diff editor', async () => {
    const [left, right] = await Promise.all(
      ['abc', 'banana'].map((content) => vscode.workspace.openTextDocument({ content })),
    );
    await vscode.commands.executeCommand('vscode.diff', left.uri, right.uri);
    await eventually(() => assert.equal(vscode.window.activeTextEditor?.document, right));
    assert.equal((await run('showLongestRepeat')).length, 3);
  });

  it('a read-only document of a virtual file system, which is indexed unasked', async () => {
    const files = {
      onDidChangeFile: new vscode.EventEmitter().event,
      watch: () => new vscode.Disposable(() => {}),
      ...Object.fromEntries(
        ['readDirectory', 'createDirectory', 'writeFile', 'delete', 'rename'].map((name) => [name, assert.fail]),
      ),
      stat: () => ({ type: vscode.FileType.File, ctime: 0, mtime: 0, size: 6 }),
      readFile: () => Buffer.from('banana'),
    };
    const provider = vscode.workspace.registerFileSystemProvider('archive', files, { isReadonly: true });
    try {
      const { builds } = await statistics();
      await vscode.window.showTextDocument(vscode.Uri.parse('archive:/fruit.txt'));
      await eventually(async () => assert.ok((await statistics()).builds > builds));
      assert.equal((await run('showLongestRepeat')).length, 3);
      await closeAll();
    } finally {
      provider.dispose();
    }
  });

  it('a document whose tab has only just opened', async () => {
    const answer = new Promise((resolve) => {
      const listener = vscode.window.tabGroups.onDidChangeTabs(() => {
        if (vscode.window.tabGroups.activeTabGroup.activeTab?.label !== 'just-opened.txt') return;
        listener.dispose();
        resolve(run('showLongestRepeat'));
      });
    });
    await openFile('just-opened.txt', 'banana');
    assert.equal((await answer).length, 3);
  });

  it('a notebook cell', async () => {
    const cell = new vscode.NotebookCellData(vscode.NotebookCellKind.Code, 'banana', 'python');
    await vscode.window.showNotebookDocument(
      await vscode.workspace.openNotebookDocument('jupyter-notebook', new vscode.NotebookData([cell])),
    );
    await eventually(async () => {
      await vscode.commands.executeCommand('notebook.cell.edit');
      assert.equal(vscode.window.activeTextEditor?.document.uri.scheme, 'vscode-notebook-cell');
    });
    assert.equal((await run('showLongestRepeat')).length, 3);
  });

  it('a notebook, whose code cells are searched together, open or closed', async () => {
    const source = 'rows = [parse(row) for row in open(path) if row.strip()]\nrows.sort(key=weight, reverse=True)\n';
    const cells = ['code', 'markdown', 'code'].map((type) => ({ cell_type: type, metadata: {}, outputs: [], source }));
    const uri = write('cells/a.ipynb', JSON.stringify({ cells, metadata: {}, nbformat: 4 }, undefined, 1));
    const search = () => run('findInWorkspace', { include: 'cells', minLength: 20, similarity: 1 });
    const closed = await search();
    await vscode.workspace.openNotebookDocument(uri);
    const open = await search();
    await run('view.closeFiles');
    assert.deepEqual(
      [closed, open].map(({ uris, repeats }) => [uris.length, repeats.map(({ count }) => count)]),
      [
        [1, [2]],
        [2, [2]],
      ],
    );
  });
});

describe('however it was saved, the same repeats are found in', () => {
  const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
  const WAYS = {
    'byte-order mark': (text) => `\ufeff${text}`,
    'UTF-16 LE with CRLF': (text) => utf16(text.replaceAll('\n', '\r\n')),
    'UTF-16 BE': (text) => utf16(text).swap16(),
    CR: (text) => text.replaceAll('\n', '\r'),
    'decomposed accents': (text) => text.normalize('NFD'),
    'trailing blanks': (text) => `${text.replaceAll('\n', ' \t\n')}\n\n`,
  };

  async function repeatsIn(name, content) {
    const { document } = await openFile(`ways/${name}`, content);
    return (await run('findRepeats')).map(({ length, spans }) => [
      length,
      ...spans.map(({ start }) => document.positionAt(start).line),
    ]);
  }

  beforeEach(closeAll);

  for (const sample of ['orders.ts', 'prose.txt', 'server.log', 'plasmid.fa']) {
    it(sample, async () => {
      const { extensionPath } = vscode.extensions.getExtension('repeat-lens.repeat-lens');
      const text = readFileSync(`${extensionPath}/media/samples/${sample}`, 'utf8').replaceAll('or', 'ôr');
      const clean = await repeatsIn(sample, text);
      assert.ok(clean.length > 0);
      for (const [way, save] of Object.entries(WAYS))
        assert.deepEqual(await repeatsIn(`${way} ${sample}`, save(text)), clean, way);
    });
  }
});
