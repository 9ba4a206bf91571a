/** The outside of a mocha run. The run itself is in another process: see test/mocha.ts. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { bundleTests } from './bundle.mjs';
import { temporaryFolder } from './exit.mjs';
import { root } from './project.mjs';

/**
 * @typedef {object} Suite
 * @property {string} name The folder under test/.
 * @property {number} timeout For one test, in milliseconds.
 * @property {string} [hooks] A file in that folder with root hooks.
 * @property {string | undefined} [grep]
 */

/**
 * Bundles a folder's tests, has `launch` run them, and reads how many passed.
 * @param {Suite} suite
 * @param {(env: Record<string, string>) => Promise<unknown>} launch Runs test/mocha.ts with these variables set.
 * @returns {Promise<import('./tally.mjs').Tally>}
 */
export async function runSuite({ name, timeout, hooks, grep }, launch) {
  const folder = path.join(root, 'test', name);
  const tests = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.test.ts'));
  if (tests.length === 0) throw new Error(`There are no tests in ${folder}`);

  const bundle = await bundleTests([...(hooks ? [hooks] : []), ...tests.sort()].map((file) => path.join(folder, file)));
  const tallyFile = path.join(temporaryFolder(), 'tally.json');
  await launch({ REPEAT_LENS_SUITE: JSON.stringify({ root, bundle, timeout, grep, tallyFile }) });

  if (!existsSync(tallyFile)) throw new Error(`The ${name} tests stopped before their end.`);
  /** @type {import('./tally.mjs').Tally} */
  const tally = JSON.parse(readFileSync(tallyFile, 'utf8'));
  return tally;
}
