import assert from 'node:assert/strict';
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { expectStatus, expectText, run, start } from '../drawn';
import { contextMenu, emptyView, expectLabels, pick, row } from '../view';
import { eventually, workbench } from '../workbench';

const line = (second, message) => `2031-04-05 10:00:${10 + second} ${message}\n`;
const LOG = [3, 5, 8].map((n) => line(n, `INFO served page ${n}`) + line(n, `WARN cache is ${n}% full`)).join('');
const ROWS = ['served page <*>', 'cache is <*> full'];

describe('a log', () => {
  beforeEach(emptyView);
  after(() => run('view.closeFiles'));

  it('highlights the message of a selected line', async () => {
    await workbench.open('selected.log', LOG);
    await workbench.command('expandLineSelection');
    await expectStatus(/1 of 3 · log$/);
  });

  it('keeps its list current as it grows on disk, with the open row still open', async () => {
    await workbench.open('growing.log', LOG);
    await run('findRepeats');
    await expectLabels(ROWS);
    await row(ROWS[0]).click();
    await row(/^8\s*line/).waitFor();
    appendFileSync(path.join(workbench.folder, 'growing.log'), line(9, 'INFO served page 77'));
    await row(/^77\s*line/).waitFor();
    await expectText(row(ROWS[0]), /4×/);
  });

  it('says what is new in another run', async () => {
    const uri = await workbench.open('failed.log', LOG + line(9, 'ERROR disk is gone'));
    await workbench.open('passed.log', LOG);
    await run('compareWith', { uri });
    await expectLabels(['New messages', 'disk is gone', ...ROWS]);
    const selected = (vscode) =>
      vscode.window.visibleTextEditors.map((it) => it.document.getText(it.selection)).join('');
    assert.match(await workbench.evaluate(selected), /^[\d :-]+ERROR disk is gone$/);
  });

  it('shows its errors first, and is filtered by level', async () => {
    await workbench.open('levels.log', LOG + line(9, 'ERROR disk is gone'));
    await run('findRepeats');
    await expectLabels(['Errors', 'disk is gone', ...ROWS]);
    await start('view.filterByLevel');
    await pick('Errors and warnings');
    await expectLabels(['Errors', 'disk is gone', ROWS[1]]);
    await run('view.clearFilter');
    await expectLabels(['Errors', 'disk is gone', ...ROWS]);
  });

  const expectLines = (expected) =>
    eventually(async () => {
      const text = await workbench.evaluate((vscode) => vscode.window.visibleTextEditors[0].document.getText());
      assert.deepEqual(
        text
          .split('\n')
          .slice(2, -1)
          .map((it) => it.replace(/ {2}[\d :-]+/, ' ')),
        expected,
      );
    });
  const followLink = async (number) => {
    const link = workbench.page.locator('.view-line .detected-link', { hasText: number });
    await link.click({ modifiers: ['ControlOrMeta'] });
  };
  const activeLine = () =>
    workbench.evaluate(({ window: { activeTextEditor: it } }) => it?.document.lineAt(it.selection.start.line).text);

  it('hides messages until the odd line remains, which leads back to the log', async () => {
    await workbench.open('odd.log', LOG + line(9, 'INFO a cat came in'));
    await run('findRepeats');
    await contextMenu(ROWS[0], 'Hide This Message');
    await expectLines([
      '2 WARN cache is 3% full',
      '4 WARN cache is 5% full',
      '6 WARN cache is 8% full',
      '7 INFO a cat came in',
    ]);
    await contextMenu(ROWS[1], 'Hide This Message');
    await expectLines(['7 INFO a cat came in']);
    await followLink('7');
    await eventually(async () => assert.equal(await activeLine(), line(9, 'INFO a cat came in').trim()));
  });

  it('shows only some messages of a compressed log', async () => {
    const uri = await workbench.evaluate(
      (vscode, file) => vscode.Uri.file(file).toString(),
      path.join(workbench.folder, 'old.log.1.gz'),
    );
    writeFileSync(path.join(workbench.folder, 'old.log.1.gz'), gzipSync(LOG));
    await run('findRepeats', { uri });
    await contextMenu(ROWS[0], 'Show Only These');
    await expectLines(['1 INFO served page 3', '3 INFO served page 5', '5 INFO served page 8']);
    await followLink('3');
    await eventually(async () => assert.equal(await activeLine(), line(5, 'INFO served page 5').trim()));
  });

  it('is listed from the disk if zeros make VS Code take it for binary', async () => {
    const uri = await workbench.evaluate(
      (vscode, file) => vscode.Uri.file(file).toString(),
      path.join(workbench.folder, 'hole.log'),
    );
    writeFileSync(path.join(workbench.folder, 'hole.log'), '\0'.repeat(99) + LOG);
    await run('findRepeats', { uri });
    await expectLabels(ROWS);
  });
});

describe('a doubled word', () => {
  beforeEach(emptyView);
  after(() =>
    workbench.evaluate((vscode) => vscode.workspace.getConfiguration().update('repeatLens.prose.allow', undefined)),
  );

  it('is marked in the text until it is allowed for the project', async () => {
    const marks = () =>
      workbench.page
        .locator('.view-line span span')
        .evaluateAll((spans) => spans.filter((it) => getComputedStyle(it).textDecorationStyle === 'wavy').length);
    await workbench.open('doubled.md', 'We walked to the the harbour.\n');
    await run('findRepeats');
    await eventually(async () => assert.equal(await marks(), 1));

    await contextMenu('the the', 'Allow in This Project');
    await eventually(async () => assert.equal(await marks(), 0));
    assert.match(readFileSync(path.join(workbench.folder, '.vscode', 'settings.json'), 'utf8'), /"the the"/);
  });
});
