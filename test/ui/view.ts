/** The Repeats view, as a user works it. */
import assert from 'node:assert/strict';
import { expectText, run } from './drawn';
import { eventually, workbench } from './workbench';

/** How long a button may stay covered or hidden before the pointer is moved to its row again. */
const CLICK_MS = 2000;

export const sideBar = () => workbench.page.locator('.part.sidebar');

export const row = (text) => sideBar().locator('.monaco-list-row', { hasText: text }).first();

/** Without their counts. */
const labels = () =>
  sideBar()
    .locator('.monaco-list-row')
    .evaluateAll((rows) =>
      rows
        .sort((a, b) => a.dataset.index - b.dataset.index)
        .map((it) => it.querySelector('.label-name').textContent.replace(/^[\d,]+× /, '')),
    );

export const expectLabels = (expected) => eventually(async () => assert.deepEqual(await labels(), expected));

/** The rows go a moment after their document, and the next document's may read the same. */
export async function emptyView() {
  await workbench.closeAll();
  await run('view.closeFiles');
  await run('repeats.focus', { preserveFocus: true });
  await expectLabels([]);
}

export const expectHeadline = (pattern) => expectText(sideBar().locator('.message:visible'), pattern);

export async function pick(label) {
  await workbench.page.locator('.quick-input-list .monaco-list-row', { hasText: label }).first().click();
}

/**
 * Presses a button in the title bar, or with `text`, in that row. A row shows its buttons only under the pointer, and
 * slides away from it when the headline above changes height. So the pointer follows it until the button takes a real click.
 */
export async function press(title, text) {
  const place = text ? row(text) : sideBar();
  const button = place.getByRole('button', { name: title, includeHidden: text !== undefined }).first();
  await eventually(async () => {
    await place.hover();
    assert.ok(await button.isVisible(), `${title} is not offered`);
    await button.click({ timeout: CLICK_MS });
  });
}

export async function contextMenu(text, title) {
  await row(text).click({ button: 'right' });
  await chooseInMenu(title);
}

/** By the keyboard, because a menu ignores a click that comes soon after it opens. */
export async function chooseInMenu(title) {
  const item = workbench.page.getByRole('menuitem', { name: title });
  await item.hover();
  await item.press('Enter');
}
