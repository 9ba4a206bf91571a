/** `npm run screenshots -- [name ...]`: takes the pictures in the docs, from the samples, in real VS Code. */
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { root } from '../../scripts/lib/project.mjs';
import { launchWorkbench } from '../ui/workbench';
import { writeFilm } from './film';

const TARGET = path.join(root, 'media', 'screenshots');
/** Colouring and decorations arrive in their own time, and give no signal. */
const SETTLE_MS = 1200;

const SETTINGS = {
  'breadcrumbs.enabled': false,
  'editor.folding': false,
  'editor.fontSize': 12,
  'editor.glyphMargin': false,
  'editor.lightbulb.enabled': 'off',
  'editor.minimap.enabled': false,
  'editor.occurrencesHighlight': 'off',
  'editor.stickyScroll.enabled': false,
  'js/ts.validate.enabled': false,
  'typescript.validate.enable': false,
};

/** Each picture's theme, and how to set its scene. A scene that takes stills makes a moving picture. */
const SCENES = {
  tour: ['dark', showTour],
  'suffix-table': ['dark', showSuffixTable],
  pins: ['dark', showPins],
  code: ['dark', showCode],
  log: ['dark', (workbench) => showGroup(workbench, 'server.log', 'Could not charge')],
  prose: ['light', (workbench) => showGroup(workbench, 'prose.txt', 'turn of the tide')],
  dna: ['light', (workbench) => showGroup(workbench, 'plasmid.fa', '218 bp')],
  map: ['light', showMap],
  construction: ['light', showConstruction],
};

async function showTour(workbench, still) {
  await workbench.open('orders.ts');
  await workbench.command('repeatLens.findRepeats');
  await still(1.5);
  await showGroup(workbench, 'orders.ts', 'in quote');
  await still(2);
  await workbench.page.locator('.part.sidebar .monaco-list-row', { hasText: 'alike' }).last().click();
  await still(2.5);
  for (const [sample, label] of [
    ['server.log', 'Could not charge'],
    ['prose.txt', 'Behind him'],
    ['plasmid.fa', '218 bp'],
  ]) {
    await showGroup(workbench, sample, label);
    await still(2.5);
  }
}

async function showSuffixTable(workbench) {
  const pattern = 'the salt road';
  await workbench.open('prose.txt');
  await workbench.command('repeatLens.highlightOccurrences', { pattern });
  await workbench.command('repeatLens.openSuffixTable');
  const frame = await workbench.webview('.rows [role=row]');
  await frame.locator('input:not([type=checkbox])').first().fill(pattern);
}

async function showPins(workbench) {
  await workbench.open('server.log');
  for (const pattern of ['ERROR', 'GET', 'POST', 'WARN', '[cache]', '[db]', '/orders', ' ms'])
    await workbench.command('repeatLens.pinHighlight', { pattern });
  await workbench.command('repeatLens.pins.focus', { preserveFocus: true });
}

async function showGroup(workbench, sample, label) {
  await workbench.open(sample);
  await workbench.command('repeatLens.findRepeats');
  const sideBar = workbench.page.locator('.part.sidebar');
  await workbench.page.waitForTimeout(SETTLE_MS);
  await sideBar.locator('.monaco-list-row', { hasText: label }).first().click();
}

async function showCode(workbench) {
  await showGroup(workbench, 'orders.ts', 'in quote');
  await workbench.page.waitForTimeout(SETTLE_MS);
  await workbench.command('revealLine', { lineNumber: 76, at: 'top' });
}

async function showMap(workbench) {
  await workbench.open('prose.txt');
  await workbench.command('repeatLens.highlightOccurrences', { pattern: 'the green ledger', lens: 'words' });
  await workbench.command('repeatLens.showRepeatMap');
  await workbench.webview('svg.along');
}

async function showConstruction(workbench) {
  await workbench.command('repeatLens.showConstruction', { algorithm: 'sa-is', text: 'mississippi' });
  const frame = await workbench.webview('.picture');
  await workbench.command('workbench.action.joinAllGroups');
  await frame.getByRole('slider').fill('30');
}

async function settledPicture(workbench) {
  await workbench.page.mouse.move(0, 0);
  await workbench.command('notifications.clearAll');
  await workbench.page.waitForTimeout(SETTLE_MS);
  return workbench.page.screenshot();
}

async function main(names) {
  const unknown = names.find((name) => !(name in SCENES));
  if (unknown) throw new Error(`There is no picture "${unknown}". They are ${Object.keys(SCENES).join(', ')}.`);
  mkdirSync(TARGET, { recursive: true });
  const workbench = await launchWorkbench({ settings: SETTINGS, viewport: { width: 1280, height: 800 } });
  try {
    cpSync(path.join(root, 'media', 'samples'), workbench.folder, { recursive: true });
    for (const name of names) {
      const [theme, setScene] = SCENES[name];
      if (name !== names[0]) await workbench.command('repeatLens.removePins');
      await workbench.closeAll();
      await workbench.command('workbench.action.closeSidebar');
      await workbench.setTheme(theme);
      const stills = [];
      await setScene(workbench, async (seconds) => stills.push({ seconds, png: await settledPicture(workbench) }));
      const file = `${name}.${stills.length > 0 ? 'gif' : 'png'}`;
      if (stills.length > 0) writeFilm(path.join(TARGET, file), stills);
      else writeFileSync(path.join(TARGET, file), await settledPicture(workbench));
      console.log(`Took ${file}`);
    }
  } finally {
    await workbench.close();
  }
}

const chosen = process.argv.slice(2);
main(chosen.length > 0 ? chosen : Object.keys(SCENES)).catch((error) => {
  console.error(error);
  process.exitCode = 1;
});
