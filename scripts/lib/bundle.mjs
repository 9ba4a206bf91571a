/** Turns TypeScript tests and scripts into files that Node runs, without checking their types. */
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import * as esbuild from 'esbuild';
import { temporaryFolder } from './exit.mjs';
import { root } from './project.mjs';

/**
 * Lets a bundled module find the files beside its source.
 * @type {esbuild.Plugin}
 */
const keepModuleUrls = {
  name: 'keep-module-urls',
  setup(build) {
    build.onLoad({ filter: /\.(mjs|ts)$/ }, async ({ path: file }) => ({
      contents: (await readFile(file, 'utf8')).replace(/import\.meta\.url/g, JSON.stringify(pathToFileURL(file).href)),
      loader: 'default',
    }));
  },
};

/** @type {esbuild.BuildOptions} */
const COMMON = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  sourcemap: true,
  loader: { '.wasm': 'binary' },
  // These find files of their own at run time, or exist only in the extension host.
  external: ['vscode', 'assemblyscript', 'esbuild', 'mocha', 'playwright-core', 'typescript'],
  plugins: [keepModuleUrls],
  logLevel: 'silent',
};

/**
 * A folder for one run's bundles, so that runs can overlap. It is inside the project, where external packages resolve.
 */
function outputFolder() {
  return temporaryFolder(path.join(root, 'out', 'test'));
}

/**
 * Bundles a module as CommonJS, which the extension host can load.
 * @param {string} file
 */
export async function bundleModule(file, outfile = path.join(outputFolder(), 'module.js')) {
  await esbuild.build({ ...COMMON, format: 'cjs', entryPoints: [file], outfile });
  return outfile;
}

/**
 * Bundles test files as one, so that they share one instance of each module that they import.
 * @param {string[]} files
 */
export async function bundleTests(files) {
  const outfile = path.join(outputFolder(), 'tests.js');
  const contents = files.map((file) => `import ${JSON.stringify(file)};`).join('\n');
  await esbuild.build({ ...COMMON, format: 'cjs', stdin: { contents, resolveDir: root }, outfile });
  return outfile;
}

/**
 * Bundles a script as an ES module, which may use `await` at its top level.
 * @param {string} file
 */
export async function bundleScript(file) {
  const outfile = path.join(outputFolder(), 'script.mjs');
  const js = "const require = (await import('node:module')).createRequire(process.argv[1]);";
  await esbuild.build({ ...COMMON, format: 'esm', entryPoints: [file], banner: { js }, outfile });
  return outfile;
}
