import assert from 'node:assert/strict';
import { appendFileSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expectStatus, expectText, run } from '../drawn';
import { contextMenu, emptyView, expectLabels, row } from '../view';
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
    await row('Doubled words').click();
    await contextMenu('the the', 'Allow in This Project');
    await eventually(async () => assert.equal(await marks(), 0));
    assert.match(readFileSync(path.join(workbench.folder, '.vscode', 'settings.json'), 'utf8'), /"the the"/);
  });
});
