// Each release wrote the files in its folder of test/fixtures, from the documents in that of 0.1.0. Only the
// workspace's path in them has been replaced.

import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { EXTENSION_ID } from '../extension-id';
import { expectText, run, start } from './drawn';
import { EDITORS_KEY, withPanels, workspaceStorage } from './storage';
import { expectHeadline } from './view';
import { eventually, workbench } from './workbench';

const read = (release, name) => readFileSync(path.join('test/fixtures', release, name), 'utf8');
const open = (name) => workbench.open(name, read('0.1.0', `documents/${name}`));

/** What each release was doing when it wrote its files. The list of 0.1.0 had equal copies only. */
const RELEASES = {
  '0.1.0': {
    optionsOf: ({ lens, mask }) => ({ lens, mask, bothStrands: false, similarity: 1 }),
    keepsCsv: (lens) => lens !== 'code',
    ignoredIn: (name) => (name === 'prose.txt' ? '3 repeats' : '1 repeat'),
    phase: /^Refine with h = 2/,
    query: 'the',
  },
  '0.2.0': {
    optionsOf: () => ({ limit: 0 }),
    keepsCsv: () => false,
    ignoredIn: () => '1 repeat',
    phase: /^Recurse/,
    query: 'salt',
  },
};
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

for (const [release, { optionsOf, keepsCsv, ignoredIn, phase, query }] of Object.entries(RELEASES))
  describe(`what ${release} wrote:`, () => {
    const fixture = (name) => read(release, name);
    beforeEach(() => workbench.closeAll());

    for (const name of DOCUMENTS) {
      it(`the exports of ${name} keep their fields and fingerprints`, async () => {
        await open(name);
        const old = JSON.parse(fixture(`${name}.json`));
        await run('findRepeats', optionsOf(old.lenses[0]));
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
        const lines = keepsCsv(old.lenses[0].lens) ? undefined : 1;
        assert.deepEqual((await exported('csv')).split('\n', lines), fixture(`${name}.csv`).split('\n', lines));
      });
    }

    it('ignored repeats stay hidden, and can be restored', async () => {
      const state = fixture('workspace-state.json');
      const ignored = JSON.parse(state)['ignoredRepeats.v1'];
      await workbench.whileClosed((page) => page.evaluate(workspaceStorage, { [EXTENSION_ID]: state }));
      try {
        for (const name of DOCUMENTS) {
          await open(name);
          await run('findRepeats');
          await expectHeadline(new RegExp(`${name}.*${ignoredIn(name)} ignored`));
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
      await open('prose.txt');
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
      await expectText(stepper.locator('.phase'), phase);
      await workbench.page.getByRole('tab', { name: 'Repeat Map' }).click();
      await workbench.webview('svg.along');
      await workbench.page.getByRole('tab', { name: 'Suffix Table' }).click();
      const table = await workbench.webview('[role=grid]');
      assert.ok(await table.getByLabel('Textbook form').isChecked());
      assert.equal(await table.locator('input:not([type=checkbox])').first().inputValue(), query);
    });
  });
