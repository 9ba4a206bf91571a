import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { node } from './programs.mjs';
import { root } from './project.mjs';

const VSCE = path.join(root, 'node_modules', '@vscode', 'vsce', 'vsce');

const README = 'dist/readme.md';

// Everything is bundled into dist/.
const FLAGS = ['--no-dependencies', '--allow-missing-repository', '--readme-path', README];

/**
 * Packs the current build into a VSIX.
 * @param {string} file Where to write it.
 */
export async function packageExtension(file) {
  writeReadme();
  await node([VSCE, 'package', ...FLAGS, '--out', file], { cwd: root, stdio: ['ignore', 'pipe', 'pipe'] });
  return file;
}

/**
 * An extension's page loads pictures and links only from the web, and vsce finds them there by the manifest's
 * `repository`. Without one, the page goes without them.
 */
function writeReadme() {
  const readme = readFileSync(path.join(root, 'README.md'), 'utf8');
  const { repository } = JSON.parse(readFileSync(path.join(root, 'package.json'), 'utf8'));
  const standalone = readme.replace(/^!\[.*\r?\n/gm, '').replace(/\[([^\]]+)\]\((?!https:)([^)]+)\)/g, '$1 (`$2`)');
  writeFileSync(path.join(root, README), repository ? readme : standalone);
}
