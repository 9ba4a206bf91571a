/** The static checks. Each counts as one test. */
import path from 'node:path';
import { node } from './programs.mjs';
import { root } from './project.mjs';

const TYPESCRIPT_PROJECTS = ['tsconfig.json', 'src/webview/tsconfig.json', 'scripts/tsconfig.json'];

export const checks = [
  check('eslint', 'node_modules/eslint/bin/eslint.js', ['.']),
  check('prettier', 'node_modules/prettier/bin/prettier.cjs', ['--check', '.']),
  ...TYPESCRIPT_PROJECTS.map((project) =>
    check(`tsc ${project}`, 'node_modules/typescript/bin/tsc', ['-p', project, '--noEmit']),
  ),
  check('repeat-lens', 'dist/cli.js', ['src', 'scripts', '--baseline', '.ci/repeats.json', '--limit', '0']),
];

/**
 * @param {string} name
 * @param {string} program Its path in the project.
 * @param {string[]} args
 * @returns {[string, () => Promise<import('./tally.mjs').Tally>]}
 */
function check(name, program, args) {
  const step = async () => {
    await node([path.join(root, program), ...args], { cwd: root });
    return { passed: 1, failed: 0 };
  };
  return [name, step];
}
