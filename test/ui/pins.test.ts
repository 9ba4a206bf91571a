import assert from 'node:assert/strict';
import { boxes, expectBoxes, expectNotification, expectStatus, insert, run, select, selections } from './drawn';
import { sideBar } from './view';
import { eventually, workbench } from './workbench';

const WORDS = ['ant', 'bee', 'cow', 'dog', 'eel', 'fox', 'gnu', 'hen'];
const TEXT = 'ant bee ant\nbee ant cow\n';

const pinNodes = () => sideBar().getByRole('tree', { name: 'Pinned Highlights' }).getByRole('treeitem');
const expectPins = (labels) =>
  eventually(async () => assert.deepEqual(await pinNodes().locator('.label-name').allTextContents(), labels));
const expectSelection = (span) => eventually(async () => assert.deepEqual(await selections(), [span]));

async function press(title, text) {
  const node = pinNodes().filter({ hasText: text });
  await node.hover();
  await node.getByRole('button', { name: title }).click();
}

async function pinByKeys() {
  await workbench.command('workbench.action.focusActiveEditorGroup');
  await workbench.page.keyboard.press('Control+k');
  await workbench.page.keyboard.press('j');
}

describe('pinned highlights', () => {
  let count = 0;
  beforeEach(async () => {
    await workbench.closeAll();
    await workbench.open(`pins-${++count}.txt`, TEXT);
  });
  after(() => workbench.closeAll());

  it('keep a colour and a count each, through other highlights and edits', async () => {
    await select(0, 3);
    await pinByKeys();
    await expectPins(['3× ant']);
    await select(5, 5);
    await pinByKeys();
    await expectPins(['3× ant', '2× bee']);
    await run('highlightOccurrences', { pattern: 'cow' });
    await insert(0, 'bee bee ');
    await expectPins(['3× ant', '4× bee']);
    for (const [colour, expected] of Object.entries({ pin1: 3, pin2: 4, occurrence: 1 }))
      await expectBoxes(colour, [expected]);
  });

  it('take over the current highlight, with its lens, and a repeat by its text', async () => {
    await run('highlightOccurrences', { pattern: 'ANT  BEE', lens: 'words' });
    await run('pinHighlight');
    await expectBoxes('occurrence', [0]);
    await run('showLongestRepeat', { lens: 'words' });
    await run('pinHighlight');
    await expectPins(['2× ANT BEE', '2× ant bee ant']);
    assert.deepEqual(await pinNodes().locator('.label-description').allTextContents(), ['words', 'words']);
  });

  it('are stepped through and removed in their list', async () => {
    for (const pattern of ['ant', 'bee']) await run('pinHighlight', { pattern });
    await run('pins.focus');
    await expectPins(['3× ant', '2× bee']);
    await pinNodes().filter({ hasText: 'bee' }).click();
    await expectSelection([4, 7]);
    await expectStatus(/^1 of 2/);
    await press('Go to Next Occurrence', 'bee');
    await expectSelection([12, 15]);
    await press('Go to Previous Occurrence', 'ant');
    await expectSelection([8, 11]);
    await press('Remove Pin', 'ant');
    await expectPins(['2× bee']);
    await expectBoxes('pin1', [0]);
    assert.deepEqual(await run('pinHighlight', { pattern: 'cow' }), { count: 1 });
    await expectBoxes('pin1', [1]);
    await run('removePins');
    await sideBar().getByText('Pinned Highlights').waitFor({ state: 'hidden' });
  });

  it('are eight at most, each in a colour of its own in every theme', async () => {
    await workbench.open('eight.txt', WORDS.join(' '));
    for (const pattern of WORDS) await run('pinHighlight', { pattern });
    assert.equal(await run('pinHighlight', { pattern: 'a' }), undefined);
    await expectNotification(/has 8 pinned highlights/);
    for (const theme of ['light', 'high-contrast', 'high-contrast-light', 'dark']) {
      await workbench.setTheme(theme);
      await eventually(async () =>
        assert.deepEqual((await Promise.all(WORDS.map((_, i) => boxes(`pin${i + 1}`)))).flat(), Array(8).fill(1)),
      );
    }
  });

  it('belong to their document, follow its new name, and come back after a reload', async () => {
    await run('pinHighlight', { pattern: '$(bug) [a](command:b)' });
    await run('pinHighlight', { pattern: 'bea', mismatches: 1 });
    await workbench.evaluate(async (vscode) => {
      const { uri } = vscode.window.activeTextEditor.document;
      const edit = new vscode.WorkspaceEdit();
      edit.renameFile(uri, vscode.Uri.joinPath(uri, '..', 'renamed.txt'));
      await vscode.workspace.applyEdit(edit);
    });
    await workbench.open('unpinned.txt', TEXT);
    await expectBoxes('pin2', [0]);
    await workbench.reload();
    await workbench.open('renamed.txt');
    await expectBoxes('pin2', [2]);
    await run('pins.focus');
    await expectPins(['0× $\u200b(bug) [a]\u200b(command:b)', '2× bea']);
  });
});

describe('Escape', () => {
  it('clears the highlight once the editor has nothing else to dismiss, and leaves the pins', async () => {
    const { keyboard } = workbench.page;
    await workbench.closeAll();
    await workbench.open('escape.txt', TEXT);
    await run('pinHighlight', { pattern: 'bee' });
    await run('highlightOccurrences', { pattern: 'ant' });
    await workbench.command('workbench.action.focusActiveEditorGroup');
    await select(0, 3);
    await expectStatus(/^1 of 3/);
    await keyboard.press('Escape');
    await expectSelection([3, 3]);
    await expectStatus(/^3 occurrences/);
    await keyboard.press('Escape');
    await expectBoxes('occurrence', [0]);
    await expectBoxes('pin1', [2]);
    await run('removePins');
  });
});

describe('a click on the status bar', () => {
  const click = () => workbench.page.locator('.statusbar-item[id*="repeat-lens"]').click();
  beforeEach(() => workbench.closeAll());

  it('goes to the next occurrence', async () => {
    await workbench.open('status.txt', TEXT);
    await run('highlightOccurrences', { pattern: 'bee' });
    await expectStatus(/^2 occurrences/);
    for (const place of [/^1 of 2/, /^2 of 2/]) {
      await click();
      await expectStatus(place);
    }
  });

  it("goes to a repeat's next copy, and shows the repeat in the view", async () => {
    await run('openSample', { sample: 'code' });
    await expectStatus(/^Repeat: \d+ tokens, \d copies/);
    await workbench.command('workbench.action.closeSidebar');
    await click();
    await expectStatus(/^Repeat: \d+ tokens, copy 1 of \d/);
    await sideBar().locator('.monaco-list-row.selected[aria-expanded=true]').waitFor();
  });
});
