import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import manifest from '../../package.json';
import { eventually } from '../eventually';
import { closeAll, openFile, run, select, write } from './editor';

const TEXT = 'red foxes hunt; red foxes hunt';
const { commands, keybindings, menus } = manifest.contributes;

/** The commands that each place offers, and what VS Code passes them from there. */
const PLACES = {
  'the palette': [commands, () => []],
  'a key': [keybindings, () => [undefined]],
  "the editor's menu": [menus['repeatLens.editor'], (uri) => [uri]],
  "the view's title, with a row in focus": [menus['view/title'], () => [new vscode.TreeItem('row'), undefined]],
  'the Explorer': [menus['explorer/context'], (uri) => [uri, [uri, write('menus/b.txt', TEXT)]]],
};

describe('no command rejects or fails when it is run from', () => {
  // Earlier tests leave megabytes in the workspace, which each search here would read.
  const include = (globs) => vscode.workspace.getConfiguration('repeatLens').update('workspace.include', globs, true);
  before(() => include(['menus']));
  after(() => include(undefined));
  afterEach(() => run('view.closeFiles'));

  for (const [place, [offered, argumentsFor]] of Object.entries(PLACES)) {
    for (const end of [0, 3]) {
      it(`${place}, ${end ? 'with' : 'without'} a selection`, async () => {
        for (const { command } of offered) {
          await closeAll();
          const editor = await openFile('menus/a.txt', TEXT);
          await select(editor, 0, end);
          let settled = false;
          const result = vscode.commands.executeCommand(command, ...argumentsFor(editor.document.uri));
          const settle = () => (settled = true);
          result.then(settle, settle);
          await eventually(async () => {
            await vscode.commands.executeCommand('workbench.action.closeQuickOpen');
            assert.ok(settled, command);
          });
          await result;
        }
      });
    }
  }
});
