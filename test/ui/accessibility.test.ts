import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import manifest from '../../package.json';
import { expectNotification, expectText, run } from './drawn';
import { expectHeadline, row, sideBar } from './view';
import { eventually, workbench } from './workbench';

const AXE = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');

async function violations(frame) {
  await frame.evaluate(AXE);
  const { violations } = await frame.evaluate(() => window.axe.run(document));
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 100)} ${nodes[0].failureSummary}`);
}

describe('the panels', () => {
  beforeEach(() => workbench.closeAll());
  after(() => workbench.setTheme('light'));

  for (const [name, selector] of [
    ['openSuffixTable', '[role=rowheader]'],
    ['showRepeatMap', 'svg.along'],
  ]) {
    it(`of ${name} pass axe-core in every theme`, async () => {
      await workbench.open(`${name}.txt`, readFileSync('media/samples/prose.txt'));
      await run(name);
      const frame = await workbench.webview(selector);
      for (const theme of ['dark', 'high-contrast', 'high-contrast-light', 'light']) {
        await workbench.setTheme(theme);
        await eventually(async () => assert.deepEqual(await violations(frame), [], theme), 8000);
      }
    });
  }
});

describe('the walkthrough', () => {
  beforeEach(() => workbench.closeAll());

  for (const { id, description } of manifest.contributes.walkthroughs[0].steps) {
    it(`reaches a result for ${id} in one click`, async () => {
      const [, command, args] = /\(command:([\w.]+)\?(.*)\)/.exec(description);
      await workbench.command(command, ...JSON.parse(decodeURIComponent(args)));
      if (id === 'construction') await expectText((await workbench.webview('.picture')).locator('body'), /Step \d+ of/);
      else
        await expectHeadline(
          new RegExp(
            `is repeated: \\d+ repeats of .*${{ code: 'token', prose: 'word', log: 'line', dna: 'base' }[id]}`,
          ),
        );
    });
  }
});

describe('a text that looks like markup', () => {
  const TEXT = '$(bug) [a](command:b) <img src=x> \u202eabc';
  const NAME = '$(bug) [a](command:b) <i>.txt';
  const noMarkup = async (place) =>
    assert.equal(await place.locator('.codicon-bug, img, a[href^="command:b"], a[data-href^="command:b"]').count(), 0);

  beforeEach(async () => {
    await run('view.closeFiles');
    await workbench.closeAll();
  });

  it('stays text in the view, its tooltips and the hover', async () => {
    const { page } = workbench;
    writeFileSync(path.join(workbench.folder, 'marked.txt'), TEXT);
    await workbench.open(NAME, `${TEXT}\nx\n${TEXT}`);
    await run('compareWith', { uri: 'marked.txt', lens: 'lines', minLength: 1 });
    await expectText(row('1 line'), /\$\u200b\(bug\) \[a\]\u200b\(command:b\) <img src=x> ‹U\+202E›abc/);
    await row('1 line').hover();
    await page.locator('.monaco-hover', { hasText: '<img' }).waitFor();
    await noMarkup(page.locator('.monaco-hover'));
    await row('1 line').click();
    await row('Line 3').waitFor();
    await noMarkup(sideBar());

    await workbench.open(NAME);
    await workbench.command('editor.action.showHover');
    const hover = page.locator('.monaco-hover', { hasText: '2 other copies' });
    await expectText(hover, /<i>\.txt: Line 3/);
    await noMarkup(hover);
  });

  it('stays text in a notification and in the panels', async () => {
    await workbench.open(NAME, `${TEXT}\nx\n${TEXT}`);
    await run('compareWith', { uri: `missing ${NAME}` });
    await expectNotification(
      /Cannot compare with missing \$\u200b\(bug\) \[a\]\u200b\(command:b\) <i>\.txt: there is no such file/,
    );
    for (const [name, selector] of [
      ['openSuffixTable', '[role=rowheader]'],
      ['showRepeatMap', 'svg.along'],
    ]) {
      await run(name);
      const frame = await workbench.webview(selector);
      assert.ok((await frame.locator('h1').innerText()).includes(NAME));
      await noMarkup(frame);
    }
  });
});
