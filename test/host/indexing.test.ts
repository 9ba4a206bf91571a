import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { eventually } from '../eventually';
import { generatedText } from '../generated-text';
import {
  assertRefused,
  building,
  closeAll,
  open,
  releaseDocuments,
  replace,
  run,
  statistics,
  takeMessages,
  withSetting,
} from './editor';

/** Once a document that was opened later has its index, the active one has had its turn. */
async function assertNotIndexed() {
  const { document } = vscode.window.activeTextEditor;
  await open('later');
  await eventually(async () => assert.ok((await statistics()).indexBytes > 0));
  assert.equal((await statistics()).documents, 1);
  await vscode.window.showTextDocument(document);
}

describe('indexing', () => {
  beforeEach(async () => {
    await closeAll();
    await releaseDocuments();
  });

  it('starts when a document opens, and once more after a burst of edits', async () => {
    const { builds } = await statistics();
    const editor = await open(generatedText(20_000));
    await eventually(async () => assert.equal((await statistics()).builds, builds + 1));
    for (let i = 0; i < 5; i++) await replace(editor, 0, 0, 'x');
    await eventually(async () => assert.ok((await statistics()).builds > builds + 1));
    assert.ok((await statistics()).builds < builds + 6);
  });

  it('keeps the index of a document that is not in front, and frees it on closing', async () => {
    const { document } = await open('one one');
    await run('showLongestRepeat');
    await open('two two');
    await run('showLongestRepeat');
    const { builds } = await statistics();
    await vscode.window.showTextDocument(document);
    assert.equal((await run('showLongestRepeat')).length, 3);
    assert.equal((await statistics()).builds, builds);
    await closeAll();
    await eventually(async () =>
      assert.deepEqual(await statistics(), { builds, documents: 0, indexBytes: 0, building: 0 }),
    );
  });

  it('waits for a command above the size setting', () =>
    withSetting('repeatLens.index.autoIndexLimitMB', 0.001, async () => {
      await open(generatedText(100));
      await assertRefused(/Nothing is highlighted/, 'nextOccurrence');
      await assertRefused(/Nothing is highlighted/, 'selectAllOccurrences');
      await assertNotIndexed();
      assert.equal((await run('showLongestRepeat')).count, 2);
    }));

  it('leaves a document that is not the user’s alone until asked', async () => {
    const provider = vscode.workspace.registerTextDocumentContentProvider('generated', {
      provideTextDocumentContent: () => 'abab',
    });
    try {
      await vscode.window.showTextDocument(vscode.Uri.parse('generated:report'));
      await assertNotIndexed();
      assert.equal((await run('showLongestRepeat')).length, 2);
    } finally {
      provider.dispose();
    }
  });

  it('can be cancelled, and starts again at the next command', async () => {
    await open(generatedText(150_000));
    await takeMessages();
    const answer = run('showLongestRepeat');
    await building();
    await run('cancelIndexing');
    assert.equal(await answer, undefined);
    assert.deepEqual(await takeMessages(), []);
    assert.ok((await run('showLongestRepeat')).length > 10);
  });
});
