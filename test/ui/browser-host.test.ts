import assert from 'node:assert/strict';
import { generatedText } from '../generated-text';
import { boxes } from './drawn';
import { eventually, launchWorkbench } from './workbench';

describe('in the browser extension host, the same package', () => {
  let web;
  before(async function () {
    this.timeout(240_000);
    web = await launchWorkbench({ settings: { 'remote.extensionKind': { 'repeat-lens.repeat-lens': ['web'] } } });
  });
  after(() => web?.close());

  it('does the main job, with its builds in a web worker', async () => {
    assert.equal(
      await web.evaluate((vscode) => vscode.extensions.getExtension('repeat-lens.repeat-lens') === undefined),
      true,
    );
    const text = generatedText(20_000);
    await web.open('large.txt', `${text}#${text.slice(0, 500)}`);
    await eventually(async () => assert.match(await web.statusText(), /Auto/));
    assert.equal((await web.command('repeatLens.showLongestRepeat')).length, 500);
    assert.equal(
      (await web.command('repeatLens.highlightOccurrences', { pattern: 'the' })).count,
      20_000 + text.slice(0, 500).split('the').length - 1,
    );
    await eventually(async () => assert.ok((await boxes('occurrence', web.page))[0] > 20));
    assert.equal((await web.command('repeatLens.findRepeats', { minLength: 20 }))[0].count, 2);
    await web.command('repeatLens.openSuffixTable');
    assert.match(await (await web.webview('[role=grid]')).locator('dl').innerText(), /Longest repeat\s+500/);
  });

  it('searches the workspace', async () => {
    await web.open('small.txt', generatedText(3));
    assert.equal((await web.command('repeatLens.findInWorkspace', { minLength: 20 })).uris.length, 2);
  });
});
