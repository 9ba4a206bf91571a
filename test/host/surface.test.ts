// What programs and key bindings rely on. Add to this freely, but take nothing out of it.

import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { closeAll, openFile, run, select, write } from './editor';

const TEXT = 'Red foxes hunt; red foxes hunt';
const LENS = { lens: 'words', renamed: false, mask: false, bothStrands: false };
const LIST = { ...LENS, minLength: 3, limit: 5 };
const [FIRST, SECOND] = [
  { start: 0, end: 14 },
  { start: 16, end: 30 },
];
const REPEAT = { length: 3, count: 2, spans: [FIRST, SECOND] };

describe('with every argument that it takes, the result is pinned for', () => {
  let editor;
  beforeEach(async () => {
    await closeAll();
    editor = await openFile('surface/a.txt', TEXT);
    await select(editor, 0, 0);
  });
  after(() => run('view.closeFiles'));

  for (const [name, args, result] of [
    ['highlightOccurrences', { pattern: 'RED FOXES HUNT', limit: 1, ...LENS }, { count: 2, spans: [FIRST] }],
    ['showLongestRepeat', { overlap: true, ...LENS }, REPEAT],
    ['showLongestRepeatWithoutOverlap', LENS, REPEAT],
    ['showRepeatAtCursor', LENS, REPEAT],
    ['findRepeats', LIST, [REPEAT]],
  ]) {
    it(name, async () => assert.deepEqual(await run(name, args), result));
  }

  it('compareWith, whose uri may be a Uri, a string or a path', async () => {
    const other = write('surface/b.md', 'red foxes hunt');
    const longest = {
      length: 3,
      count: 3,
      spans: [
        { ...FIRST, document: 0 },
        { ...SECOND, document: 0 },
        { ...FIRST, document: 1 },
      ],
    };
    for (const uri of [other, other.toString(), other.fsPath, 'surface/b.md']) {
      assert.deepEqual(await run('compareWith', { uri, ...LIST }), { longest, repeats: [longest] });
    }
  });

  it('findInWorkspace', async () => {
    const picture = write('surface/c.png', '');
    const { uris, repeats, skipped, ...rest } = await run('findInWorkspace', {
      include: 'surface',
      exclude: ['*.md', 'skips'],
      ...LIST,
    });
    assert.deepEqual(rest, {});
    assert.ok(uris[0] instanceof vscode.Uri && skipped[0].uri instanceof vscode.Uri);
    assert.deepEqual(uris.map(String), [String(editor.document.uri)]);
    assert.deepEqual(repeats, [{ ...REPEAT, spans: REPEAT.spans.map((span) => ({ ...span, document: 0 })) }]);
    assert.deepEqual(
      skipped.map(({ uri, reason }) => [String(uri), reason]),
      [[String(picture), 'binary']],
    );
  });
});
