// In real VS Code, from outside: the time runs in the page, from a key press to the new count in the status
// bar. The extension sends that after the highlights, so they have been drawn by then.

import { setTimeout as sleep } from 'node:timers/promises';
import { eventually, launchWorkbench } from '../../ui/workbench';
import { bible, dna } from '../inputs';
import { divsufsort } from '../peers/divsufsort';

const KEYS = 60;
const PAUSE_MS = 120;
/** After every so many keys the typist waits until a rebuild starts, and types on into it. */
const BURST = 20;

/** What else works in the extension host: Merge Conflict reads the whole text at each key, and ports are polled. */
const OTHERS_OFF = {
  'merge-conflict.codeLens.enabled': false,
  'merge-conflict.decorators.enabled': false,
  'remote.autoForwardPorts': false,
};

export const editor = {
  name: 'editor',
  title: `From a key to the exact count and highlights, 95th percentile of ${KEYS} keys`,
  peer: 'A native rebuild',
  rows: [
    [bible, 'the', (text) => text],
    [dna(32), 'GATTACA', (text) => `>genomes\n${text.replace(/.{80}/g, '$&\n')}`],
  ].flatMap((typing) => [row(typing, '', {}), row(typing, ', alone', OTHERS_OFF)]),
};

function row([input, pattern, asFile], suffix, settings) {
  return {
    name: `Typing in ${input.name}${suffix}`,
    prepare() {
      const bytes = input.read();
      return {
        bytes: bytes.length,
        mostRuns: 1,
        ours: () => type(asFile(bytes.toString()), pattern, settings),
        peer: divsufsort(bytes),
        remark: ({ median, stall, activation }) =>
          `Median ${median.toFixed(0)} ms. Longest stall of the extension host ${stall.toFixed(0)} ms. Activation ${activation} ms`,
      };
    },
  };
}

async function type(text, pattern, settings) {
  const workbench = await launchWorkbench({
    settings: {
      'editor.minimap.enabled': false,
      'workbench.editorLargeFileConfirmation': 100,
      'editor.quickSuggestions': { other: 'off' },
      ...settings,
    },
  });
  try {
    const activation = await activationTime(workbench);
    // The first line lacks the last letter of the pattern, so typing and deleting it changes the count each time.
    const content = text.startsWith('>')
      ? text.replace('\n', `\n${pattern.slice(0, -1)}\nN`)
      : `\n${pattern.slice(0, -1)}\n${text}`;
    await workbench.open('typed.txt', content);
    await eventually(async () => (await workbench.command('repeatLens.showLongestRepeat')).length, 60_000);
    const { count } = await workbench.command('repeatLens.highlightOccurrences', { pattern, limit: 0 });
    await workbench.command('notifications.clearAll');
    for (const step of ['cursorTop', 'cursorDown', 'cursorEnd']) await workbench.command(step);
    await sleep(3000);

    await workbench.evaluate(() => {
      globalThis.delays = process.getBuiltinModule('node:perf_hooks').monitorEventLoopDelay({ resolution: 1 });
      globalThis.delays.enable();
    });
    const times = [];
    for (let key = 0; key < KEYS; key++) {
      const adds = key % 2 === 0;
      const shown = await watchFor(workbench.page, `${(count + Number(adds)).toLocaleString('en-US')} occurrences`);
      await workbench.page.keyboard.press(adds ? pattern.at(-1) : 'Backspace');
      times.push(await shown.evaluate(({ time }) => time));
      await sleep(key % BURST === BURST - 1 ? (text.length > 10e6 ? 5300 : 1300) : PAUSE_MS);
    }
    const stall = await workbench.evaluate(() => globalThis.delays.max / 1e6);
    times.sort((a, b) => a - b);
    return { milliseconds: times[Math.ceil(0.95 * KEYS) - 1], answer: { median: times[KEYS / 2], stall, activation } };
  } finally {
    await workbench.close();
  }
}

function watchFor(page, expected) {
  return page.evaluateHandle((expected) => {
    let pressed;
    window.addEventListener('keydown', () => (pressed = performance.now()), { capture: true, once: true });
    const item = document.querySelector('.statusbar-item[id*="repeat-lens"]');
    const time = new Promise((resolve, reject) => {
      const observer = new MutationObserver(() => {
        if (!item.textContent.includes(expected)) return;
        observer.disconnect();
        resolve(performance.now() - pressed);
      });
      observer.observe(item, { subtree: true, childList: true, characterData: true });
      setTimeout(() => reject(new Error(`The status bar says "${item.textContent}", not "${expected}".`)), 30_000);
    });
    return { time };
  }, expected);
}

/** As VS Code itself reports it. */
async function activationTime(workbench) {
  await workbench.command('workbench.action.showRuntimeExtensions');
  const row = workbench.page
    .locator('.runtime-extensions-editor .monaco-list-row', { hasText: 'Repeat Lens' })
    .filter({ hasNotText: /driver/i });
  const text = await row.first().locator('.activation-time').innerText();
  await workbench.closeAll();
  return Number(/(\d+)\s*ms/.exec(text)[1]);
}
