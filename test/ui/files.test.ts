import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { PASSAGE, SAVED_FILES } from '../saved-files';
import { expectBoxes, expectStatus, expectText, insert, run, start } from './drawn';
import { chooseInMenu, expectHeadline, expectLabels, pick, press, row, sideBar } from './view';
import { eventually, workbench } from './workbench';

async function search(folder, files) {
  mkdirSync(path.join(workbench.folder, folder), { recursive: true });
  for (const [name, content] of Object.entries(files))
    writeFileSync(path.join(workbench.folder, folder, name), content);
  await run('findInWorkspace', { include: `${folder}/**` });
}

const selectedIn = (name) =>
  workbench.evaluate((vscode, name) => {
    const { document, selection } = vscode.window.visibleTextEditors.find((editor) =>
      editor.document.fileName.endsWith(name),
    );
    return document.getText(selection).replaceAll('\r\n', '\n');
  }, name);

describe('repeats across files', () => {
  beforeEach(async () => {
    await run('view.closeFiles');
    await workbench.closeAll();
    await eventually(async () => assert.equal(await row('×').count(), 0));
  });
  afterEach(() => workbench.setSetting('repeatLens.workspace.followChanges', undefined));
  after(() => run('view.closeFiles'));

  it('select exactly the copy that is clicked, however its file was saved', async () => {
    await search('saved', { ...SAVED_FILES, 'photo.png': '' });
    await expectLabels(['Files', 'Skipped', 'Pasted passages', PASSAGE.replace(/\s+/g, ' ')]);
    await expectText(row('13 words'), /^5× [^]*13 words · 5 files/);
    await row('13 words').click();
    for (const name of Object.keys(SAVED_FILES)) {
      await row(name).click();
      await eventually(async () => assert.equal(await selectedIn(name), PASSAGE));
    }
    await row('Skipped').click();
    await expectText(row('photo.png'), /binary/);
    await row('Files').first().click();
    await expectText(row('saved'), /^saved\s*\d+ lines/);
  });

  it('move with an edit, and are marked when the edit or the disk changes them, if they are not followed', async () => {
    await workbench.setSetting('repeatLens.workspace.followChanges', false);
    await search('edited', { 'a.txt': PASSAGE, 'b.txt': PASSAGE, 'c.txt': PASSAGE });
    await row('13 words').click();
    await expectText(row('a.txt'), /txt:1/);
    await expectBoxes('repeat', [3]);
    await insert(0, 'new\n\n');
    await expectText(row('a.txt'), /txt:3/);
    await insert(12, 'x');
    await expectText(row('a.txt'), /out of date/);
    writeFileSync(path.join(workbench.folder, 'edited', 'c.txt'), `top\n${PASSAGE}`);
    await row('c.txt').click();
    await eventually(async () => assert.equal(await selectedIn('c.txt'), PASSAGE));
    await expectText(row('c.txt'), /txt:2/);
    await expectHeadline(/1 copy out of date/);
  });

  it('move back when an edit is discarded', async () => {
    await search('discarded', { 'a.txt': PASSAGE, 'b.txt': PASSAGE });
    await workbench.open('discarded/a.txt');
    await insert(0, 'new\n\n');
    await row('13 words').locator('.monaco-tl-twistie').click();
    await expectText(row('a.txt'), /txt:3/);
    await workbench.evaluate((vscode) => void vscode.commands.executeCommand('workbench.action.closeActiveEditor'));
    await workbench.page.getByRole('button', { name: "Don't Save" }).click();
    await expectText(row('a.txt'), /txt:1/);
  });

  it('can be peeked, diffed, exported and ignored', async () => {
    const passage = 'seven brave sailors rowed past nine silent islands at dawn';
    await search('actions', { 'a.txt': passage, 'b.txt': passage.toUpperCase() });
    const file = path.join(workbench.folder, 'across.json');
    await run('exportRepeats', { uri: file });
    assert.deepEqual(
      JSON.parse(readFileSync(file, 'utf8')).documents.map(({ name }) => name),
      ['actions/a.txt', 'actions/b.txt'],
    );
    await press('Peek All Copies', '10 words');
    await expectText(workbench.page.locator('.peekview-title'), /\(2\)/);
    await press('Diff Two Copies', '10 words');
    await expectText(workbench.page.locator('.tab.active'), /a\.txt.*b\.txt/);
    await press('Ignore This Repeat', '10 words');
    await expectHeadline(/1 repeat ignored/);
    await start('restoreIgnored');
    await pick('seven brave');
    await workbench.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
  });

  it('leave no highlight behind when they are closed', async () => {
    await search('closed', { 'a.txt': PASSAGE, 'b.txt': PASSAGE });
    await row('13 words').click();
    await expectStatus(/2 copies/);
    await press('Back to the Active Document');
    await expectStatus(/^Auto/);
    await expectBoxes('repeat', [0]);
  });

  it("are linked from a hover, whatever their files' names", async () => {
    const names = ['b#1.txt', 'c?d.txt', 'e %41 %.txt', 'f(1)[2].txt', 'ж中.txt'];
    await search('linked', Object.fromEntries(['a.txt', ...names].map((name) => [name, PASSAGE])));
    await row('13 words').click();
    await expectStatus(/6 copies/);
    for (const name of names) {
      await workbench.open('linked/a.txt');
      await workbench.command('editor.action.showHover', { focus: true });
      await workbench.page.locator('.monaco-hover a:visible', { hasText: name }).click();
      await eventually(async () => assert.equal(await selectedIn(name), PASSAGE));
    }
  });

  it("are searched for from the view's menu while a row has the focus", async () => {
    await workbench.open('menu.txt', `${PASSAGE}\nand\n${PASSAGE}`);
    await run('chooseLens', { lens: 'words' });
    await run('findRepeats');
    await row('13 words').click();
    await sideBar().getByRole('button', { name: 'More Actions' }).click();
    await chooseInMenu('Compare With File');
    await expectText(workbench.page.locator('.quick-input-title'), /Compare menu\.txt With/);
  });

  it('are found between a document and the clipboard', async () => {
    await workbench.open('clip.txt', `${PASSAGE} ${'other '.repeat(13)}`);
    await workbench.evaluate((vscode, text) => vscode.env.clipboard.writeText(text), PASSAGE);
    await start('compareWith');
    await pick('The clipboard');
    await expectHeadline(/^1 shared repeat of at least 6 words, covering 50% of clip\.txt and 100% of Clipboard\.$/);
    assert.equal(await selectedIn('Clipboard'), PASSAGE);
  });
});
