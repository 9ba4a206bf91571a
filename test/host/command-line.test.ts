import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import * as vscode from 'vscode';
import { jsonOf } from '../command';
import { closeAll, run, write } from './editor';

describe("the command line's list is the editor's", () => {
  const names = readdirSync('media/samples').filter((name) => !name.startsWith('.'));
  const root = vscode.workspace.workspaceFolders[0].uri;

  async function assertSame(args) {
    const uri = write('same.json', '');
    await run('exportRepeats', { uri });
    const rows = ({ repeats, tandemRepeats }) => [repeats, tandemRepeats];
    const expected = JSON.parse(readFileSync(uri.fsPath, 'utf8'));
    assert.ok(expected.repeats.length > 0);
    assert.deepEqual(rows(jsonOf(root.fsPath, args)), rows(expected));
  }

  before(() => names.forEach((name) => write(`same/${name}`, readFileSync(`media/samples/${name}`))));
  beforeEach(closeAll);
  afterEach(() => run('view.closeFiles'));

  for (const name of names) {
    it(`for ${name}`, async () => {
      await vscode.window.showTextDocument(vscode.Uri.joinPath(root, 'same', name));
      await assertSame(`same/${name}`);
    });
  }

  it('for a folder', async () => {
    await run('findInWorkspace', vscode.Uri.joinPath(root, 'same'));
    await assertSame('same');
  });
});
