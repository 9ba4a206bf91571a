// Version 0.1.0 wrote the files in test/fixtures/0.1.0. Only the workspace's path in them has been replaced.

import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expectText, run, start } from './drawn';
import { EDITORS_KEY, EXTENSION_KEY, withPanels, workspaceStorage } from './storage';
import { expectHeadline } from './view';
import { eventually, workbench } from './workbench';

const fixture = (name) => readFileSync(path.join('test/fixtures/0.1.0', name), 'utf8');
const DOCUMENTS = readdirSync('test/fixtures/0.1.0/documents');

async function exported(format) {
  const uri = path.join(workbench.folder, `stored.${format}`);
  await run('exportRepeats', { uri, format });
  return readFileSync(uri, 'utf8');
}

/** Every path of keys in a value, with the type at its end. */
const shapeOf = (value, at = '') =>
  typeof value === 'object'
    ? Object.entries(value).flatMap(([key, it]) => shapeOf(it, Array.isArray(value) ? at : `${at}.${key}`))
    : [`${at}: ${typeof value}`];

describe('what 0.1.0 wrote:', () => {
  beforeEach(() => workbench.closeAll());

  for (const name of DOCUMENTS) {
    it(`the exports of ${name} keep their fields, bytes and fingerprints`, async () => {
      await workbench.open(name, fixture(`documents/${name}`));
      const [old, { lens, mask }] = [
        JSON.parse(fixture(`${name}.json`)),
        JSON.parse(fixture(`${name}.json`)).lenses[0],
      ];
      await run('findRepeats', { lens, mask, bothStrands: false, similarity: 1 });
      const now = JSON.parse(await exported('json'));
      assert.equal(now.version, old.version);
      assert.deepEqual(
        shapeOf(old).filter((field) => !shapeOf(now).includes(field)),
        [],
      );
      const fingerprints = (sarif) =>
        new Map(
          JSON.parse(sarif).runs[0].results.map((it) => [
            JSON.stringify(it.locations[0].physicalLocation.region),
            it.partialFingerprints['repeatLens/v1'],
          ]),
        );
      const [before, after] = [fingerprints(fixture(`${name}.sarif`)), fingerprints(await exported('sarif'))];
      const kept = [...before.keys()].filter((place) => after.has(place));
      assert.ok(kept.length > 0);
      for (const place of kept) assert.deepEqual(after.get(place), before.get(place));
      if (lens !== 'code') assert.equal(await exported('csv'), fixture(`${name}.csv`));
    });
  }

  it('ignored repeats stay hidden, and can be restored', async () => {
    const state = fixture('workspace-state.json');
    const ignored = JSON.parse(state)['ignoredRepeats.v1'];
    await workbench.whileClosed((page) => page.evaluate(workspaceStorage, { [EXTENSION_KEY]: state }));
    try {
      for (const name of DOCUMENTS) {
        await workbench.open(name, fixture(`documents/${name}`));
        await run('findRepeats');
        await expectHeadline(new RegExp(`${name}.*${name === 'prose.txt' ? '3 repeats' : '1 repeat'} ignored`));
      }
    } finally {
      await start('restoreIgnored');
      const prompt = workbench.page.locator('.quick-input-widget');
      await eventually(async () => assert.equal(await prompt.locator('.monaco-list-row').count(), ignored.length));
      await prompt.locator('.quick-input-header').getByRole('checkbox').click();
      await prompt.getByRole('button', { name: 'OK' }).click();
    }
    await expectHeadline(/^(?!.*ignored)/);
  });

  it('each panel comes back in its saved state', async () => {
    const states = JSON.parse(fixture('panel-states.json'));
    await workbench.open('prose.txt', fixture('documents/prose.txt'));
    for (const command of ['openSuffixTable', 'showRepeatMap', 'showConstruction']) await run(command);
    await workbench.webview('.picture');
    await workbench.reload();
    await workbench.whileClosed(async (page) => {
      const editors = (await page.evaluate(workspaceStorage, {}))[EDITORS_KEY];
      const restored = withPanels(editors, (panel) => ({ ...panel, state: states[panel.providedId] ?? undefined }));
      await page.evaluate(workspaceStorage, { [EDITORS_KEY]: restored });
    });
    const stepper = await workbench.webview('.picture');
    assert.equal(await stepper.locator('textarea').inputValue(), 'cocoa');
    await expectText(stepper.locator('.phase'), /^Refine with h = 2/);
    await workbench.page.getByRole('tab', { name: 'Repeat Map' }).click();
    await workbench.webview('svg.along');
    await workbench.page.getByRole('tab', { name: 'Suffix Table' }).click();
    const table = await workbench.webview('[role=grid]');
    assert.ok(await table.getByLabel('Textbook form').isChecked());
    assert.equal(await table.locator('input:not([type=checkbox])').first().inputValue(), 'the');
  });
});
