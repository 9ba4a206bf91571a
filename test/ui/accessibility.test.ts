import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { run } from './drawn';
import { eventually, workbench } from './workbench';

const AXE = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');

async function violations(frame) {
  await frame.evaluate(AXE);
  const { violations } = await frame.evaluate(() => window.axe.run(document));
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 100)} ${nodes[0].failureSummary}`);
}

/** Runs in a page. */
function misfits() {
  const named = (selector, test) =>
    [...document.querySelectorAll(selector)].filter(test).map((it) => it.outerHTML.slice(0, 80));
  return {
    moving: named('*', (element) => {
      const { animationName, transitionDuration, scrollBehavior } = getComputedStyle(element);
      return animationName !== 'none' || transitionDuration !== '0s' || scrollBehavior === 'smooth';
    }),
    cutOff: named(
      'h1, p, button, input, select, textarea, main > svg, text',
      (element) =>
        element.getBoundingClientRect().right > document.documentElement.clientWidth + 1 ||
        (element.matches('p') && element.scrollHeight > element.clientHeight + 1),
    ),
  };
}

describe('the panels', () => {
  beforeEach(() => workbench.closeAll());
  after(() => workbench.setTheme('light'));

  for (const [name, selector] of [
    ['openSuffixTable', '[role=rowheader]'],
    ['showRepeatMap', 'svg.along'],
    ['showConstruction', '.picture'],
  ]) {
    it(`of ${name} pass axe-core in every theme`, async () => {
      await workbench.open(`${name}.txt`, readFileSync('media/samples/prose.txt'));
      await run(name);
      const frame = await workbench.webview(selector);
      for (const theme of ['dark', 'high-contrast', 'high-contrast-light', 'light']) {
        await workbench.setTheme(theme);
        await eventually(async () => assert.deepEqual(await violations(frame), [], theme), 8000);
      }
    });

    it(`of ${name} have no motion to reduce, and fit a narrow column`, async () => {
      await workbench.command('workbench.action.closeSidebar');
      await workbench.open(`${name}.txt`, readFileSync('media/samples/prose.txt'));
      await run(name);
      const frame = await workbench.webview(selector);
      await workbench.command('vscode.setEditorLayout', { orientation: 0, groups: [{ size: 0.77 }, { size: 0.23 }] });
      await eventually(async () => assert.ok((await frame.evaluate(() => window.innerWidth)) < 340));
      await eventually(async () => assert.deepEqual(await frame.evaluate(misfits), { moving: [], cutOff: [] }));
    });
  }
});
