import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { appendFileSync, cpSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { temporaryFolder } from '../../scripts/lib/exit.mjs';

describe('a new domain, as one folder and one line,', () => {
  let project;
  const node = (...args) => execFileSync(process.execPath, args, { cwd: project, encoding: 'utf8' });

  before(async () => {
    // Inside this project, where its packages resolve.
    project = temporaryFolder(path.resolve('out', 'test'));
    for (const name of ['src', 'package.json', 'tsconfig.json', 'out/kernel.wasm', 'out/english-words.txt'])
      cpSync(name, path.join(project, name), { recursive: true });
    cpSync('test/fixtures/toy-domain', path.join(project, 'src/domains/chess'), { recursive: true });
    appendFileSync(path.join(project, 'src/domains/all.ts'), "export { chessDomain } from './chess/domain';\n");
    await build({
      absWorkingDir: project,
      entryPoints: { cli: 'src/cli/main.ts', core: 'src/library.ts' },
      ...{ bundle: true, platform: 'node', target: 'node20', outdir: 'dist', loader: { '.wasm': 'binary' } },
    });
    writeFileSync(
      path.join(project, 'a.pgn'),
      '1. e4 e5 2. Nf3 d6 3. d4\n1. d4 e6 2. c4 Bb4+ 3. Nd2\n1. e4 e5 2. Nf3 d6 3. h3\n1. d4 e6 2. c4 Bb4+',
    );
  });

  it('type-checks', () => assert.equal(node(path.resolve('node_modules/typescript/bin/tsc'), '-p', '.'), ''));

  it('gets its files, and has its headline, labels and section in the terminal', () =>
    assert.match(
      node('dist/cli.js', 'a.pgn', '--similarity', '1'),
      /^Repeat Lens: 19 moves, with 1 known attack\.\s+1\. After e4 {2}2 copies, 4 moves[^]*Lines with a check \(1\)\s+1\. After d4/,
    ));

  it('has its section and its fields in the JSON export', () => {
    const { repeats, attacks } = JSON.parse(
      node('dist/cli.js', 'a.pgn', '--lens', 'moves', '--similarity', '1', '--format', 'json'),
    );
    assert.deepEqual(
      [...repeats, ...attacks].map(({ first, unit }) => `${first} ${unit}`),
      ['e4 move', 'd4 move'],
    );
  });

  it('is a lens of the library', () => {
    const count =
      "require('./dist/core').createIndex('1. e4 e5 9. e4 e5', { lens: 'moves' }).then((it) => console.log(it.count('e4 e5')))";
    assert.equal(node('-e', count), '2\n');
  });
});

describe('the rule ask-the-domain', () => {
  const LINT = `
    import { Linter } from 'eslint';
    import { askTheDomain } from './scripts/lib/ask-the-domain.mjs';
    const config = { files: ['**/*.ts'], plugins: { a: { rules: { b: askTheDomain } } }, rules: { 'a/b': 2 } };
    const count = ([file, code]) => new Linter().verify(code, config, process.cwd() + '/src/' + file).length;
    console.log(JSON.stringify(JSON.parse(process.argv[1]).map(count)));`;
  const problems = (cases) =>
    JSON.parse(
      execFileSync(process.execPath, ['--input-type=module', '-e', LINT, JSON.stringify(cases)], { encoding: 'utf8' }),
    );
  const COMPARISONS = [
    "lens === 'log'",
    "'dna' !== part?.lens.lens",
    "['code'].includes(options.lens)",
    'switch (a.lens) {}',
  ];

  it("refuses a comparison of a lens's name, except in a domain and in compat", () => {
    for (const [file, expected] of [
      ['cli/a.ts', 1],
      ['domains/a.ts', 1],
      ['domains/log/a.ts', 0],
      ['compat/a.ts', 0],
    ])
      assert.deepEqual(
        problems(COMPARISONS.map((code) => [file, code])),
        COMPARISONS.map(() => expected),
        file,
      );
  });

  it("refuses an import of another domain's files, except those of the base and what a domain offers to the others", () =>
    assert.deepEqual(
      problems([
        ['reports/a.ts', "import '../domains/log/list'"],
        ['domains/prose/a.ts', "import '../log/list'"],
        ['domains/prose/a.ts', "import '../text/list'"],
        ['domains/prose/a.ts', "import '../code/public'"],
        ['reports/a.ts', "import '../domains/code/public'"],
      ]),
      [1, 1, 0, 0, 1],
    ));
});

describe('no analyser is in the bundle of', () => {
  const ANALYSERS =
    /^src\/kernel\/|^src\/domains\/\w+\/(list|lens\.ts|lenses\.ts|lexer|structure|formats|digest)|node_modules\/(@lezer|stopword|stemmer)/;
  const analysersIn = (bundle) =>
    Object.entries(JSON.parse(readFileSync('out/bundles.json', 'utf8'))[`dist/${bundle}.js`].inputs)
      .filter(([file, { bytesInOutput }]) => bytesInOutput > 0 && ANALYSERS.test(file))
      .map(([file]) => file);

  before(() => assert.ok(analysersIn('worker').length > 20));
  for (const bundle of ['extension', 'web/extension', 'webview/construction', 'webview/map', 'webview/suffix-table'])
    it(bundle, () => assert.deepEqual(analysersIn(bundle), []));
});
