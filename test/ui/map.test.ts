import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { generatedText } from '../generated-text';
import { expectStatus, expectText, run, selections } from './drawn';
import { eventually, workbench } from './workbench';

const PASSAGE = 'seven brave sailors rowed past nine silent islands';
const TEXT = `${PASSAGE} first\n${generatedText(400)}last ${PASSAGE}`;

async function openMap(name, text = TEXT) {
  await workbench.open(name, text);
  await run('chooseLens', { lens: 'words' });
  await run('showRepeatMap');
  return workbench.webview('svg.along');
}

describe('the repeat map', () => {
  beforeEach(async () => {
    await run('view.closeFiles');
    await workbench.closeAll();
    await workbench.command('workbench.action.closeSidebar');
  });

  it('explains an arc, and a click on it goes to a copy', async () => {
    const frame = await openMap('arc.txt');
    const arc = await frame.locator('.reach').evaluate((path) => {
      const { x, y } = path.getPointAtLength(0.8 * path.getTotalLength());
      return { x: x + 64, y };
    });
    await frame.locator('svg.along').hover({ position: arc });
    await expectText(frame.locator('.explanation'), /^Line 1 and line 402\. 2 copies, 8 words: seven brave/);
    await frame.locator('svg.along').click({ position: arc });
    await eventually(async () => assert.deepEqual(await selections(), [[TEXT.length - PASSAGE.length, TEXT.length]]));
    await expectText(frame.locator('main'), /The current highlight: 2 here/);
  });

  it('works by keyboard, zooms by dragging, and sets the minimum length', async () => {
    const frame = await openMap('zoom.txt');
    await frame.locator('h1').click();
    await frame.locator('svg.along').press('ArrowDown');
    await frame.locator('svg.along').press('Enter');
    await expectStatus(/copy 1 of 2/);

    const picture = frame.locator('svg.along');
    await picture.dragTo(picture, { sourcePosition: { x: 64, y: 250 }, targetPosition: { x: 90, y: 250 } });
    await expectText(frame.locator('main'), /highlight: 1 here/);
    await frame.getByRole('button', { name: 'Reset Zoom' }).click();
    await expectText(frame.locator('main'), /highlight: 2 here/);

    await frame.locator('svg.histogram').press('ArrowLeft');
    await frame.locator('svg.histogram').press('Enter');
    await expectText(frame.locator('main'), /minimum length: 8/);
  });

  it('plots a comparison, with bases on its axes and the opposite strand marked', async () => {
    const other = path.join(workbench.folder, 'other.fa');
    writeFileSync(other, '>two\nTTTGCAACCTGTAATCAA\n');
    await workbench.open('one.fa', '>one\nCCGATTACAGG\nTTGCA\n');
    await run('compareWith', { uri: other, minLength: 10, bothStrands: true });
    await run('showRepeatMap');
    const plot = await workbench.webview('svg.dot-plot');
    assert.equal(await plot.locator('.dot-plot .link.reverse').count(), 1);
    await expectText(plot.locator('main'), /bases of other\.fa/);
  });

  it('is saved as an image that carries its colours', async () => {
    const frame = await openMap('saved-map.txt');
    const file = path.join(workbench.folder, 'repeat-map.svg');
    await frame.getByRole('button', { name: 'Save as Image' }).click();
    const dialog = workbench.page.locator('.quick-input-widget');
    await eventually(async () => assert.equal(await dialog.locator('input').last().inputValue(), file));
    await dialog.getByRole('button', { name: 'OK' }).click();
    await eventually(() =>
      assert.match(
        readFileSync(file, 'utf8'),
        /^<svg xmlns[^]*class="link"[^>]*stroke="rgb[^]*lines of saved-map\.txt/,
      ),
    );
  });
});
