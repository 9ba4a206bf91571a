/** What the editor has drawn, read from the page. */
import assert from 'node:assert/strict';
import { eventually, workbench } from './workbench';

/** The number of boxes of a contributed colour, such as `occurrence`, in each editor. */
export function boxes(colour, page = workbench.page) {
  return page.evaluate((name) => {
    const probe = document.querySelector('.monaco-workbench').appendChild(document.createElement('div'));
    probe.style.color = `var(--vscode-repeatLens-${name}Border)`;
    const wanted = getComputedStyle(probe).color;
    probe.remove();
    return [...document.querySelectorAll('.editor-instance .monaco-editor .view-overlays')].map(
      (editor) =>
        [...editor.querySelectorAll('.cdr')].filter((box) => getComputedStyle(box).borderTopColor === wanted).length,
    );
  }, colour);
}

export const expectBoxes = (colour, counts) => eventually(async () => assert.deepEqual(await boxes(colour), counts));

export const expectStatus = (pattern) => eventually(async () => assert.match(await workbench.statusText(), pattern));

/** Looks in the notification centre, since VS Code holds back toasts that come in quick succession. */
export async function expectNotification(pattern) {
  await workbench.command('notifications.showList');
  await eventually(async () => assert.match((await workbench.notifications()).join('\n'), pattern));
  await workbench.command('notifications.hideList');
}

export const expectText = (locator, pattern) =>
  eventually(async () => assert.match(await locator.innerText(), pattern));

export function select(start, end) {
  return workbench.evaluate(
    (vscode, [start, end]) => {
      const editor = vscode.window.activeTextEditor;
      editor.selection = new vscode.Selection(editor.document.positionAt(start), editor.document.positionAt(end));
    },
    [start, end],
  );
}

/** The start and end offsets of each selection in the first visible editor. */
export function selections() {
  return workbench.evaluate((vscode) => {
    const { document, selections } = vscode.window.activeTextEditor ?? vscode.window.visibleTextEditors[0];
    return selections.map(({ start, end }) => [document.offsetAt(start), document.offsetAt(end)]);
  });
}

export function insert(offset, text) {
  return workbench.evaluate(
    (vscode, [offset, text]) => {
      const editor = vscode.window.activeTextEditor ?? vscode.window.visibleTextEditors[0];
      return editor.edit((edit) => edit.insert(editor.document.positionAt(offset), text));
    },
    [offset, text],
  );
}

export const run = (name, ...args) => workbench.command(`repeatLens.${name}`, ...args);

/** Starts a command that prompts, without waiting for its end. */
export function start(name) {
  return workbench.evaluate((vscode, id) => void vscode.commands.executeCommand(id), `repeatLens.${name}`);
}
