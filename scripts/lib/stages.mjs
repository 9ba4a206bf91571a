/** The test stages. Each runs one folder of test/ where that folder's tests belong. */
import path from 'node:path';
import { format } from 'node:util';
import { installBrowser, launchBrowser } from './browser.mjs';
import { bundleModule } from './bundle.mjs';
import { installCodeServer, startCodeServer, workbenchUrl } from './code-server.mjs';
import { temporaryFolder } from './exit.mjs';
import { node } from './programs.mjs';
import { root } from './project.mjs';
import { runSuite } from './suite.mjs';

/**
 * @typedef {object} HostLaunch
 * @property {string} folder The workspace.
 * @property {string} extensionDevelopmentPath
 * @property {string} extensionTestsPath
 * @property {Record<string, string>} env
 */

const TIMEOUT = 60_000;
const HOST_RUN_TIMEOUT = 15 * 60_000;

const WORKBENCH_CHATTER =
  /^(Resolv\w+ connection token|Creating a socket|\w+ (fetching )?additional builtin|\[[a-z][\w :-]*\] )/i;

/** @param {string} [grep] */
export function unit(grep) {
  return runSuite({ name: 'unit', timeout: TIMEOUT, grep }, launchInNode);
}

/**
 * @param {string} [grep]
 * @param {(launch: HostLaunch) => Promise<unknown>} [launchEditor]
 */
export function host(grep, launchEditor = launchInCodeServer) {
  return runSuite({ name: 'host', timeout: TIMEOUT, hooks: 'hooks.ts', grep }, async (env) =>
    launchEditor({
      folder: temporaryFolder(),
      extensionDevelopmentPath: path.resolve(root),
      extensionTestsPath: await bundleModule(path.join(root, 'test', 'host', 'run.ts')),
      env,
    }),
  );
}

/** @param {string} [grep] */
export async function ui(grep) {
  // A first install may take longer than any hook is allowed.
  await Promise.all([installCodeServer(), installBrowser()]);
  return runSuite({ name: 'ui', timeout: 2 * TIMEOUT, hooks: 'hooks.ts', grep }, launchInNode);
}

/** @param {Record<string, string>} env */
async function launchInNode(env) {
  const entry = await bundleModule(path.join(root, 'test', 'run.ts'));
  await node(['--enable-source-maps', entry], { cwd: root, env: { ...process.env, ...env } });
}

/** @param {HostLaunch} launch */
async function launchInCodeServer({ folder, env, ...paths }) {
  // Without this flag, code-server ignores an extension under development.
  const flags = ['--vscode-option', 'enable-smoke-test-driver'];
  const server = await startCodeServer({ password: null, env, flags });
  let browser;
  try {
    browser = await launchBrowser();
    const page = await browser.newPage();
    await page.exposeFunction('codeAutomationLog', printHostLog);
    await page.addInitScript('globalThis.codeAutomationExit = () => { globalThis.testsEnded = true; }');
    await page.goto(workbenchUrl(server.origin, folder, paths));
    await page.waitForFunction('globalThis.testsEnded', undefined, { polling: 200, timeout: HOST_RUN_TIMEOUT });
  } finally {
    await browser?.close();
    server.stop();
  }
}

/**
 * Prints what the tests log, and errors that pass through the project's code.
 * @param {string} level
 * @param {unknown[]} args
 */
function printHostLog(level, args) {
  const text = format(...args);
  if (level === 'info' ? !WORKBENCH_CHATTER.test(text) : text.includes(root)) console.log(text);
}
