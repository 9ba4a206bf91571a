/** An ESLint rule against cycles of imports. That of eslint-plugin-import-x lets a cycle of types pass. */
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

/** @type {Map<string, string[]>} */
const imports = new Map();

/**
 * @param {string} file
 * @param {string} specifier
 */
function resolve(file, specifier) {
  if (!specifier.startsWith('.')) return undefined;
  return ['.ts', '.tsx'].map((ending) => path.resolve(file, '..', specifier + ending)).find(existsSync);
}

/** @param {string} file */
function importsOf(file) {
  const found =
    imports.get(file) ??
    ts
      .preProcessFile(readFileSync(file, 'utf8'))
      .importedFiles.flatMap(({ fileName }) => resolve(file, fileName) ?? []);
  imports.set(file, found);
  return found;
}

/**
 * The shortest chain of imports from one file to another, if there is one.
 * @param {string} from
 * @param {string} to
 */
function chain(from, to) {
  const chains = new Map([[from, [from]]]);
  for (const [file, before] of chains) {
    for (const next of importsOf(file)) if (!chains.has(next)) chains.set(next, [...before, next]);
  }
  return chains.get(to);
}

/** @type {import('eslint').Rule.RuleModule} */
export const noCycle = {
  create: (context) => ({
    ImportDeclaration(node) {
      const target = resolve(context.filename, String(node.source.value));
      const names = target && chain(target, context.filename)?.map((file) => path.basename(file));
      if (names) context.report({ node, message: `This import closes a cycle: ${names.join(' → ')}.` });
    },
  }),
};
