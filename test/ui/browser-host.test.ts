import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { EXTENSION_ID } from '../extension-id';
import { generatedText } from '../generated-text';
import { boxes } from './drawn';
import { checkAfterEach } from './failures';
import { eventually, launchWorkbench } from './workbench';

describe('in the browser extension host, the same package', () => {
  let web;
  before(async function () {
    this.timeout(240_000);
    web = await launchWorkbench({ settings: { 'remote.extensionKind': { [EXTENSION_ID]: ['web'] } } });
  });
  after(() => web?.close());
  checkAfterEach(() => web);

  it('does the main job, with its builds in a web worker', async () => {
    assert.equal(
      await web.evaluate((vscode, id) => vscode.extensions.getExtension(id) === undefined, EXTENSION_ID),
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

  it('exports to a path, which is one of the workspace', async () => {
    const file = path.join(web.folder, 'from-the-browser.json');
    await web.command('repeatLens.exportRepeats', { uri: file });
    assert.equal(JSON.parse(readFileSync(file, 'utf8')).documents.length, 2);
  });

  it('says so when its worker fails, and starts another', async () => {
    await web.open('small.txt', 'banana');
    await web.command('repeatLens.showLongestRepeat');
    for (const worker of web.page.workers()) {
      // A builder ends with the worker that started it, which may come first in the list.
      await worker
        .evaluate('if (self.scriptUrl) setTimeout(() => { throw new Error("out of luck"); })')
        .catch(() => {});
    }
    await web.command('notifications.showList');
    await eventually(async () => assert.match((await web.notifications()).join(), /worker stopped: .*out of luck/));
    for (const { level, text } of await web.command('_repeatLens.takeMessages'))
      if (level === 'error') assert.match(text, /out of luck/);
    assert.equal((await web.command('repeatLens.showLongestRepeat')).length, 3);
  });
});
