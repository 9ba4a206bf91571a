// Builds the kernel and the word list, then every bundle that embeds them, then the library's types.

import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';
import { build } from 'esbuild';
import ts from 'typescript';
import { lateEntryPoints, loadedLate } from './lib/loaded-late.mjs';
import { noticesFor } from './lib/notices.mjs';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const WORD_LIST = 'node_modules/@zxcvbn-ts/language-en';
const COMMON_WORDS = 10_000;

async function buildKernel() {
  mkdirSync('out', { recursive: true });
  const flags = ['-O3', '--runtime', 'stub', '--noAssert', '--enable', 'simd', '--use', 'abort='];
  const { error, stderr } = await asc.main(['src/kernel/assembly/index.ts', '--outFile', 'out/kernel.wasm', ...flags]);
  if (error) throw new Error(`The kernel does not compile:\n${stderr}`);
}

/** The commonest English words, one a line, the commonest first. */
function buildWordList() {
  /** @type {string[]} */
  const words = JSON.parse(readFileSync(`${WORD_LIST}/src/commonWords.json`, 'utf8'));
  writeFileSync('out/english-words.txt', words.slice(0, COMMON_WORDS).join('\n'));
}

/**
 * The extension host reads no text through a lens, so its bundles leave out each domain's analyser.
 * @type {import('esbuild').Plugin}
 */
const withoutAnalysers = {
  name: 'without-analysers',
  setup: (build) =>
    build.onLoad({ filter: /domains[\\/]\w+[\\/]analyser\.ts$/ }, () => ({
      contents: 'export const analyser = undefined;',
    })),
};

async function buildBundles() {
  /** @type {import('esbuild').BuildOptions} */
  const common = {
    bundle: true,
    target: 'es2023',
    loader: { '.wasm': 'binary' },
    // Its CommonJS build keeps all sixty languages in a bundle, which slows every start.
    alias: { stopword: 'stopword/dist/stopword.esm.mjs' },
    outdir: 'dist',
    // Less to parse at each start. Names and short lines stay, for the sake of stack traces.
    minifyWhitespace: true,
    lineLimit: 200,
    metafile: true,
    logLevel: 'warning',
  };
  const pages = readdirSync('src/webview', { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && readdirSync(`src/webview/${entry.name}`).includes('main.tsx'))
    .map(({ name }) => [name, `src/webview/${name}/main.tsx`]);
  const host = { ...common, external: ['vscode'], plugins: [withoutAnalysers] };
  const builds = await Promise.all([
    build({
      ...common,
      platform: 'node',
      plugins: [loadedLate],
      entryPoints: { worker: 'src/worker/main.node.ts', core: 'src/library.ts', cli: 'src/cli/main.ts' },
    }),
    build({ ...common, platform: 'node', entryPoints: lateEntryPoints }),
    build({ ...host, platform: 'node', entryPoints: { extension: 'src/editor/main.node.ts' } }),
    build({ ...host, format: 'cjs', entryPoints: { 'web/extension': 'src/editor/main.web.ts' } }),
    build({ ...common, entryPoints: { 'web/worker': 'src/worker/main.web.ts' } }),
    build({ ...common, minify: true, outdir: 'dist/webview', entryPoints: Object.fromEntries(pages) }),
  ]);
  // For the test of what each bundle holds.
  writeFileSync('out/bundles.json', JSON.stringify(Object.assign({}, ...builds.map((it) => it.metafile?.outputs))));
  writeFileSync('dist/third-party-notices.txt', noticesFor(builds, [WORD_LIST]));
}

function buildTypes() {
  rmSync('dist/types', { recursive: true, force: true });
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  const emit = {
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    noCheck: true,
    outDir: 'dist/types',
    types: [],
  };
  ts.createProgram(['src/library.ts'], { ...options, ...emit }).emit();
}

await buildKernel();
buildWordList();
await buildBundles();
buildTypes();
