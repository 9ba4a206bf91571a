import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import path from 'node:path';
import { tree } from '../../command';
import { expectText, insert, run } from '../drawn';
import { emptyView, expectHeadline, row } from '../view';
import { eventually, workbench } from '../workbench';

const TOTAL = `function total(rows, limit) {
  let sum = 0;
  for (const row of rows) {
    if (row.price > limit) sum += row.price * row.count + tax(row);
    else log('skipped', row.id);
  }
  return round(sum, 2);
}
`;

/** Returns once the watcher reports on the new folder, which on Linux takes it a moment. */
async function searched(name, files) {
  const folder = tree(files, path.join(workbench.folder, name));
  await workbench.evaluate(
    async (vscode, file) => {
      const watcher = vscode.workspace.createFileSystemWatcher('**/probe.png');
      let seen = false;
      watcher.onDidChange(() => (seen = true));
      while (!seen) {
        process.getBuiltinModule('node:fs').writeFileSync(file, '');
        await new Promise((resume) => setTimeout(resume, 200));
      }
      watcher.dispose();
    },
    path.join(folder, 'probe.png'),
  );
  await run('findInWorkspace', { include: `${name}/*.js`, limit: 0 });
  return folder;
}

/** What is drawn after the lines of the editor. */
const marks = () =>
  workbench.page
    .locator('.editor-instance .view-lines span[class*="ced-"]')
    .evaluateAll((spans) =>
      spans.map((span) => getComputedStyle(span, '::after').content).filter((text) => text !== 'none'),
    );

const expectMarks = (expected) => eventually(async () => assert.deepEqual(await marks(), expected));

describe('the results of a workspace search', () => {
  beforeEach(emptyView);
  afterEach(() => workbench.setSetting('repeatLens.workspace.markCopies', undefined));
  after(emptyView);

  it('follow new files, edits and deletions, and keep the row open', async () => {
    const folder = await searched('followed', { 'a.js': TOTAL, 'b.js': TOTAL });
    await row('total').click();
    await expectText(row('b.js'), /b\.js:1/);
    tree({ 'c.js': `\n${TOTAL}` }, folder);
    await expectText(row('c.js'), /c\.js:2/);
    await insert(TOTAL.indexOf('0;'), '1');
    await expectText(row('total'), /3× · 98% alike/);
    rmSync(path.join(folder, 'b.js'));
    await expectText(row('total'), /2× · 98% alike/);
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
    for (const [link, tab] of [
      ['Compare', /a\.js \(line 3\) ↔ b\.js \(line 1\)/],
      ['Open', /^a\s*\.js\s*$/],
    ]) {
      await workbench.open('pasted/b.js');
      await expectMarks(['"similar to a.js:3"']);
      await workbench.command('cursorTop');
      await workbench.command('editor.action.showHover', { focus: true });
      await workbench.page.locator('.monaco-hover a:visible', { hasText: link }).click();
      await expectText(workbench.page.locator('.tab.active'), tab);
    }
  });

  it('take their marks away when those are turned off, and when they are closed', async () => {
    await searched('unmarked', { 'a.js': TOTAL, 'b.js': '' });
    await workbench.open('unmarked/b.js');
    await insert(0, TOTAL);
    await expectMarks(['"also in a.js:1"']);
    await workbench.setSetting('repeatLens.workspace.markCopies', false);
    await expectMarks([]);
    await workbench.setSetting('repeatLens.workspace.markCopies', undefined);
    await insert(TOTAL.indexOf('let'), ' ');
    await expectMarks(['"also in a.js:1"']);
    await run('view.closeFiles');
    await expectMarks([]);
  });
});
