/** Finds and runs other programs. Arguments never pass through a shell, so they may hold any character. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { accessSync, constants, statSync } from 'node:fs';
import path from 'node:path';
import { onExit } from './exit.mjs';

/** @typedef {import('node:child_process').SpawnOptions} SpawnOptions */

/**
 * Runs a program to its end, and rejects unless it succeeds. Output that `stdio` pipes is shown only in the rejection.
 * @param {string} program
 * @param {string[]} args
 * @param {SpawnOptions} [options]
 */
export async function run(program, args, options) {
  const child = spawn(program, args, { stdio: 'inherit', ...options });
  onExit(() => child.kill());

  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (chunk) => (output += String(chunk)));

  await once(child, 'close');
  if (child.exitCode !== 0) {
    const command = [program, ...args].map((word) => path.basename(word)).join(' ');
    throw new Error(`${command} ended with ${String(child.exitCode ?? child.signalCode)}.\n${output}`.trim());
  }
}

/**
 * @param {string[]} args
 * @param {SpawnOptions} [options]
 */
export function node(args, options) {
  return run(process.execPath, args, options);
}

/**
 * Runs the npm that started this script, or else the one on the PATH.
 * @param {string[]} args
 * @param {string} cwd
 */
export function npm(args, cwd) {
  const quietArgs = [...args, '--no-audit', '--no-fund', '--loglevel=error'];
  const cli = process.env.npm_execpath;
  return cli?.endsWith('npm-cli.js') ? node([cli, ...quietArgs], { cwd }) : run('npm', quietArgs, { cwd });
}

/**
 * The full path of the first of these programs that is on the PATH.
 * @param {string[]} names
 */
export function findOnPath(...names) {
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean);
  const suffixes = process.platform === 'win32' ? ['.exe', '.cmd'] : [''];
  return names
    .flatMap((name) => suffixes.map((suffix) => name + suffix))
    .flatMap((file) => folders.map((folder) => path.join(folder, file)))
    .find(isExecutable);
}

/** @param {string} file */
function isExecutable(file) {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}
