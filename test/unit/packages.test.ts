import assert from 'node:assert/strict';
import { execFileSync, execSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { installPackages } from '../../scripts/lib/cache.mjs';
import { temporaryFolder } from '../../scripts/lib/exit.mjs';
import { npm } from '../../scripts/lib/programs.mjs';
import { root } from '../../scripts/lib/project.mjs';

describe('the library, packed and installed in another project,', () => {
  let project;

  function runIn(name, source, ...args) {
    writeFileSync(path.join(project, name), source);
    return execFileSync(process.execPath, [...args, name], { cwd: project, encoding: 'utf8' });
  }

  before(async () => {
    const packed = temporaryFolder();
    project = temporaryFolder(path.join(temporaryFolder(), 'un été'));
    await npm(['pack', '--ignore-scripts', '--pack-destination', packed], root);
    await installPackages(project, { 'repeat-lens': `file:${path.join(packed, readdirSync(packed)[0])}` });
  });

  it('can be required and imported', () => {
    const use = "createIndex('banana').then((index) => console.log(String(index.count('ana'))));";
    assert.equal(runIn('a.cjs', `const { createIndex } = require('repeat-lens/core'); ${use}`), '2\n');
    assert.equal(runIn('a.mjs', `import { createIndex } from 'repeat-lens/core'; ${use}`), '2\n');
  });

  it('brings the command', () => {
    // On Windows, npm installs a batch file, which only a shell can run.
    const output = execSync(`"${path.join(project, 'node_modules/.bin/repeat-lens')}" .`, {
      cwd: path.join(root, 'media/samples'),
      encoding: 'utf8',
    });
    assert.match(output, /of 5 files is repeated[^]*orders\.ts:\d+:\d+/);
  });

  it('has types, for both kinds of module', () => {
    const source = `import { createIndex, suffixArrayBy, type Algorithm, type Index, type IndexOptions, type LensName, type Repeat, type Span } from 'repeat-lens/core';
      export const index: Promise<Index> = createIndex(['a', 'b'], { lens: 'words' satisfies LensName } satisfies IndexOptions);
      export const spans: Promise<Span[] | undefined> = index.then((it) => (it.longestCommon() satisfies Repeat | undefined)?.spans);
      export const rows: number[] = suffixArrayBy('dc3' satisfies Algorithm, 'a');
      // @ts-expect-error
      void createIndex('a', { lens: 'fuzzy' });`;
    writeFileSync(path.join(project, 'b.cts'), source);
    const tsc = [
      path.join(root, 'node_modules/typescript/bin/tsc'),
      '--strict',
      '--noEmit',
      '--module',
      'node16',
      '--lib',
      'es2020',
    ];
    assert.equal(runIn('b.mts', source, ...tsc, 'b.cts'), '');
  });
});

describe('the extension', () => {
  it('passes on the licences of what it bundles', () => {
    const notices = readFileSync(path.join(root, 'dist', 'third-party-notices.txt'), 'utf8');
    assert.deepEqual(notices.match(/^[\w@/-]+(?= \d+\.\d+\.\d+$)/gm), [
      '@lezer/common',
      '@lezer/highlight',
      '@lezer/markdown',
      '@zxcvbn-ts/language-en',
      'birpc',
      'chardet',
      'commander',
      'ignore',
      'jsonc-parser',
      'picocolors',
      'preact',
      'stemmer',
      'stopword',

      'valibot',
    ]);
  });
});
