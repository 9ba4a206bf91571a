import path from 'node:path';
import { fail } from './exit.mjs';
import { node } from './programs.mjs';
import { build, installDependencies, root } from './project.mjs';

/**
 * Bundles one TypeScript file and runs it in the project's root. The dependencies must be installed by then.
 * @param {string} file
 * @param {string[]} [args]
 */
export async function runTypeScript(file, args = []) {
  const { bundleScript } = await import('./bundle.mjs');
  await node(['--enable-source-maps', await bundleScript(file), ...args], { cwd: root });
}

/**
 * Installs and builds, then runs the `main.ts` of a folder in test/ with this script's arguments.
 * @param {string} folder
 */
export async function runTool(folder) {
  try {
    await installDependencies();
    await build();
    await runTypeScript(path.join(root, 'test', folder, 'main.ts'), process.argv.slice(2));
  } catch (error) {
    fail(error);
  }
}
