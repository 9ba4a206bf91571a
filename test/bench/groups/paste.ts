// In real VS Code: the time from an edit that pastes a function until its mark is in the page.

import { cpSync } from 'node:fs';
import { launchWorkbench } from '../../ui/workbench';
import { pythonTree } from '../source-tree';

const PASTES = 5;

export const paste = {
  name: 'paste',
  title: `From pasting a function to its mark, the slowest of ${PASTES}`,
  rows: [
    {
      name: 'SymPy, after a workspace search',
      prepare() {
        const { folder, texts } = pythonTree();
        const all = [...texts.values()];
        const lines = all.reduce((sum, text) => sum + text.split('\n').length, 0);
        return {
          bytes: all.reduce((sum, text) => sum + text.length, 0),
          mostRuns: 1,
          ours: () => pasteInto(folder, texts.get('sympy/ntheory/factor_.py')),
          remark: (times) => `${lines.toLocaleString('en-US')} lines. In turn: ${times.map(Math.round).join(', ')} ms`,
        };
      },
    },
  ],
};

async function pasteInto(folder, source) {
  const functions = source.match(/^def [^]*?(?=^\S)/gm).filter((text) => /^ +(for|while) /m.test(text));
  const workbench = await launchWorkbench();
  try {
    cpSync(folder, workbench.folder, { recursive: true });
    await workbench.open('pasted.py', '');
    await workbench.command('repeatLens.findInWorkspace', { limit: 0 });
    const times = [];
    for (const text of functions.slice(0, PASTES)) {
      const { page } = workbench;
      const shown = await page.evaluate(markText);
      const started = performance.now();
      await workbench.evaluate(async (vscode, text) => {
        const editor = vscode.window.activeTextEditor;
        await editor.edit((edit) => edit.replace(new vscode.Range(0, 0, editor.document.lineCount, 0), text));
        await vscode.commands.executeCommand('cursorTop');
      }, text);
      await page.waitForFunction(`![undefined, ${JSON.stringify(shown)}].includes((${markText})())`, undefined, {
        polling: 20,
      });
      times.push(performance.now() - started);
    }
    return { milliseconds: Math.max(...times), answer: times };
  } finally {
    await workbench.close();
  }
}

/** Runs in the page. */
function markText() {
  return [...globalThis.document.querySelectorAll('.view-lines span[class*="ced-"]')]
    .map((span) => globalThis.getComputedStyle(span, '::after').content)
    .find((text) => text.includes('.py:'));
}
