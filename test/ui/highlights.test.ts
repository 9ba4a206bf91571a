import assert from 'node:assert/strict';
import manifest from '../../package.json';
import { generatedText } from '../generated-text';
import {
  boxes,
  expectBoxes,
  expectNotification,
  expectStatus,
  expectText,
  insert,
  run,
  select,
  selections,
  start,
} from './drawn';
import { eventually, workbench } from './workbench';

describe('highlights', () => {
  beforeEach(async () => {
    await run('clearHighlights');
    await workbench.closeAll();
  });

  it('count and draw the selected text, unless that is switched off', async () => {
    await workbench.open('selection.txt', 'one two one two one');
    await select(8, 11);
    await expectStatus(/2 of 3/);
    await expectBoxes('selection', [3]);
    await workbench.setSetting('repeatLens.highlightSelection', false);
    await expectBoxes('selection', [0]);
    await workbench.setSetting('repeatLens.highlightSelection', undefined);
  });

  it('follow edits, and stay until cleared', async () => {
    await workbench.open('edits.txt', 'aaa b');
    await run('highlightOccurrences', { pattern: 'aa' });
    await expectBoxes('occurrence', [2]);
    await insert(5, ' aa');
    await expectBoxes('occurrence', [3]);
    await expectStatus(/3 occurrences/);
    await run('clearHighlights');
    await expectBoxes('occurrence', [0]);
  });

  it('follow scrolling, in each of two split editors', async () => {
    await workbench.open('long.txt', generatedText(30_000));
    await run('highlightOccurrences', { pattern: 'the' });
    await workbench.command('workbench.action.splitEditorRight');
    await workbench.command('revealLine', { lineNumber: 20_000, at: 'top' });
    await eventually(async () =>
      assert.deepEqual(
        (await boxes('occurrence')).map((count) => count > 30),
        [true, true],
      ),
    );
    await expectStatus(/30,000 occurrences/);
  });

  it('mark the far occurrences in the overview ruler', async () => {
    await workbench.open('ruler.txt', `${generatedText(1000)}needle\n${generatedText(1000, 2)}`);
    const middle = () =>
      workbench.page.locator('.editor-instance canvas.decorationsOverviewRuler').evaluate((canvas) => {
        return [...canvas.getContext('2d').getImageData(canvas.width >> 1, canvas.height / 2 - 15, 1, 20).data].join();
      });
    const before = await middle();
    await run('highlightOccurrences', { pattern: 'needle' });
    await eventually(async () => assert.notEqual(await middle(), before));
  });

  it('count as the user types in the input box, and answer to their keys', async () => {
    const { page } = workbench;
    await workbench.open('typed.txt', 'ab abc abc');
    await start('highlightOccurrences');
    await page.getByText('Every occurrence is counted').waitFor();
    await page.locator('.quick-input-box input').pressSequentially('ab');
    await expectText(page.locator('.quick-input-message'), /^3 occurrences/);
    await page.keyboard.type('c');
    await expectBoxes('occurrence', [2]);
    await page.keyboard.press('Enter');
    await page.locator('.editor-instance .monaco-editor.focused').waitFor();
    await page.keyboard.press('Alt+.');
    await eventually(async () => assert.deepEqual(await selections(), [[3, 6]]));
    await expectStatus(/1 of 2/);
  });

  it('tell overlapping copies of the longest repeat apart, and update it after a paste', async () => {
    await workbench.open('banana.txt', 'banana');
    await run('showLongestRepeat');
    await expectNotification(/3 characters long, and has 2 copies/);
    await expectBoxes('repeat', [1]);
    await expectBoxes('alternateRepeat', [1]);
    await insert(6, ' banana');
    await expectStatus(/Longest repeat: 6 characters, 2 copies(?! \(updating)/);
    await run('nextOccurrence');
    await expectStatus(/copy 1 of 2/);
  });

  it('take none of VS Code’s own key bindings', async () => {
    const text = await workbench.evaluate(async (vscode) =>
      (
        await vscode.workspace.openTextDocument(vscode.Uri.parse('vscode://defaultsettings/keybindings.json'))
      ).getText(),
    );
    const bindings = [...text.matchAll(/"key": "(.*?)",\s+"command": "(.*?)"/g)];
    const taken = bindings.filter(([, , command]) => !command.startsWith('repeatLens.')).map(([, key]) => key);
    assert.ok(taken.includes('ctrl+k ctrl+c'));
    // Escape gives way to VS Code's own uses, as pins.test.ts checks, and Delete is bound only in a view of ours.
    const gives = ({ key, when }) => key === 'escape' || when?.startsWith('focusedView == repeatLens.');
    assert.deepEqual(
      manifest.contributes.keybindings.filter((binding) => taken.includes(binding.key) && !gives(binding)),
      [],
    );
  });

  describe('explain', () => {
    const cases = [
      ['that no editor is open', undefined, 'showLongestRepeat', undefined, /Open a text document first/],
      ['an empty document', '', 'showLongestRepeat', undefined, /The document is empty/],
      ['that nothing repeats', 'abc', 'showLongestRepeat', undefined, /Nothing repeats/],
      ['that there is no match', 'abc', 'highlightOccurrences', { pattern: 'x' }, /does not occur/],
      ['that there is nothing to walk', 'abc', 'nextOccurrence', undefined, /Nothing is highlighted/],
      ['a binary file', Buffer.alloc(100), 'showLongestRepeat', undefined, /has not opened this file as text/],
      [
        'a document too large to be handed over',
        `${'x'.repeat(1023)}\n`.repeat(52_000),
        'showLongestRepeat',
        undefined,
        /too large/,
      ],
    ];
    cases.forEach(([title, content, name, args, message], i) =>
      it(title, async () => {
        if (content !== undefined) await workbench.open(`explain-${i}.txt`, content);
        await run(name, args);
        await expectNotification(message);
      }),
    );
  });
});
