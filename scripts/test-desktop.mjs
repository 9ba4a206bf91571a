/**
 * `npm run test:desktop -- [--grep PATTERN]`: runs the host tests in desktop VS Code.
 * It downloads VS Code, unless VSCODE_PATH names the executable of an installed one.
 */
import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { cacheFolder } from './lib/cache.mjs';
import { fail, temporaryFolder } from './lib/exit.mjs';
import { build, installDependencies } from './lib/project.mjs';
import { runSteps } from './lib/tally.mjs';

try {
  const { values } = parseArgs({ options: { grep: { type: 'string' } } });
  await installDependencies();
  await build();
  const { host } = await import('./lib/stages.mjs');
  await runSteps([['host, on the desktop', () => host(values.grep, launchOnDesktop)]]);
} catch (error) {
  fail(error);
}

/** @param {import('./lib/stages.mjs').HostLaunch} launch */
async function launchOnDesktop({ folder, env, ...paths }) {
  const { downloadAndUnzipVSCode, runTests } = await import('@vscode/test-electron');
  const cachePath = path.join(cacheFolder, 'desktop');
  // @vscode/test-electron makes this folder, but not its parents.
  mkdirSync(cachePath, { recursive: true });
  await runTests({
    ...paths,
    vscodeExecutablePath: process.env.VSCODE_PATH ?? (await downloadAndUnzipVSCode({ cachePath })),
    extensionTestsEnv: env,
    launchArgs: [folder, `--user-data-dir=${temporaryFolder()}`, `--extensions-dir=${temporaryFolder()}`],
  });
}
