import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import * as vscode from 'vscode';
import { eventually } from '../eventually';
import { EXTENSION_ID } from '../extension-id';
import { closeAll, open, openFile, run, statistics, takeMessages, write } from './editor';

async function openDiff(...contents) {
  const [left, right] = await Promise.all(contents.map((content) => vscode.workspace.openTextDocument({ content })));
  await vscode.commands.executeCommand('vscode.diff', left.uri, right.uri);
  await eventually(() => assert.equal(vscode.window.activeTextEditor?.document, right));
}

async function openCell(content) {
  const cell = new vscode.NotebookCellData(vscode.NotebookCellKind.Code, content, 'python');
  await vscode.window.showNotebookDocument(
    await vscode.workspace.openNotebookDocument('jupyter-notebook', new vscode.NotebookData([cell])),
  );
  await eventually(async () => {
    await vscode.commands.executeCommand('notebook.cell.edit');
    assert.equal(vscode.window.activeTextEditor?.document.uri.scheme, 'vscode-notebook-cell');
  });
}

describe('the commands work in', () => {
  beforeEach(closeAll);

  it('a diff editor', async () => {
    await openDiff('abc', 'banana');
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

  it('a peeked document, and not in the one behind it', async () => {
    const peeked = write('peeked.txt', 'banana');
    const { document } = await openFile('peeking.txt', 'abcdabcd');
    const start = new vscode.Position(0, 0);
    await vscode.commands.executeCommand(
      'editor.action.peekLocations',
      document.uri,
      start,
      [new vscode.Location(peeked, start)],
      'peek',
    );
    await eventually(() =>
      assert.ok(vscode.window.visibleTextEditors.some((it) => it.document.uri.path === peeked.path)),
    );
    await vscode.commands.executeCommand('togglePeekWidgetFocus');
    await eventually(() => assert.equal(vscode.window.activeTextEditor?.document.uri.path, peeked.path));
    assert.equal((await run('showLongestRepeat')).length, 3);
  });

  it('a notebook cell', async () => {
    await openCell('banana');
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

describe('a command that runs as soon as a tab', () => {
  const BEFORE = {
    nothing: () => {},
    'another document': () => open('abcdabcd'),
    'a diff': () => openDiff('abc', 'abcdabcd'),
    'a notebook': () => openCell('abcdabcd'),
  };

  /** Runs `work` at the first word that the active tab has this label, or with `undefined`, that there is none. */
  const onTab = (label, work) =>
    new Promise((resolve) => {
      const listener = vscode.window.tabGroups.onDidChangeTabs(() => {
        if (vscode.window.tabGroups.activeTabGroup.activeTab?.label !== label) return;
        listener.dispose();
        resolve(work());
      });
    });

  beforeEach(closeAll);

  for (const [name, openFirst] of Object.entries(BEFORE)) {
    it(`has opened over ${name} answers for the new document`, async () => {
      await openFirst();
      const answer = onTab('just-opened.txt', () => run('showLongestRepeat'));
      await openFile('just-opened.txt', 'banana');
      assert.equal((await answer)?.length, 3);
    });

    it(`has come back over ${name} answers for its document`, async () => {
      const { document } = await openFile('behind.txt', 'banana');
      await (name === 'nothing' ? closeAll() : openFirst());
      const answer = onTab('behind.txt', () => run('showLongestRepeat'));
      await vscode.window.showTextDocument(document);
      assert.equal((await answer)?.length, 3);
    });
  }

  it('has closed, and was the last, asks for a document', async () => {
    await openFile('closing.txt', 'banana');
    await takeMessages();
    const answer = onTab(undefined, () => run('showLongestRepeat'));
    await vscode.commands.executeCommand('workbench.action.closeActiveEditor');
    assert.equal(await answer, undefined);
    assert.match((await takeMessages()).at(-1).text, /Open a text document first/);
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
      const { extensionPath } = vscode.extensions.getExtension(EXTENSION_ID);
      const text = readFileSync(`${extensionPath}/media/samples/${sample}`, 'utf8').replaceAll('or', 'ôr');
      const clean = await repeatsIn(sample, text);
      assert.ok(clean.length > 0);
      for (const [way, save] of Object.entries(WAYS))
        assert.deepEqual(await repeatsIn(`${way} ${sample}`, save(text)), clean, way);
    });
  }
});
