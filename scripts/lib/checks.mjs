/** The static checks. Each counts as one test. */
import path from 'node:path';
import { node } from './programs.mjs';
import { root } from './project.mjs';

const TYPESCRIPT_PROJECTS = ['tsconfig.json', 'src/webview/tsconfig.json', 'scripts/tsconfig.json'];

export const checks = [
  check('eslint', 'eslint/bin/eslint.js', ['.']),
  check('prettier', 'prettier/bin/prettier.cjs', ['--check', '.']),
  ...TYPESCRIPT_PROJECTS.map((project) => check(`tsc ${project}`, 'typescript/bin/tsc', ['-p', project, '--noEmit'])),
];

/**
 * @param {string} name
 * @param {string} program Its path in node_modules.
 * @param {string[]} args
 * @returns {[string, () => Promise<import('./tally.mjs').Tally>]}
 */
function check(name, program, args) {
  const step = async () => {
    await node([path.join(root, 'node_modules', program), ...args], { cwd: root });
    return { passed: 1, failed: 0 };
  };
  return [name, step];
}
