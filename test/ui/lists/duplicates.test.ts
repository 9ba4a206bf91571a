import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { tree } from '../../command';
import { expectStatus, expectText, insert, run, start } from '../drawn';
import { emptyView, expectHeadline, expectLabels, pick, press, row } from '../view';
import { eventually, workbench } from '../workbench';
import { expectMarks, searched, TOTAL } from './searched';

const GREET = `function greet(user, hour) {
  const name = user.nickname ?? [user.first, user.last].join(' ');
  while (hour >= 24) hour -= 24;
  return translate(hour < 12 ? 'morning' : 'day', { name });
}
`;
const LOG = [3, 5, 8].map((n) => `2031-04-05 10:00:1${n} host INFO served page ${n} to user${n}\n`).join('');

/** The number of lines with a mark beside them. */
const markedLines = () =>
  workbench.page
    .locator('.editor-instance .view-overlays .cdr')
    .evaluateAll(
      (boxes) =>
        boxes.filter(
          (it) => getComputedStyle(it).borderLeftWidth === '2px' && getComputedStyle(it).borderTopWidth === '0px',
        ).length,
    );
const expectMarkedLines = (count) => eventually(async () => assert.equal(await markedLines(), count));

const activePlace = () =>
  workbench.evaluate((vscode) => {
    const { document, selection } = vscode.window.activeTextEditor;
    return `${document.uri.path.split('/').pop()}:${selection.start.line + 1}`;
  });
const expectPlace = (place) => eventually(async () => assert.equal(await activePlace(), place));

describe('the list of a workspace search', () => {
  beforeEach(emptyView);
  after(emptyView);
  const files = { 'lib/a.js': TOTAL + GREET, 'lib/b.js': `\n${TOTAL}`, 'ui/c.js': GREET };

  it('starts a row with its count, and a copy with its file and line', async () => {
    await searched('rows', files);
    await expectText(row('total'), /^2× total/);
    await row('total').click();
    await expectLabels(['Files', 'total', 'a.js:1', 'b.js:2', 'greet']);
  });

  it('is filtered by text and by path', async () => {
    await searched('filtered', files);
    for (const words of ['nickname', 'ui/']) {
      await press('Filter Repeats');
      await workbench.page.locator('.quick-input-box input').fill(words);
      await workbench.page.keyboard.press('Enter');
      await expectLabels(['Files', 'greet']);
      await press('Clear the Filter');
      await expectLabels(['Files', 'total', 'greet']);
    }
  });

  it('has its files by folder and by repeated lines, each with its repeats, which open in that file', async () => {
    await searched('folders', files);
    for (const label of ['Files', 'folders', /^lib/, /^b\.js/]) await row(label).click();
    await expectLabels(['Files', 'folders', 'lib', 'a.js', 'b.js', 'total', 'ui', 'total', 'greet']);
    await expectText(row(/^a\.js/), /13 lines/);
    await row('total').click();
    await expectText(workbench.page.locator('.tab.active'), /^b\s*\.js/);
  });

  it('leads through the copies in all files', async () => {
    await searched('stepped', { 'a.js': TOTAL, 'b.js': `\n${TOTAL}`, 'c.js': `\n\n${TOTAL}` });
    await row('total').click();
    await row('a.js:1').click();
    await expectStatus(/copy 1 of 3/);
    for (const [step, place] of [
      ['next', 'b.js:2'],
      ['next', 'c.js:3'],
      ['next', 'a.js:1'],
      ['previous', 'c.js:3'],
    ]) {
      await run(`${step}Occurrence`);
      await expectPlace(place);
    }
    await expectStatus(/copy 3 of 3/);
  });

  it('makes way for a log, whose copies show their values, and comes back for code', async () => {
    await searched('aside', files);
    await workbench.open('aside.log', LOG);
    await row('served page').click();
    await expectLabels(['served page <*> to <*>', '3 · user3', '5 · user5', '8 · user8']);
    await workbench.open('aside/ui/c.js');
    await expectLabels(['Files', 'total', 'greet']);
    await press('Back to the Active Document');
    await expectHeadline(/^c\.js has no repeats/);
    await press('Show the Workspace Search');
    await expectLabels(['Files', 'total', 'greet']);
  });
});

describe('duplicate code in the editor', () => {
  beforeEach(emptyView);
  afterEach(() => workbench.setSetting('repeatLens.problems.enabled', undefined));
  after(emptyView);

  /**
   * When an editor opens or its cursor moves, VS Code asks for a light bulb's actions, which cancels a request by the
   * key. So each fix is tried in new files, after that one request. Their language has no server, whose problems would
   * make VS Code ask again at any time.
   */
  async function quickFix(folder, title) {
    await workbench.evaluate((vscode, folder) => {
      const provideCodeActions = () => void (globalThis.lightBulbIn = folder);
      vscode.languages.registerCodeActionsProvider({ pattern: `**/${folder}/a.groovy` }, { provideCodeActions });
    }, folder);
    await searched(folder, { 'a.groovy': GREET, 'b.groovy': `\n\n${GREET}` });
    await workbench.open(`${folder}/a.groovy`);
    await eventually(async () => assert.equal(await workbench.evaluate(() => globalThis.lightBulbIn), folder));
    await workbench.command('workbench.action.focusActiveEditorGroup');
    await workbench.page.keyboard.press('Control+.');
    await workbench.page.locator('.action-widget .monaco-list-row', { hasText: title }).waitFor();
    // The menu ignores the pointer until that has moved.
    await workbench.page.mouse.move(1, 1);
    await workbench.page.mouse.move(2, 2);
    await workbench.page.locator('.action-widget .monaco-list-row', { hasText: title }).click();
  }

  it('is marked after the view has left the search, and says where its copy is while it is edited', async () => {
    const block = TOTAL.split('\n').slice(1, 6).join('\n');
    await searched('marked', { 'a.js': `${block}\nstart(server, 80);\n`, 'b.js': `\n${block}\n` });
    await run('view.closeFiles');
    await workbench.open('marked/a.js');
    await expectMarkedLines(5);
    await expectMarks([]);
    await insert(block.indexOf('0;'), '1');
    await expectMarks(['"similar to b.js:2"']);
  });

  it('is in the Problems panel, with its copy in the other file', async () => {
    await workbench.setSetting('repeatLens.problems.enabled', true);
    await searched('problems', { 'a.js': TOTAL, 'b.js': TOTAL });
    await workbench.open('problems/a.js');
    const related = () =>
      workbench.evaluate((vscode) =>
        vscode.languages
          .getDiagnostics(vscode.window.activeTextEditor.document.uri)
          .filter(({ source }) => source === 'Repeat Lens')
          .flatMap(({ relatedInformation }) =>
            relatedInformation.map(({ location }) => location.uri.path.split('/').pop()),
          ),
      );
    await eventually(async () => assert.deepEqual(await related(), ['b.js']));
  });

  it('has a quick fix that goes to the copy', async () => {
    await quickFix('go', 'Go to the copy at b.groovy:3');
    await expectPlace('b.groovy:3');
  });

  it('has a quick fix that compares the real files', async () => {
    await quickFix('compare', 'Compare with b.groovy:3');
    const visible = () =>
      workbench.evaluate((vscode) =>
        vscode.window.visibleTextEditors.map(({ document }) => document.uri.path.split('/').pop()).sort(),
      );
    await eventually(async () => assert.deepEqual(await visible(), ['a.groovy', 'b.groovy']));
    await expectStatus(/^Repeat: /);
  });

  it('has a quick fix that selects the copy', async () => {
    await quickFix('select', 'Select this copy and refactor');
    const selected = () =>
      workbench.evaluate(({ window: { activeTextEditor: it } }) => it.document.getText(it.selection));
    await eventually(async () => assert.equal(await selected(), GREET.trim()));
    await workbench.page.keyboard.press('Escape');
  });

  it('has a quick fix that ignores the duplicate', async () => {
    await quickFix('ignore', 'Ignore this duplicate');
    await expectMarkedLines(0);
    await expectLabels([]);
    await start('restoreIgnored');
    await pick('greet');
    await workbench.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
    await expectMarkedLines(5);
  });

  it("is found by a chat agent's tool, for a snippet or a file", async () => {
    await searched('asked', { 'a.js': `\n${TOTAL}`, 'b.js': GREET, 'c.js': GREET });
    const ask = (input) =>
      workbench.evaluate(
        async (vscode, input) => (await vscode.lm.invokeTool('repeatLens_findSimilarCode', { input })).content[0].value,
        input,
      );
    assert.match(
      await ask({ snippet: TOTAL.replace('total', 'cost'), languageId: 'javascript' }),
      /^Lines 1-8 .*: asked\/a\.js:2-9$/,
    );
    assert.equal(await ask({ file: 'asked/b.js' }), 'Lines 1-5 (greet; equal): asked/c.js:1-5');
    assert.match(await ask({ snippet: 'let x;', languageId: 'javascript' }), /^No similar code/);
    await assert.rejects(ask({ file: '../outside.js' }), /not in the workspace/);
  });

  it('is marked again after a reload, unless the search is not kept', async () => {
    const folder = tree({ 'a.js': TOTAL, 'b.js': TOTAL }, `${workbench.folder}/kept`);
    await workbench.evaluate(
      (vscode, path) => vscode.commands.executeCommand('repeatLens.searchWorkspace', vscode.Uri.file(path)),
      folder,
    );
    await workbench.reload();
    await workbench.open('kept/a.js');
    await expectMarkedLines(8);
    await workbench.setSetting('repeatLens.workspace.keepSearch', false);
    await expectMarkedLines(0);
    await workbench.setSetting('repeatLens.workspace.keepSearch', undefined);
  });
});

describe('the view', () => {
  beforeEach(emptyView);
  after(emptyView);

  it('drops the last list when a compressed or a binary file comes to the front', async () => {
    tree({ 'front.log.gz': gzipSync(LOG), 'front.raw': Buffer.alloc(100) }, workbench.folder);
    for (const [name, headline] of [
      ['front.raw', /^front\.raw is not open as text/],
      ['front.log.gz', /^front\.log\.gz is large or compressed/],
    ]) {
      await workbench.open('front.log', LOG);
      await row('served page').waitFor();
      await workbench.open(name);
      await expectHeadline(headline);
      await expectLabels([]);
    }
    await press('Find Repeats');
    await expectHeadline(/^front\.log\.gz has 1 message/);
  });

  it('offers a closed file of the workspace for a comparison', async () => {
    tree({ 'shelf/unopened.js': TOTAL }, workbench.folder);
    await workbench.open('opened.js', TOTAL);
    await start('compareWith');
    await workbench.page.locator('.quick-input-box input').fill('unopened');
    await pick('unopened.js');
    await expectHeadline(/^1 shared repeat/);
  });
});
