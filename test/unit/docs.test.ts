import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { root } from '../../scripts/lib/project.mjs';
import { repeatLens } from '../command';

const PAGES = ['README.md', 'CHANGELOG.md', ...readdirSync(path.join(root, 'docs')).map((name) => `docs/${name}`)];

const read = (file) => readFileSync(path.resolve(root, file), 'utf8');
const captures = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);
const withoutCode = (text) => text.replace(/^```[^]*?^```/gm, '');

const anchorsOf = (file) =>
  captures(withoutCode(read(file)), /^#+ (.*)$/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

function leadsSomewhere(page, link) {
  const [file, anchor] = link.split('#');
  const target = file ? path.resolve(root, path.dirname(page), file) : path.resolve(root, page);
  return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor));
}

describe('the docs', () => {
  // From inside the package, its own name resolves through its exports, to the built library.
  const requireInPackage = createRequire(path.join(root, 'package.json'));
  const AsyncFunction = (async () => {}).constructor;

  for (const page of ['README.md', 'docs/library.md', 'docs/algorithms.md']) {
    it(`have examples that run, in ${page}`, async () => {
      const examples = captures(read(page), /^```js\r?\n([^]*?)^```/gm);
      assert.ok(examples.length > 0);
      for (const example of examples) await AsyncFunction('require', example)(requireInPackage);
    });
  }

  it('have commands that run on the samples, and print what the page shows', () => {
    const examples = PAGES.flatMap((page) => captures(read(page), /^```console\r?\n([^]*?)^```/gm));
    assert.ok(examples.length >= 4);
    for (const example of examples) {
      const [command, ...shown] = example.trim().split(/\r?\n/);
      const { status, stdout } = repeatLens(root, command.replace('$ repeat-lens ', ''));
      assert.equal(status, 0, command);
      const printed = stdout.split('\n');
      assert.deepEqual(
        shown.filter((line) => line !== '…' && !printed.includes(line)),
        [],
        command,
      );
    }
  });

  it('link only to files and headings that exist', () => {
    const broken = PAGES.flatMap((page) =>
      captures(withoutCode(read(page)), /\]\(([^)\s]+)\)/g)
        .filter((link) => !/^[a-z]+:/.test(link) && !leadsSomewhere(page, link))
        .map((link) => `${page}: ${link}`),
    );
    assert.deepEqual(broken, []);
  });

  it('name every public command and setting', () => {
    const { commands, configuration } = JSON.parse(read('package.json')).contributes;
    const names = [...commands.map(({ command }) => command), ...Object.keys(configuration.properties)];
    const page = read('docs/commands.md');
    const missing = names.filter((name) => !name.startsWith('repeatLens.view.') && !page.includes(`\`${name}\``));
    assert.deepEqual(missing, []);
  });
});
