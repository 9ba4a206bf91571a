/** A workspace search of a few files of code, and its marks in the editor. */
import assert from 'node:assert/strict';
import path from 'node:path';
import { tree } from '../../command';
import { run } from '../drawn';
import { eventually, workbench } from '../workbench';

export const TOTAL = `function total(rows, limit) {
  let sum = 0;
  for (const row of rows) {
    if (row.price > limit) sum += row.price * row.count + tax(row);
    else log('skipped', row.id);
  }
  return round(sum, 2);
}
`;

/** Returns once the watcher reports on the new folder, which on Linux takes it a moment. */
export async function searched(name, files) {
  const folder = tree(files, path.join(workbench.folder, name));
  await workbench.evaluate(
    async (vscode, file) => {
      const watcher = vscode.workspace.createFileSystemWatcher('**/probe.png');
      let seen = false;
      watcher.onDidChange(() => (seen = true));
      while (!seen) {
        process.getBuiltinModule('node:fs').writeFileSync(file, '');
        await new Promise((resume) => setTimeout(resume, 200));
      }
      watcher.dispose();
    },
    path.join(folder, 'probe.png'),
  );
  await run('findInWorkspace', { include: `${name}/**/*.{js,groovy}`, limit: 0 });
  return folder;
}

/** What is drawn after the lines of the editor. */
const marks = () =>
  workbench.page
    .locator('.editor-instance .view-lines span[class*="ced-"]')
    .evaluateAll((spans) =>
      spans.map((span) => getComputedStyle(span, '::after').content).filter((text) => text !== 'none'),
    );

export const expectMarks = (expected) => eventually(async () => assert.deepEqual(await marks(), expected));
