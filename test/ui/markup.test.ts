import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expectNotification, expectText, run, start } from './drawn';
import { expectHeadline, pick, press, row, sideBar } from './view';
import { eventually, workbench } from './workbench';

describe('a text that looks like markup', () => {
  const TEXT = '$(bug) [a](command:b) <img src=x> \u202eabc';
  const NAME = '$(bug) [a](command:b) <i>.txt';
  const SHOWN = /\$\u200b\(bug\) \[a\]\u200b\(command:b\) <img src=x> ‹U\+202E›abc/;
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
    await expectText(row('1 line'), SHOWN);
    // A row that is drawn again under a resting pointer shows no tooltip.
    await eventually(async () => {
      await page.mouse.move(0, 0);
      await row('1 line').locator('.label-name').hover();
      await page.locator('.monaco-hover', { hasText: '<img' }).waitFor({ timeout: 3000 });
    });
    await noMarkup(page.locator('.monaco-hover'));
    await row('1 line').click();
    await row('.txt:3').waitFor();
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

  it('stays text in a problem and in the list of ignored repeats', async () => {
    const { page } = workbench;
    await workbench.setSetting('repeatLens.problems.enabled', true);
    await workbench.open(NAME, `${TEXT}\nx\n${TEXT}`);
    await run('findRepeats', { lens: 'lines' });
    await workbench.command('workbench.actions.view.problems');
    await expectText(page.locator('.markers-panel'), SHOWN);
    await noMarkup(page.locator('.markers-panel .marker-message-line'));
    await workbench.command('workbench.action.closePanel');
    await workbench.setSetting('repeatLens.problems.enabled', undefined);

    await press('Ignore This Repeat', '1 line');
    await expectHeadline(/1 repeat ignored/);
    await start('restoreIgnored');
    const prompt = page.locator('.quick-input-widget');
    await expectText(prompt, SHOWN);
    await noMarkup(prompt);
    await pick('img src');
    await prompt.getByRole('button', { name: 'OK' }).click();
  });

  it('stays text in the stepper, and where a panel says why it is empty', async () => {
    await run('showConstruction', { text: '<img src=x>\u202e' });
    const stepper = await workbench.webview('.picture');
    await expectText(stepper.locator('.by-row'), /<img·src=x>‹202E›/);
    await noMarkup(stepper);

    await workbench.open('small.txt', 'abc');
    await run('openSuffixTable');
    await workbench.setSetting('repeatLens.index.autoIndexLimitMB', 0);
    await workbench.open('\u202e<img>.txt', 'abc');
    await expectText((await workbench.webview('.notice')).locator('p'), /^‹202E›<img>\.txt is above the size/);
  });

  after(() => workbench.setSetting('repeatLens.index.autoIndexLimitMB', undefined));
});

describe('a panel’s page', () => {
  let frame;
  beforeEach(async () => {
    await workbench.closeAll();
    await workbench.open('guarded.txt', 'banana');
    await run('openSuffixTable');
    frame = await workbench.webview('[role=rowheader]');
  });

  it('runs no script and takes no style but its own', async () => {
    const refused = await frame.evaluate(() => {
      const directives = [];
      document.body.insertAdjacentHTML(
        'beforeend',
        '<button id="planted" onclick="window.ran = 1"></button><style>p{}</style>',
      );
      document.getElementById('planted').click();
      return new Promise((resolve) =>
        document.addEventListener('securitypolicyviolation', ({ effectiveDirective }) => {
          if (directives.push(effectiveDirective) === 2) resolve([window.ran, ...directives.sort()]);
        }),
      );
    });
    assert.deepEqual(refused, [undefined, 'script-src-attr', 'style-src-elem']);
  });

  it('is answered only when it calls a function of the protocol with the right arguments', async () => {
    const answers = await frame.evaluate(async () => {
      const call = (i, m, ...a) => ({ t: 'q', i, m, a });
      const messages = [
        null,
        'rows',
        { t: 's', i: 'answer' },
        call('unknown', 'constructor'),
        call('negative', 'rows', -1, 1),
        call('mistyped', 'search', 7),
        call('right', 'search', 'an'),
      ];
      const answers = {};
      await new Promise((resolve) => {
        window.addEventListener('message', ({ data: { t, i, e, r } }) => {
          if (t === 's' && messages.some((message) => message?.i === i)) answers[i] = e ? 'refused' : r;
          if (i === 'right') resolve();
        });
        // The page has taken the one handle that VS Code gives out. This is what that handle calls.
        for (const message of messages)
          window.frameElement.ownerDocument.defaultView.__vscode_post_message__('onmessage', { message });
      });
      return answers;
    });
    assert.deepEqual(answers, { negative: 'refused', mistyped: 'refused', right: { from: 1, count: 2 } });
  });
});
