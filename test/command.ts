/** Runs the built `repeat-lens` as a process. */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { temporaryFolder } from '../scripts/lib/exit.mjs';
import { root } from '../scripts/lib/project.mjs';

export const PROGRAM = path.join(root, 'dist', 'cli.js');

/** Writes files, by default into a new folder, and returns the folder. */
export function tree(files, folder = temporaryFolder()) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

/** `args` is an array, or words in a string. */
export function repeatLens(cwd, args = [], options = {}) {
  const words = typeof args === 'string' ? args.split(' ') : args;
  // In a desktop's extension host, the program that runs us is Electron.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
  return spawnSync(process.execPath, [PROGRAM, ...words], {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    ...options,
  });
}

export function jsonOf(cwd, args = [], options = {}) {
  const words = typeof args === 'string' ? args.split(' ') : args;
  const { status, stdout, stderr } = repeatLens(cwd, [...words, '--format', 'json'], options);
  assert.equal(status, 0, stderr);
  return JSON.parse(stdout);
}
