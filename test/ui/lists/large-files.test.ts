import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { tree } from '../../command';
import { largeLog } from '../../large-log';
import { expectNotification, expectText, run } from '../drawn';
import { emptyView, expectHeadline, press, row } from '../view';
import { eventually, workbench } from '../workbench';

const selectedText = () =>
  workbench.evaluate((vscode) => {
    const { document, selection } = vscode.window.visibleTextEditors[0];
    return document.getText(selection);
  });

describe('a file that VS Code does not hand over', () => {
  const at = (name) => path.join(workbench.folder, 'large', name);
  const plasmid = readFileSync('media/samples/plasmid.fa');

  before(() => {
    const { text } = largeLog();
    const packed = gzipSync(text, { level: 1 });
    const files = { 'app.log': text, 'app.log.2.gz': packed, 'cut.log.gz': packed.subarray(0, 99_999) };
    tree(
      { ...files, 'long.log.gz': Buffer.concat(Array(40).fill(packed)), 'plasmid.fa.gz': gzipSync(plasmid) },
      at(''),
    );
  });
  beforeEach(emptyView);
  after(emptyView);
  after(() => workbench.setSetting('workbench.editorLargeFileConfirmation', undefined));

  it('is listed with true counts, shows a copy among its lines, and is searched from the view', async () => {
    await run('findRepeats', { uri: at('app.log.2.gz'), limit: 0 });
    await expectHeadline(/^app\.log\.2\.gz has 3 messages in 54,001 records.*only some places are listed/);
    await expectText(row('served request'), /36,000×/);
    await row('on fire').click();
    await expectText(workbench.page.locator('.tab.active'), /^Lines 49,9\d\d–50,0\d\d of app\.log\s*\.2/);
    await eventually(async () => assert.match(await selectedText(), /^2023.* ERROR the disk is on fire$/));

    await press('Search This File');
    await workbench.page.getByPlaceholder('Text to look for').fill('slow query');
    await workbench.page.keyboard.press('Enter');
    await expectHeadline(/^18,000 occurrences in app\.log\.2\.gz\./);
  });

  it('is searched from its tab, where a click goes to the line', async () => {
    await workbench.setSetting('workbench.editorLargeFileConfirmation', 100);
    await workbench.open('large/app.log');
    const { count, spans } = await run('highlightOccurrences', { pattern: 'on fire' });
    assert.deepEqual([count, spans[0].start], [1, readFileSync(at('app.log')).indexOf('on fire')]);
    await row('on fire').click();
    await expectText(workbench.page.locator('#status\\.editor\\.selection'), /Ln 50001, Col 51 \(7 selected\)/);
  });

  it('gives the list of the genome that it holds', async () => {
    await workbench.open('large/plasmid.fa', plasmid);
    const expected = await run('findRepeats', { similarity: 0.85, bothStrands: true });
    await workbench.open('large/plasmid.fa.gz');
    const found = await run('findRepeats');
    const starts = (repeats) => repeats.map(({ spans }) => spans.map(({ start }) => start));
    assert.deepEqual(starts(found), starts(expected));
    await expectHeadline(/of plasmid\.fa\.gz is repeated/);
    await row('×').click();
    const [{ start, end }] = found[0].spans;
    await eventually(async () => assert.equal(await selectedText(), plasmid.toString().slice(start, end)));
  });

  it('shows its progress, and can be cancelled', async () => {
    const result = run('findRepeats', { uri: at('long.log.gz') });
    await workbench.command('notifications.showList');
    await eventually(async () => assert.match((await workbench.notifications()).join(), /reading long\.log\.gz: \d+%/));
    await workbench.page.locator('.notifications-center').getByRole('button', { name: 'Cancel' }).click();
    assert.equal(await result, undefined);
    await workbench.command('notifications.hideList');
  });

  it('is refused if it is cut', async () => {
    await run('findRepeats', { uri: at('cut.log.gz') });
    await expectNotification(/Cannot read cut\.log\.gz: its gzip data is cut short/);
  });
});
