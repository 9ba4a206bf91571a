import assert from 'node:assert/strict';
import { generatedText } from '../../generated-text';
import { expectBoxes, expectStatus, expectText, insert, run, selections, start } from '../drawn';
import { contextMenu, emptyView, expectHeadline, expectLabels, pick, press, row, sideBar } from '../view';
import { eventually, workbench } from '../workbench';

const TEXT = `grey owls sleep late always
red foxes hunt one
red foxes hunt two
red foxes hunt three three
Grey owls sleep late always
`;
const ROWS = ['Tandem repeats', 'red foxes hunt', 'grey owls sleep late always'];

let files = 0;
async function list(text = TEXT, extension = 'txt', args = { lens: 'words' }) {
  await workbench.open(`view-${++files}.${extension}`, text);
  await run('findRepeats', args);
}

describe('the Repeats view', () => {
  beforeEach(emptyView);

  it('lists groups, tandem repeats and the share that is repeated, and follows edits', async () => {
    await list();
    await expectLabels(ROWS);
    await expectHeadline(/^82% of view-\d+\.txt is repeated: 2 repeats of at least 3 words\.$/);
    await expectText(row('red foxes'), /3 words/);
    await insert(TEXT.length, 'and red foxes hunt');
    await expectText(row('red foxes'), /^4× red foxes[^]*3 words/);
    await row('Tandem repeats').click();
    await expectText(row('three three'), /2 words · period 1 · Line 4/);
  });

  it('highlights a group, and goes to a copy', async () => {
    await list();
    await row('red foxes').click();
    await expectLabels([
      ...ROWS.slice(0, 2),
      'red foxes hunt one',
      'red foxes hunt two',
      'red foxes hunt three three',
      ROWS[2],
    ]);
    await expectBoxes('repeat', [2]);
    await expectBoxes('alternateRepeat', [1]);
    await row('Line 3').click();
    await eventually(async () => assert.deepEqual(await selections(), [[47, 61]]));
    await expectStatus(/copy 2 of 3/);
  });

  it('peeks, selects and diffs copies', async () => {
    const { page } = workbench;
    await list();
    await press('Peek All Copies', 'red foxes');
    await expectText(page.locator('.peekview-title'), /\(3\)/);
    await workbench.command('closeReferenceSearch');
    await contextMenu('red foxes', 'Select All Copies');
    await eventually(async () => assert.equal((await selections()).length, 3));
    await press('Diff Two Copies', 'grey owls');
    await expectText(page.locator('.monaco-diff-editor .editor.modified .view-lines').last(), /Grey\sowls/);
    await expectText(page.locator('.tab.active'), /line 1.*line 5/);
  });

  it('ignores a repeat in every document, across a reload, until it is restored', async () => {
    await list();
    await press('Ignore This Repeat', 'red foxes');
    await expectLabels([ROWS[0], ROWS[2]]);
    await workbench.reload();
    await list();
    await expectHeadline(/1 repeat ignored/);
    await start('restoreIgnored');
    await pick('red foxes');
    await workbench.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
    await expectLabels(ROWS);
  });

  it('takes the order, the minimum length and the lens from its title bar', async () => {
    await list();
    await press('Sort Repeats By');
    await pick('length');
    await expectLabels([ROWS[0], ROWS[2], ROWS[1]]);
    await press('Sort Repeats By');
    await pick('saving');
    await press('Set Minimum Length');
    await workbench.page.locator('.quick-input-box input').fill('9');
    await workbench.page.keyboard.press('Enter');
    await expectHeadline(/no repeats of at least 9 words\. Try a lower minimum length/);
    await press('Choose Lens');
    await pick('Ignores case and line wraps');
    await expectHeadline(/at least 20 characters/);
    await expectStatus(/text$/);
  });

  it('opens Choose Lens from the status bar', async () => {
    await list(TEXT, 'txt', {});
    await expectStatus(/Auto \(prose\)/);
    await workbench.page.locator('.statusbar-item[id*="repeat-lens"]').click();
    await pick('lines, masked');
    await expectStatus(/lines, masked/);
  });

  it('names the lens of a highlighted group with its flags', async () => {
    await list('retry 1\nup\nretry 2\n', 'txt', { lens: 'lines', mask: true });
    await row('retry 1').click();
    await expectStatus(/2 copies · lines, masked$/);
  });

  it('goes to a copy inside a diff editor, and opens no other tab', async () => {
    const sides = [await workbench.open('left.txt', 'other'), await workbench.open('right.txt', TEXT)];
    await workbench.closeAll();
    await workbench.evaluate(
      (vscode, sides) => vscode.commands.executeCommand('vscode.diff', ...sides.map(vscode.Uri.file)),
      sides,
    );
    await run('findRepeats', { lens: 'words' });
    await row('red foxes').click();
    await row('Line 3').click();
    await eventually(async () => assert.deepEqual(await selections(), [[47, 61]]));
    assert.deepEqual(await workbench.page.locator('.tab .label-name').allTextContents(), ['left.txt ↔ right.txt']);
  });

  it('keeps a highlight when the language changes', async () => {
    await list(TEXT, 'txt', {});
    await run('highlightOccurrences', { pattern: 'foxes' });
    await workbench.evaluate(
      async (vscode) =>
        void (await vscode.languages.setTextDocumentLanguage(vscode.window.activeTextEditor.document, 'log')),
    );
    await expectHeadline(/messages in 5 records/);
    await insert(0, 'foxes ');
    await expectStatus(/4 occurrences/);
  });

  it('loads a long list in pages', async () => {
    const lines = generatedText(130).split('\n');
    await list(lines.map((line, i) => `${line}\na${i}\n${line}\nb${i}`).join('\n'), 'txt', { lens: 'lines' });
    await expectHeadline(/130 repeats/);
    await row(/2× .*1 line/).waitFor();
    const end = async () => {
      await sideBar().locator('.monaco-list').press('End');
      return sideBar().locator('.monaco-list-row.focused').innerText({ timeout: 1000 });
    };
    await eventually(async () => assert.match(await end(), /^Show more/));
    await sideBar().locator('.monaco-list').press('Enter');
    await eventually(async () => assert.ok((await end()).includes(lines[129].slice(0, 30))));
  });

  it('places a copy of DNA by record, bases and strand', async () => {
    await list('>one first\nCCGATTACAGG\nTTGCA\n>gi|123|ref|NC_000001.1|\nTTTGCAACCTGTAATCAA\n', 'fa', {
      minLength: 10,
      bothStrands: true,
    });
    await row('14 bp').click();
    await expectLabels(['14 bp, inverted', 'one:3–16 (+)', '3–16 (-)']);
    await expectText(row('3–16 (-)'), /NC_000001/);
  });
});
