import assert from 'node:assert/strict';
import axe from 'axe-core';
import { expectText, run, select } from './drawn';
import { eventually, workbench } from './workbench';

async function openStepper(args) {
  await run('showConstruction', args);
  return workbench.webview('textarea[name=text]');
}

const stepNumber = async (frame) => Number(await frame.getByRole('slider').inputValue());
const expectStep = (frame, step) => eventually(async () => assert.equal(await stepNumber(frame), step));
const expectInput = (frame, text) =>
  eventually(async () => assert.equal(await frame.locator('textarea').inputValue(), text));
const click = (frame, name) => frame.getByRole('button', { name, exact: true }).click();

describe('the construction stepper', () => {
  beforeEach(() => workbench.closeAll());

  it('plays, pauses and steps back', async () => {
    const frame = await openStepper({ algorithm: 'sa-is' });
    await expectInput(frame, 'mississippi');
    await expectText(frame.locator('.phase'), /^Classify/);
    await frame.getByLabel('Speed').selectOption('8');
    await click(frame, 'Play');
    await eventually(async () => assert.ok((await stepNumber(frame)) > 2));
    await click(frame, 'Pause');
    const paused = await stepNumber(frame);
    const picture = await frame.locator('.picture').innerHTML();
    await click(frame, 'Back');
    await expectStep(frame, paused - 1);
    assert.notEqual(await frame.locator('.picture').innerHTML(), picture);
    await click(frame, 'Forward');
    await expectStep(frame, paused);
    assert.equal(await frame.locator('.picture').innerHTML(), picture);
    await click(frame, 'Restart');
    await expectStep(frame, 1);
  });

  it('is driven by the keyboard, in both forms', async () => {
    const frame = await openStepper({ algorithm: 'doubling', text: 'banana' });
    const slider = frame.getByRole('slider');
    await slider.press('ArrowRight');
    await expectStep(frame, 2);
    await slider.press('n');
    await expectText(frame.locator('.phase'), /^Length 2: sort the pairs/);
    await slider.press('+');
    await slider.press('Space');
    await frame.getByRole('button', { name: 'Pause' }).waitFor();
    assert.equal(await frame.getByLabel('Speed').inputValue(), '2');
    await slider.press('End');
    await expectText(frame.locator('.sentence'), /7, 6, 4, 2, 1, 5, 3\.$/);
    await frame.getByLabel('Textbook form').uncheck();
    await expectText(frame.locator('.sentence'), /is 5, 3, 1, 0, 4, 2\.$/);
  });

  it('takes the selection as text, and offers the first part of a long one', async () => {
    await workbench.open('steps.txt', `<b>a\nb</b>${'xy'.repeat(5000)}`);
    await select(0, 10_010);
    const frame = await openStepper();
    await expectText(frame.getByRole('alert'), /longer than 32 symbols/);
    await click(frame, 'Use the first 32');
    await expectText(frame.locator('.by-row'), /<b>a↵b<\/b>(xy){11}\$/);
    await run('showConstruction', { text: 'banana' });
    await expectInput(frame, 'banana');
    await assert.rejects(run('showConstruction', { algorithm: 'bogus' }), /must be one of naive/);
  });

  it('compares the algorithms, and passes an accessibility check in every theme', async () => {
    const frame = await openStepper({ algorithm: 'sa-is', text: 'mississippi' });
    await frame.getByText('Compare the algorithms').click();
    await expectText(frame.locator('.comparison'), /Direct comparison\s+O\(n² log n\)\s+\d+[^]*SA-IS\s+O\(n\)\s+\d+/);
    await frame.getByRole('slider').fill('62');
    await expectText(frame.locator('.level'), /Recursion level 1/);
    await frame.evaluate(axe.source);
    for (const theme of ['light', 'high-contrast', 'high-contrast-light', 'dark']) {
      await workbench.setTheme(theme);
      await frame.locator(`body[data-vscode-theme-kind=vscode-${theme}]`).waitFor();
      const { violations } = await frame.evaluate(() => globalThis.axe.run('main'));
      assert.deepEqual(
        violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${theme} ${id} ${html}`)),
        [],
      );
    }
  });

  it('marks the line of pseudocode, and keeps it in view in a narrow panel', async () => {
    const frame = await openStepper({ algorithm: 'ksp', text: 'mississippi' });
    const current = frame.getByRole('region', { name: 'Pseudocode' }).locator('[aria-current=step]');
    await expectText(current, /^odd = /);
    await frame.getByRole('slider').press('End');
    await frame.getByRole('slider').press('ArrowLeft');
    await expectText(current, /settle one class before the other/);
    const { isInView, overflows } = await current.evaluate((line) => {
      const [inner, outer] = [line, line.closest('.listing')].map((it) => it.getBoundingClientRect());
      const page = line.ownerDocument.documentElement;
      return {
        isInView: inner.top >= outer.top && inner.bottom <= outer.bottom,
        overflows: page.scrollWidth > page.clientWidth,
      };
    });
    assert.deepEqual({ isInView, overflows }, { isInView: true, overflows: false });
  });

  it('finds the longest common substring of two typed texts', async () => {
    const frame = await openStepper({ algorithm: 'lcs', text: 'banana' });
    await frame.getByLabel('Text B').fill(`<i>anan${'x'.repeat(40)}`);
    await expectText(frame.getByRole('alert'), /^Text B is longer than 32/);
    await click(frame, 'Use the first 32');
    await frame.getByRole('slider').press('End');
    await expectText(frame.locator('.sentence'), /“anan”, 4 symbols long, at position 2 of A and 4 of B/);
  });

  it('comes back after a reload where it was', async () => {
    let frame = await openStepper({ algorithm: 'bpr', text: 'banana' });
    await frame.locator('textarea').fill('cocoa');
    await click(frame, 'Next phase');
    await expectStep(frame, 8);
    await workbench.reload();
    frame = await workbench.webview('.picture');
    await expectInput(frame, 'cocoa');
    await expectStep(frame, 8);
    await expectText(frame.locator('.phase'), /^Refine with h = 2/);
  });
});
