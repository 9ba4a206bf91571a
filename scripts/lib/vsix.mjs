import path from 'node:path';
import { node } from './programs.mjs';
import { root } from './project.mjs';

const VSCE = path.join(root, 'node_modules', '@vscode', 'vsce', 'vsce');

// Everything is bundled into dist/, and there is no repository address to resolve the README's links against.
const FLAGS = ['--no-dependencies', '--allow-missing-repository', '--no-rewrite-relative-links'];

/**
 * Packs the current build into a VSIX.
 * @param {string} file Where to write it.
 */
export async function packageExtension(file) {
  await node([VSCE, 'package', ...FLAGS, '--out', file], { cwd: root, stdio: ['ignore', 'pipe', 'pipe'] });
  return file;
}
