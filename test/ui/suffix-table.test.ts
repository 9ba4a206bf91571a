import assert from 'node:assert/strict';
import { generatedText } from '../generated-text';
import { expectText, insert, run, select, selections } from './drawn';
import { eventually, workbench } from './workbench';

async function openTable(name, content) {
  await workbench.open(name, content);
  await run('openSuffixTable');
  return workbench.webview('[role=grid]');
}

const cells = (frame) =>
  frame
    .locator('.rows [role=row]')
    .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent)));

const activeRow = (frame) => frame.locator('.row.active');

describe('the suffix table', () => {
  beforeEach(() => workbench.closeAll());

  it('shows every column, in plain and in textbook form', async () => {
    const frame = await openTable('table.txt', 'banana');
    await eventually(async () =>
      assert.deepEqual(await cells(frame), [
        ['0', '5', '1:6', '0', 'n', 'a'],
        ['1', '3', '1:4', '1', 'n', 'ana'],
        ['2', '1', '1:2', '3', 'b', 'anana'],
        ['3', '0', '1:1', '0', '', 'banana'],
        ['4', '4', '1:5', '0', 'a', 'na'],
        ['5', '2', '1:3', '2', 'a', 'nana'],
      ]),
    );
    assert.deepEqual(await frame.locator('mark').allTextContents(), ['', 'a', 'ana', '', '', 'na']);
    assert.deepEqual((await frame.locator('dd').allTextContents()).slice(0, 4), ['6 characters', '3', '15', '3']);

    await frame.getByLabel('Textbook form').check();
    await eventually(async () => {
      const rows = await cells(frame);
      assert.equal(rows.map((row) => row[1]).join(' '), '7 6 4 2 1 5 3');
      assert.equal(rows.map((row) => row[4]).join(''), 'annb$aa');
    });
  });

  it('makes white space and controls visible, and keeps markup as text', async () => {
    const frame = await openTable('signs.txt', '<b>a\t \n\u0007\u202e');
    await expectText(frame.locator('.rows'), /<b>a→·↵␇‹202E›/);
  });

  it('reaches any row by keyboard, wheel and scroll bar', async () => {
    const text = generatedText(40_000);
    const frame = await openTable('many-rows.txt', text);
    const firstRow = async () => Number((await cells(frame))[0][0].replaceAll(',', ''));
    await frame.locator('[role=grid]').press('End');
    await expectText(activeRow(frame), new RegExp(`^${(text.length - 1).toLocaleString('en-US')}\\s`));
    await frame.locator('[role=grid]').press('Home');
    await frame.locator('.rows').hover();
    await workbench.page.mouse.wheel(0, 2200);
    await eventually(async () => assert.equal(await firstRow(), 100));
    await frame.locator('.scroll-bar').click();
    await eventually(async () => assert.ok(Math.abs((await firstRow()) / text.length - 0.5) < 0.01));
  });

  it('searches, finds the largest LCP, and copies rows', async () => {
    const frame = await openTable('search.txt', 'mississippi');
    await frame.getByPlaceholder('Rows that start with').fill('si');
    await expectText(frame.locator('.matches'), /^2 rows$/);
    await expectText(activeRow(frame), /sippi$/);
    await frame.getByRole('button', { name: 'Largest LCP' }).click();
    await expectText(activeRow(frame), /ississippi$/);
    await frame.locator('[role=grid]').press('Shift+ArrowDown');
    await frame.locator('[role=grid]').press('Control+c');
    await eventually(async () =>
      assert.equal(
        await workbench.evaluate((vscode) => vscode.env.clipboard.readText()),
        'Row\tPosition\tLine\tColumn\tLCP\tBefore\tSuffix\n3\t1\t1\t2\t4\tm\tississippi\n4\t0\t1\t1\t0\t\tmississippi',
      ),
    );
  });

  it('finds the row of the cursor, and reveals a row in the editor', async () => {
    const frame = await openTable('linked.txt', 'banana');
    await select(2, 2);
    await expectText(activeRow(frame), /\snana$/);
    await frame.locator('#row-2').click();
    await eventually(async () => assert.deepEqual(await selections(), [[1, 4]]));
  });

  it('stays on the rows of a search when the cursor moves, until the box is emptied', async () => {
    const frame = await openTable('stays.txt', 'mississippi');
    const box = frame.getByPlaceholder('Rows that start with');
    await box.fill('si');
    await expectText(activeRow(frame), /\ssippi$/);
    await workbench.open('stays.txt');
    await select(1, 1);
    // The table hears of this edit after it has heard of the cursor.
    await insert(11, 'z');
    await expectText(activeRow(frame), /z$/);
    assert.match(await activeRow(frame).innerText(), /\ssippiz$/);
    await box.fill('');
    await workbench.open('stays.txt');
    await select(0, 0);
    await expectText(activeRow(frame), /\smississippiz$/);
  });

  it('follows edits and the active document, and comes back after a reload', async () => {
    let frame = await openTable('first.txt', 'abc');
    await insert(3, 'abc');
    await expectText(frame.locator('dl'), /6 characters/);
    await workbench.command('workbench.action.files.saveAll');
    await workbench.open('second.txt', 'abcd');
    await expectText(frame.locator('header'), /second\.txt[^]*4 characters/);
    await frame.getByLabel('Textbook form').check();
    await workbench.reload();
    frame = await workbench.webview('[role=grid]');
    await expectText(frame.locator('header'), /second\.txt/);
    assert.ok(await frame.getByLabel('Textbook form').isChecked());
  });
});
