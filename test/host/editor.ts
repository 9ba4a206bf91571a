/** Opening and editing documents in the real editor. */
import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import { eventually } from '../eventually';

export const run = (name, ...args) => vscode.commands.executeCommand(`repeatLens.${name}`, ...args);

export const statistics = () => vscode.commands.executeCommand('_repeatLens.statistics');

export const takeMessages = () => vscode.commands.executeCommand('_repeatLens.takeMessages');

/** Asserts that a command returns nothing, and tells the user why. A crash returns nothing too. */
export async function assertRefused(message, name, ...args) {
  assert.deepEqual(
    (await takeMessages()).filter(({ level }) => level === 'error'),
    [],
  );
  assert.equal(await run(name, ...args), undefined);
  const told = await eventually(async () => {
    const messages = await takeMessages();
    assert.notDeepEqual(messages, []);
    return messages;
  });
  assert.deepEqual(
    told.map(({ level }) => level),
    ['information'],
  );
  assert.match(told[0].text, message);
}

/** Resolves while a builder thread is at work. It asks without a pause, so that the build cannot end unseen. */
export async function building() {
  while ((await statistics()).building === 0);
}

export async function open(content, language = 'plaintext') {
  let document = await vscode.workspace.openTextDocument({ content, language });
  // A new untitled document can come back with the backup of a large one that has just closed under its name.
  if (document.getText() !== content) document = await vscode.workspace.openTextDocument({ content, language });
  return vscode.window.showTextDocument(document, { preview: false });
}

/** Writes a file in the workspace, and returns its URI. */
export function write(name, content) {
  const file = path.join(vscode.workspace.workspaceFolders[0].uri.fsPath, name);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, content);
  return vscode.Uri.file(file);
}

export function openFile(name, content) {
  return vscode.window.showTextDocument(write(name, content), { preview: false });
}

export function replace(editor, start, end, text) {
  const { document } = editor;
  return editor.edit((edit) =>
    edit.replace(new vscode.Range(document.positionAt(start), document.positionAt(end)), text),
  );
}

/** Goes through the workbench, whose own report of the selection could otherwise arrive late and undo this. */
export function select({ document, viewColumn }, start, end) {
  const selection = new vscode.Range(document.positionAt(start), document.positionAt(end));
  return vscode.window.showTextDocument(document, { viewColumn, selection });
}

export function selected({ document, selections }) {
  return selections.map(({ start, end }) => [document.offsetAt(start), document.offsetAt(end)]);
}

export async function closeAll() {
  for (let left = vscode.window.tabGroups.all.flatMap((group) => group.tabs).length; left > 0; left--) {
    await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  }
  await vscode.commands.executeCommand('workbench.action.closeAllGroups');
  // An edited document without a tab, such as the left side of a closed diff, would get one a second later, in another test.
  for (const document of vscode.workspace.textDocuments.filter(({ isDirty }) => isDirty)) {
    await vscode.window.showTextDocument(document);
    await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  }
}

export async function withSetting(key, value, body) {
  await vscode.workspace.getConfiguration().update(key, value, true);
  try {
    await body();
  } finally {
    await vscode.workspace.getConfiguration().update(key, undefined, true);
  }
}

/** VS Code keeps a document that an extension opened for minutes after its editor closes. A new language closes it at once. */
export async function releaseDocuments() {
  for (const document of vscode.workspace.textDocuments) {
    await vscode.languages.setTextDocumentLanguage(document, document.languageId === 'ini' ? 'plaintext' : 'ini');
  }
}
