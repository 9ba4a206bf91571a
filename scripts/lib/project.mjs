import { existsSync, statSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { node, npm } from './programs.mjs';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Installs the project's packages unless they are up to date. A script imports none of them before this. */
export async function installDependencies() {
  // npm writes this file last, so an interrupted install leaves none.
  const receipt = path.join(root, 'node_modules', '.package-lock.json');
  const lock = path.join(root, 'package-lock.json');
  if (existsSync(receipt) && statSync(receipt).mtimeMs >= statSync(lock).mtimeMs) return;

  console.log('Installing dependencies...');
  await npm(['ci', '--include=dev'], root);
}

/** Writes `dist/`. */
export function build() {
  return node([path.join('scripts', 'build.mjs')], { cwd: root });
}
