import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import manifest from '../../package.json';
import { EXTENSION_ID } from '../extension-id';
import { expectNotification, expectStatus, expectText, insert, run } from './drawn';
import { expectHeadline } from './view';
import { eventually, workbench } from './workbench';

describe('the walkthrough', () => {
  beforeEach(() => workbench.closeAll());

  it('ticks off the step whose button is clicked, and no other', async () => {
    const { page } = workbench;
    await workbench.command('workbench.action.openWalkthrough', `${EXTENSION_ID}#getStarted`);
    await page.getByText('Highlight a Word in a Sample').click();
    await expectStatus(/^\d+ occurrences/);
    await page.getByRole('tab', { name: 'orders.ts' }).waitFor();
    await eventually(async () =>
      assert.equal(await page.locator('.getting-started-step .codicon.complete').count(), 1),
    );
  });

  for (const { id, description } of manifest.contributes.walkthroughs[0].steps) {
    it(`reaches a result for ${id} in one click`, async () => {
      const [, command, args] = /\(command:([\w.]+)\?(.*)\)/.exec(description);
      await workbench.command(command, ...JSON.parse(decodeURIComponent(args)));
      if (id === 'construction') await expectText((await workbench.webview('.picture')).locator('body'), /Step \d+ of/);
      else if (id === 'occurrences') await expectStatus(/^\d+ occurrences/);
      else if (id === 'longest') await expectStatus(/^Longest repeat: \d+ characters/);
      else if (id === 'table') await expectText((await workbench.webview('[role=grid]')).locator('h1'), /^prose\.txt/);
      else if (id === 'log') await expectHeadline(/has \d+ messages in \d+ records/);
      else
        await expectHeadline(
          new RegExp(`is repeated: \\d+ repeats of .*${{ code: 'token', prose: 'word', dna: 'base' }[id]}`),
        );
    });
  }
});

describe('a sample that was edited and saved', () => {
  it('is kept, and the next one is a fresh copy', async () => {
    const opened = async () => {
      await workbench.closeAll();
      await run('openSample', { sample: 'prose' });
      return workbench.evaluate((vscode) => vscode.window.activeTextEditor.document.uri.fsPath);
    };
    const first = await opened();
    await insert(0, 'Mine. ');
    await workbench.evaluate((vscode) => vscode.window.activeTextEditor.document.save());
    assert.equal(readFileSync(await opened(), 'utf8'), readFileSync('media/samples/prose.txt', 'utf8'));
    assert.match(readFileSync(first, 'utf8'), /^Mine\. /);
  });
});

describe('the setting showOnStartup', () => {
  after(() => workbench.setSetting('repeatLens.showOnStartup', undefined));

  it('shows the view when the window opens', async () => {
    await workbench.closeAll();
    await workbench.open('startup.txt', 'Out of the blue, rain. Out of the blue, snow. Out of the blue, hail.');
    await workbench.command('workbench.view.explorer');
    await workbench.setSetting('repeatLens.showOnStartup', true);
    await workbench.reload();
    await expectHeadline(/of startup\.txt is repeated/);
  });
});

describe('the Command Palette', () => {
  async function expectOffered(titles) {
    await eventually(async () => {
      await workbench.command('workbench.action.closeQuickOpen');
      await workbench.command('workbench.action.quickOpen', '>Repeat Lens: ');
      const labels = workbench.page.locator('.quick-input-list .label-name', { hasText: /^Repeat Lens: (?!Focus)/ });
      await labels.first().waitFor({ timeout: 2000 });
      assert.deepEqual(
        (await labels.allTextContents()).map((label) => label.slice('Repeat Lens: '.length)).sort(),
        titles,
      );
    });
  }

  it('offers no command about a document while no text is open', async () => {
    await run('view.closeFiles');
    await workbench.closeAll();
    await run('showConstruction');
    await workbench.webview('.picture');
    await expectOffered(['Find Repeats in Workspace', 'Open Sample', 'Step Through Construction']);
  });
});

describe('a file in a legacy code page', () => {
  // "один два три" twice, in Windows-1251.
  const BYTES = Buffer.from('eee4e8ed20e4e2e020f2f0e80a'.repeat(2), 'hex');

  beforeEach(() => workbench.closeAll());
  after(async () => {
    await workbench.setSetting('files.encoding', undefined);
    await run('view.closeFiles');
  });

  it('is said to be misread, with what to do, by the view and by a command', async () => {
    await workbench.open('old.txt', BYTES);
    await run('findRepeats');
    await expectHeadline(/^old\.txt has characters that could not be decoded \(�\)\. Run Change File Encoding/);
    await run('highlightOccurrences', { pattern: 'два' });
    await expectNotification(/does not occur in this document\. old\.txt has characters that could not be decoded/);
  });

  it('is named by a workspace search, until files.encoding says how to read it', async () => {
    writeFileSync(path.join(workbench.folder, 'legacy.txt'), BYTES);
    await run('findInWorkspace', { include: 'legacy.txt', lens: 'words', minLength: 3 });
    await expectHeadline(/legacy\.txt has characters that could not be decoded \(�\)\. Set files\.encoding/);
    await workbench.setSetting('files.encoding', 'windows1251');
    await eventually(async () =>
      assert.equal(
        (await run('findInWorkspace', { include: 'legacy.txt', lens: 'words', minLength: 3 })).repeats.length,
        1,
      ),
    );
    await expectHeadline(/1 repeat of at least 3 words\.$/);
  });
});
