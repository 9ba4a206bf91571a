import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import path from 'node:path';
import { tree } from '../../command';
import { expectText, insert, run } from '../drawn';
import { emptyView, expectHeadline, row } from '../view';
import { workbench } from '../workbench';
import { expectMarks, searched, TOTAL } from './searched';

describe('the results of a workspace search', () => {
  beforeEach(emptyView);
  afterEach(() => workbench.setSetting('repeatLens.workspace.markCopies', undefined));
  afterEach(() => workbench.setSetting('repeatLens.workspace.keepSearch', undefined));
  after(emptyView);

  it('follow new files, edits and deletions, and keep the row open', async () => {
    const folder = await searched('followed', { 'a.js': TOTAL, 'b.js': TOTAL });
    await row('total').click();
    await expectText(row('b.js'), /b\.js:1/);
    tree({ 'c.js': `\n${TOTAL}` }, folder);
    await expectText(row('c.js'), /c\.js:2/);
    await insert(TOTAL.indexOf('0;'), '1');
    await expectText(row('total'), /^3× [^]*98% alike/);
    rmSync(path.join(folder, 'b.js'));
    await expectText(row('total'), /^2× [^]*98% alike/);
    assert.deepEqual(
      await Promise.all(['aria-expanded', 'aria-selected'].map((name) => row('total').getAttribute(name))),
      ['true', 'true'],
    );
  });

  it('follow a change of branch', async () => {
    const folder = await searched('branches', { 'a.js': TOTAL, 'b.js': 'let b;' });
    const git = (line) =>
      execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=', ...line.split(' ')], {
        cwd: folder,
        stdio: 'pipe',
      });
    ['init -b one', 'add .', 'commit -m one', 'checkout -b two'].forEach(git);
    tree({ 'b.js': TOTAL, 'c.js': TOTAL }, folder);
    ['add .', 'commit -m two'].forEach(git);
    await expectText(row('total'), /3×/);
    git('checkout one');
    await expectHeadline(/^No repeats of at least 30 tokens in 2 files/);
  });

  it('mark a pasted function, whose hover compares it with the other copy and opens that', async () => {
    await searched('pasted', { 'a.js': `\n\n${TOTAL}`, 'b.js': '' });
    await workbench.open('pasted/b.js');
    await insert(0, TOTAL.replace('total', 'cost'));
    const follow = async (link) => {
      await expectMarks(['"similar to a.js:3"']);
      await workbench.command('cursorTop');
      await workbench.command('editor.action.showHover', { focus: true });
      await workbench.page.locator('.monaco-hover a:visible', { hasText: link }).click();
    };
    await follow('Open');
    await expectText(workbench.page.locator('.tab.active'), /^a\s*\.js\s*$/);
    await workbench.open('pasted/b.js');
    await follow('Compare');
    await expectText(workbench.page.locator('.tab.active').nth(1), /^a\s*\.js\s*$/);
  });

  it('take their marks away when those are turned off, and when a search that is not kept is closed', async () => {
    await searched('unmarked', { 'a.js': TOTAL, 'b.js': '' });
    await workbench.open('unmarked/b.js');
    await insert(0, TOTAL);
    await expectMarks(['"also in a.js:1"']);
    await workbench.setSetting('repeatLens.workspace.markCopies', false);
    await expectMarks([]);
    await workbench.setSetting('repeatLens.workspace.markCopies', undefined);
    await insert(TOTAL.indexOf('let'), ' ');
    await expectMarks(['"also in a.js:1"']);
    await workbench.setSetting('repeatLens.workspace.keepSearch', false);
    await run('view.closeFiles');
    await expectMarks([]);
  });
});
