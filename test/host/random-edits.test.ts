import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { createIndex } from '../../src/library';
import { seeded } from '../generated-text';
import { closeAll, open, replace, run } from './editor';

const PIECES = ['ab', 'ab ', 'a', 'B', ' ', '\n', '\n', 'ab\nab', 'é', '/*', '*/', '"'];

describe('after random edits in the real editor', () => {
  beforeEach(closeAll);

  for (const lens of ['exact', 'words', 'code']) {
    it(`every answer under ${lens} is that of a fresh index`, async () => {
      const next = seeded(Number(process.env.SEED ?? 1));
      const pieces = (count) => Array.from({ length: count }, () => PIECES[next(PIECES.length)]).join('');
      const editor = await open(pieces(120));
      const { document } = editor;
      const anywhere = () => next(document.getText().length + 1);
      const edits = [
        () =>
          editor.edit((edit) =>
            [anywhere(), anywhere(), anywhere()].forEach((at) => edit.insert(document.positionAt(at), pieces(1))),
          ),
        (at = anywhere()) => replace(editor, at, at + next(6), ''),
        (from = anywhere(), at = anywhere()) => replace(editor, at, at, document.getText().slice(from, from + 30)),
        () => editor.edit((edit) => edit.setEndOfLine(3 - document.eol)),
        () => vscode.commands.executeCommand('undo'),
      ];

      for (let step = 0; step < 30; step++) {
        await edits[next(edits.length)]();
        const fresh = await createIndex(document.getText(), { lens, languageId: 'plaintext' });
        const pattern = ['ab', 'ab\nab'][step % 2];
        assert.deepEqual((await run('highlightOccurrences', { lens, pattern })).spans, fresh.find(pattern));
        if (step % 5 !== 0) continue;
        assert.deepEqual(await run('showLongestRepeat', { lens }), fresh.longestRepeat());
        assert.deepEqual(await run('findRepeats', { lens, minLength: 3 }), fresh.repeats({ minLength: 3 }));
      }
    });
  }
});
