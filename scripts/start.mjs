/** `npm start [path]`: installs, builds, and opens the extension on a file, a folder or the samples. */
import { randomBytes } from 'node:crypto';
import { existsSync, statSync } from 'node:fs';
import path from 'node:path';
import { startCodeServer, workbenchUrl } from './lib/code-server.mjs';
import { whyNotDesktop } from './lib/desktop.mjs';
import { fail, temporaryFolder } from './lib/exit.mjs';
import { findOnPath, run } from './lib/programs.mjs';
import { build, installDependencies, root } from './lib/project.mjs';
import { packageExtension } from './lib/vsix.mjs';

/** @typedef {{ folder: string, file?: string }} Target */

const SAMPLE = path.join(root, 'media', 'samples', 'orders.ts');

try {
  const target = resolveTarget(process.argv.slice(2));
  await installDependencies();
  await build();
  const code = findOnPath('code');
  const obstacle = code ? whyNotDesktop(code, process.env) : 'There is no "code" on the PATH';
  if (obstacle) console.log(`${obstacle}, so VS Code will run in your browser.`);
  await (code && !obstacle ? openOnDesktop(code, target) : openInBrowser(target));
} catch (error) {
  fail(error);
}

/**
 * @param {string[]} args
 * @returns {Target}
 */
function resolveTarget([given = SAMPLE, ...others]) {
  if (others.length > 0) throw new Error('Usage: npm start [file or folder]');
  // npm runs a script in the project's root, and keeps the user's own folder in INIT_CWD.
  const target = path.resolve(process.env.INIT_CWD ?? '.', given);
  if (!existsSync(target)) throw new Error(`There is no file or folder at ${target}`);
  return statSync(target).isDirectory() ? { folder: target } : { folder: path.dirname(target), file: target };
}

/**
 * @param {string} code
 * @param {Target} target
 */
async function openOnDesktop(code, { folder, file }) {
  const args = ['--new-window', `--extensionDevelopmentPath=${path.resolve(root)}`, folder, ...(file ? [file] : [])];
  if (code.endsWith('.cmd')) {
    // Only cmd.exe can run a batch file. No Windows path holds a quote.
    const line = [code, ...args].map((word) => `"${word}"`).join(' ');
    await run('cmd.exe', ['/d', '/s', '/c', `"${line}"`], { windowsVerbatimArguments: true });
  } else {
    await run(code, args);
  }
  console.log('Repeat Lens is running in a new VS Code window.');
}

/** @param {Target} target */
async function openInBrowser({ folder, file }) {
  const vsix = await packageExtension(path.join(temporaryFolder(), 'repeat-lens.vsix'));
  const password = randomBytes(12).toString('hex');
  const { origin } = await startCodeServer({
    password,
    extensions: [vsix],
    settings: { 'repeatLens.showOnStartup': true },
  });

  console.log(`
Repeat Lens is running.

  Open:      ${workbenchUrl(origin, folder, file ? { openFile: file } : {})}
  Password:  ${password}

On a remote machine, forward that port first, as in the Ports view of VS Code. Press Ctrl+C to stop.`);
}
