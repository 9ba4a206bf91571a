import { node } from './programs.mjs';
import { root } from './project.mjs';

/**
 * Bundles one TypeScript file and runs it in the project's root. The dependencies must be installed by then.
 * @param {string} file
 * @param {string[]} [args]
 */
export async function runTypeScript(file, args = []) {
  const { bundleScript } = await import('./bundle.mjs');
  await node(['--enable-source-maps', await bundleScript(file), ...args], { cwd: root });
}
