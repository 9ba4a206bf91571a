import assert from 'node:assert/strict';
import path from 'node:path';
import { PASSAGE } from '../saved-files';
import { boxes, expectText } from './drawn';
import { checkAfterEach } from './failures';
import { eventually, launchWorkbench } from './workbench';

/**
 * They are there from the start. Folder settings that are written later may need a reload, and now and then
 * code-server comes back from one with none of the workspace's folders.
 */
const FILES = {
  'première partie/b.md': PASSAGE,
  'second/b.md': PASSAGE,
  'second/inner/b.md': PASSAGE,
  'première partie/draft.md': PASSAGE,
  'second/draft.md': PASSAGE,
  'second/.vscode/settings.json': '{ "repeatLens.workspace.exclude": ["draft.md"] }',
};

describe('in Restricted Mode, in a workspace of several folders with spaces and accents, the extension', () => {
  let restricted;
  before(async function () {
    this.timeout(240_000);
    const settings = { 'security.workspace.trust.startupPrompt': 'never' };
    restricted = await launchWorkbench({
      restricted: true,
      roots: ['première partie', 'second', 'second/inner'],
      files: FILES,
      settings,
    });
    assert.equal(await restricted.evaluate((vscode) => vscode.workspace.isTrusted), false);
  });
  after(() => restricted?.close());
  checkAfterEach(() => restricted);

  it('counts, highlights and opens its panels', async () => {
    await restricted.open('première partie/a.txt', 'banana');
    assert.equal((await restricted.command('repeatLens.highlightOccurrences', { pattern: 'an' })).count, 2);
    await eventually(async () => assert.deepEqual(await boxes('occurrence', restricted.page), [2]));
    await restricted.command('repeatLens.openSuffixTable');
    await expectText((await restricted.webview('[role=grid]')).locator('dl'), /Longest repeat\s+3/);
    await restricted.closeAll();
  });

  it('searches each folder by its own rules, and a folder inside another once', async () => {
    const { uris, repeats } = await restricted.command('repeatLens.findInWorkspace', { include: '*.md' });
    assert.deepEqual(
      uris.map((uri) => path.relative(restricted.folder, uri.path)),
      ['première partie/b.md', 'première partie/draft.md', 'second/b.md', 'second/inner/b.md'],
    );
    assert.equal(repeats[0].count, 4);
    const sideBar = restricted.page.locator('.part.sidebar');
    // The row slides down when the headline appears, so the click goes to the row, not to a place.
    await expectText(sideBar.locator('.message:visible'), /repeat/);
    await sideBar
      .locator('.monaco-list-row', { hasText: '13 words' })
      .locator('.monaco-tl-twistie')
      .dispatchEvent('click');
    await expectText(sideBar, /b\.md:1\s*première partie[^]*b\.md:1\s*second/);
  });
});
