import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { eventually } from '../eventually';
import { generatedText } from '../generated-text';
import {
  building,
  closeAll,
  open,
  openFile,
  releaseDocuments,
  run,
  statistics,
  takeMessages,
  withSetting,
} from './editor';

async function assertWorks() {
  await open('banana');
  assert.equal((await run('showLongestRepeat')).length, 3);
}

describe('a request settles, and the next one works, when', function () {
  this.timeout(180_000);
  beforeEach(closeAll);

  it('its document is closed', async () => {
    await open(generatedText(100_000));
    const answers = Promise.allSettled([run('showLongestRepeat'), run('findRepeats')]);
    await building();
    await closeAll();
    assert.deepEqual(
      (await answers).map(({ status }) => status),
      ['fulfilled', 'fulfilled'],
    );
    await assertWorks();
  });

  it('its document is renamed and its panel closed', async () => {
    const { document } = await openFile('before.txt', generatedText(60_000));
    await Promise.all([run('openSuffixTable'), run('showRepeatMap')]);
    const answer = run('showLongestRepeat');
    const edit = new vscode.WorkspaceEdit();
    edit.renameFile(document.uri, vscode.Uri.joinPath(document.uri, '..', 'after.txt'));
    await vscode.workspace.applyEdit(edit);
    await closeAll();
    await answer;
    await assertWorks();
  });

  it('its document changes its language, as a new one does by itself', async () => {
    const { document } = await open(generatedText(60_000));
    const answer = run('showLongestRepeat');
    await building();
    await vscode.languages.setTextDocumentLanguage(document, 'markdown');
    assert.ok((await answer).length > 10);
  });

  it('another with other options is made at the same time', async () => {
    await open('red foxes hunt; red foxes hunt');
    const answers = await Promise.all(['words', 'exact'].map((lens) => run('findRepeats', { lens, minLength: 3 })));
    assert.deepEqual(
      answers.map(([{ length }]) => length),
      [3, 14],
    );
  });

  it('the worker dies', async () => {
    await open(generatedText(100_000));
    const answer = run('showLongestRepeat');
    await building();
    // The extension runs in this process. Its worker is the one that gets the next message.
    const { prototype } = (await import('node:worker_threads')).Worker;
    const { postMessage } = prototype;
    prototype.postMessage = function () {
      prototype.postMessage = postMessage;
      void this.terminate();
    };
    await assert.rejects(statistics());
    assert.equal(await answer, undefined);
    assert.match((await takeMessages()).find(({ level }) => level === 'error').text, /background worker stopped/);
    assert.ok((await run('showLongestRepeat')).length > 10);
  });

  it('the user switches fast among 50 documents, within the memory budget', () =>
    withSetting('repeatLens.index.memoryBudgetMB', 3, async () => {
      await releaseDocuments();
      for (let i = 0; i < 50; i++) await openFile(`many/${i}.txt`, generatedText(1200, i));
      assert.ok((await run('showLongestRepeat')).length > 5);
      await eventually(async () => assert.ok((await statistics()).indexBytes <= 3 * 2 ** 20));
    }));

  it('the settings are nonsense', async () => {
    const nonsense = {
      lens: 7,
      minLength: -2,
      'index.autoIndexLimitMB': 'big',
      'index.memoryBudgetMB': null,
      'workspace.exclude': 'x',
    };
    const update = (name, value) => vscode.workspace.getConfiguration('repeatLens').update(name, value, true);
    try {
      for (const [name, value] of Object.entries(nonsense)) await update(name, value);
      await assertWorks();
      await openFile('nonsense/a.txt', 'red foxes hunt; red foxes hunt');
      assert.equal((await run('findRepeats')).length, 1);
      assert.equal((await run('findInWorkspace', { include: 'nonsense' })).uris.length, 1);
    } finally {
      await run('view.closeFiles');
      for (const name of Object.keys(nonsense)) await update(name, undefined);
    }
  });
});
