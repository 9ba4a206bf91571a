import assert from 'node:assert/strict';
import { boxes, expectBoxes, expectStatus, expectText, insert, run, start } from '../drawn';
import { emptyView, expectHeadline, expectLabels, pick, press, row } from '../view';
import { eventually, workbench } from '../workbench';

const source = (name, limit) => `function ${name}(order) {
  if (order.total > ${limit}) return fail(order.id);
  const fee = Math.round(order.total * rate);
  ledger.push({ id: order.id, fee });
  return fee + order.total;
}
`;
const TEXT = `${source('card', 500)}\n${source('wire', 9000)}`;

describe('similar copies', () => {
  let files = 0;
  beforeEach(async () => {
    await emptyView();
    await workbench.open(`similar-${++files}.js`, TEXT);
    await run('findRepeats');
    await expectLabels(['card, wire']);
  });

  it('are one row, whose differences are marked in every theme and open side by side', async () => {
    await expectText(row('card, wire'), /^2× [^]*96% alike · 5\d tokens/);
    await row('card, wire').click();
    await expectLabels(['card, wire', 'function card(order) {', 'function wire(order) {']);
    await expectText(row('function card'), /reference/);
    for (const theme of ['high-contrast', 'dark', 'light']) {
      await workbench.setTheme(theme);
      await expectBoxes('difference', [2]);
    }
    await row('function wire').click();
    await expectStatus(/copy 2 of 2/);
    await workbench.command('workbench.action.focusActiveEditorGroup');
    await workbench.command('editor.action.showHover', { focus: true });
    const hover = workbench.page.locator('.monaco-hover:visible');
    await expectText(hover, /96% alike/);
    await hover.getByText('Compare', { exact: true }).click();
    await expectText(workbench.page.locator('.tab.active'), /lines 1–6.*lines 8–13/);
  });

  it('give way to equal ones at one click', async () => {
    await press('Show Equal Copies Only');
    await expectLabels(['in card, wire']);
    await row('in card').click();
    await expectStatus(/2 copies/);
    assert.deepEqual(await boxes('difference'), [0]);
    await press('Show Similar Copies Too');
    await expectLabels(['card, wire']);
  });

  it('stay ignored when one is edited', async () => {
    await press('Ignore This Repeat', 'card, wire');
    await expectHeadline(/1 repeat ignored\.$/);
    await insert(TEXT.indexOf('  const fee'), '  audit(order);\n');
    await run('findRepeats');
    await expectHeadline(/^No repeats to list.*1 repeat ignored\.$/);
    await start('restoreIgnored');
    await pick('card, wire');
    await workbench.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
    await expectLabels(['card, wire']);
  });

  it('are found by the search box, once it allows differences', async () => {
    await start('highlightOccurrences');
    const box = workbench.page.locator('.quick-input-widget');
    await box.locator('input[type=text]').fill('ledgar');
    await expectText(box, /0 occurrences/);
    await box.getByRole('button', { name: 'Fuzzy Search: Allow More Differences' }).click();
    await expectText(box, /1 mismatch[^]*2 occurrences/);
    await box.locator('input[type=text]').press('Enter');
    await eventually(async () => assert.deepEqual(await boxes('occurrence'), [2]));
  });
});
