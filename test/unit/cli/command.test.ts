import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { linkSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import manifest from '../../../package.json';
import { FORMAT_NAMES } from '../../../src/reports/formats/registry';
import { jsonOf, PROGRAM, repeatLens, tree } from '../../command';
import { generatedText } from '../../generated-text';
import { PASSAGE, SAVED_FILES } from '../../saved-files';
import { FUNCTION, OTHER } from './samples';
const namesIn = ({ documents }, { spans }) => spans.map(({ document }) => documents[document].name);

describe('the command', () => {
  it('lists a folder for a person, with a place for each copy', () => {
    const { status, stdout } = repeatLens(tree({ 'a.js': FUNCTION, 'é x/b#.js': `\n  ${FUNCTION}` }));
    assert.equal(status, 0);
    assert.match(stdout, /^Repeat Lens: 100% of 2 files is repeated: 1 repeat /);
    assert.match(stdout, /1\. .*total[^]*│ let sum[^]* a\.js:1:1 [^]* é x\/b#\.js:2:3 /);
  });

  it('finds, gives the longest repeat, and compares', () => {
    const folder = tree({ 'a.txt': 'banana', 'b.txt': 'an ananas', 'c.txt': PASSAGE, 'd.txt': `Also: ${PASSAGE}` });
    const found = jsonOf(folder, 'find ana a.txt b.txt --limit 3');
    assert.deepEqual(Object.keys(found), ['documents', 'count', 'spans']);
    assert.deepEqual(
      [found.count, ...found.spans.map(({ document, start }) => [document, start])],
      [4, [0, 1], [0, 3], [1, 3]],
    );
    assert.deepEqual(
      jsonOf(folder, 'longest a.txt b.txt').repeats.map(({ text }) => text),
      ['anana'],
    );
    const compared = jsonOf(folder, 'compare d.txt c.txt');
    assert.deepEqual(namesIn(compared, compared.repeats[0]), ['d.txt', 'c.txt']);
  });

  it('reads standard input, in the language that it is told', () => {
    const { documents, repeats } = jsonOf(tree({}), '- --language javascript', { input: FUNCTION + OTHER + FUNCTION });
    assert.deepEqual([documents[0].name, repeats[0].lens, repeats[0].count], ['-', 'code', 2]);
  });

  it('reads files as people save them', () => {
    const files = {
      ...SAVED_FILES,
      'latin.txt': Buffer.from(PASSAGE, 'latin1'),
      'no-mark.txt': Buffer.from(PASSAGE, 'utf16le'),
    };
    assert.equal(jsonOf(tree(files)).repeats[0].count, 7);
    const russian = 'Он пришел на работу и сказал, что это было не так просто, как они думали. '.repeat(3);
    const cp1251 = Buffer.from([...russian].map((it) => (it < '\x80' ? it.charCodeAt(0) : it.charCodeAt(0) - 0x350)));
    assert.equal(jsonOf(tree({ 'a.txt': cp1251 }), 'find работу').count, 3);
    assert.equal(jsonOf(tree({ 'a.txt': Buffer.from('5 \x80, it\x92s', 'latin1') }), 'find €').count, 1);
  });

  it('honours .gitignore, follows no link, and says what it skipped', () => {
    const folder = tree({
      'a.js': FUNCTION,
      'made.js': FUNCTION,
      '.gitignore': 'made.js',
      'x.raw': '\0\0\0\x01',
      'y.png': '',
    });
    symlinkSync(folder, path.join(folder, 'loop'), 'junction');
    const { stdout, stderr } = repeatLens(folder);
    assert.match(stdout, /0 repeats/);
    assert.equal(stderr, 'repeat-lens: Skipped 3 files: symbolic link (1), binary (2).\n');
    assert.equal(jsonOf(folder, 'a.js made.js').repeats.length, 1);
  });

  it("takes the project's settings, by language too, and lets flags win", () => {
    const settings = `// Ours.\n{ "repeatLens.workspace.exclude": ["src/old/**"], "[javascript]": { "repeatLens.minLength": 900 }, }`;
    const folder = tree({
      '.vscode/settings.json': settings,
      'src/a.js': FUNCTION,
      'src/b.js': FUNCTION,
      'src/old/c.js': FUNCTION,
      'src/new/d.js': FUNCTION,
    });
    assert.deepEqual(jsonOf(folder).repeats, []);
    const report = jsonOf(path.join(folder, 'src'), '--min-length 20 --exclude new/*.js');
    assert.deepEqual(namesIn(report, report.repeats[0]), ['a.js', 'b.js']);
  });

  it("lets no control code of a user's reach the terminal", () => {
    const line = 'x \x1b]0;title\x07 \x9b31m \u202e y';
    // Windows allows no control code in a name.
    const name = process.platform === 'win32' ? 'a.txt' : 'a\x1b[2J.txt';
    const folder = tree({ [name]: `${line}\nother\n${line}\n` });
    for (const args of ['--lens lines --min-length 1 --threshold 0', 'find y', 'longest', 'missing\x1b[2J']) {
      const { stdout, stderr } = repeatLens(folder, args, { env: { FORCE_COLOR: '1', CI: 'true' } });
      assert.match(stdout + stderr, /‹U\+001B›/);
      assert.doesNotMatch(stdout + stderr, /[^\P{Cc}\n]|\u202e/u);
    }
  });

  it('writes every format, and SARIF with relative paths', () => {
    const folder = tree({ 'd/a b.fa': '>one\nCCGATTACAGGTTGCA\n>two\nTTGATTACAGGTTGCAAA\n' });
    for (const format of FORMAT_NAMES)
      assert.match(
        repeatLens(folder, `--min-length 10 --format ${format}`).stdout,
        { sarif: /"uri": "d\/a%20b\.fa"/, codeclimate: /"path": "d\/a b\.fa"/ }[format] ?? /\bone\b/,
      );
  });

  it('has a version, and help with examples', () => {
    assert.equal(repeatLens('.', '--version').stdout, `${manifest.version}\n`);
    assert.match(repeatLens('.', '--help').stdout, /--threshold[^]*Examples:/);
  });

  for (const [args, message] of Object.entries({
    'gone.js': /no file or folder gone\.js/,
    '--lens fuzzy': /allowed choices are auto, exact/,
    '--language klingon': /no language "klingon"/,
    '--min-length 1.5': /whole number of at least 1/,
    '--threshold lots': /from 0 to 100/,
    '--colour': /Unknown option/,
    'x.raw': /x\.raw: it is not text/,
    'compare a.js a.js': /two different files/,
    'a.js --format bed': /BED is for sequences/,
    'a.js --output nowhere/out.json': /folder does not exist/,
    'a.js --baseline gone.json': /--update-baseline/,
    'a.js --baseline a.js': /not valid JSON/,
    'a.js --baseline a.js --update-baseline': /will not be overwritten/,
    'a.js --baseline future.json': /version 9/,
    small: /more than 0\.0001 MB/,
    broken: /settings\.json is not a valid JSON object, at line 2/,
  })) {
    it(`refuses "${args}" in one sentence`, () => {
      const folder = tree({
        'a.js': FUNCTION,
        'x.raw': '\0\0\0\x01',
        'future.json': '{"format":"repeat-lens-baseline","version":9}',
        'small/.vscode/settings.json': '{"repeatLens.workspace.maxTotalSizeMB": 0.0001}',
        'small/a.js': FUNCTION,
        'broken/.vscode/settings.json': '{\n"a" 1}',
      });
      const { status, stdout, stderr } = repeatLens(folder, args);
      assert.deepEqual([status, stdout], [2, '']);
      assert.match(stderr, /^repeat-lens: [^\n]+\n$/);
      assert.match(stderr, message);
    });
  }

  it('never overwrites an input, under any name, but does its own earlier output', () => {
    const folder = tree({ 'src/a.js': FUNCTION, 'src/b.js': FUNCTION });
    linkSync(path.join(folder, 'src/a.js'), path.join(folder, 'hard'));
    symlinkSync(path.join('src', 'a.js'), path.join(folder, 'soft'));
    for (const name of ['src/a.js', 'hard', 'soft'])
      assert.match(repeatLens(folder, `src -o ${name}`).stderr, /one of the inputs/);
    assert.equal(readFileSync(path.join(folder, 'hard'), 'utf8'), FUNCTION);
    for (const name of ['out.json', 'out.md', 'out.sarif', 'out.csv', 'out.txt']) {
      const outputs = [1, 2].map(() => [
        repeatLens(folder, `src -o src/${name}`).status,
        readFileSync(path.join(folder, 'src', name), 'utf8'),
      ]);
      assert.deepEqual(outputs[1], [0, outputs[0][1]]);
    }
    assert.equal(readdirSync(path.join(folder, 'src')).length, 7);
  });

  async function ended(child) {
    let stderr = '';
    child.stderr.on('data', (chunk) => (stderr += chunk));
    const [status, signal] = await once(child, 'close');
    return { status, signal, stderr: stderr.replace(/^.*…\n/gm, '') };
  }

  it('ends quietly when its pipe is closed', async () => {
    const child = spawn(process.execPath, [PROGRAM, 'find', 'the', '-f', 'json'], {
      cwd: tree({ 'a.txt': generatedText(5000) }),
    });
    child.stdout.once('data', () => child.stdout.destroy());
    assert.deepEqual(await ended(child), { status: 0, signal: null, stderr: '' });
  });

  it('shows the progress of long work, and ends quietly at Ctrl-C', async () => {
    const child = spawn(process.execPath, [PROGRAM], { cwd: tree({ 'a.txt': generatedText(100_000) }) });
    child.stderr.once('data', () => child.kill('SIGINT'));
    assert.deepEqual(await ended(child), { status: null, signal: 'SIGINT', stderr: '' });
  });
});

describe('a build', () => {
  it('fails over the threshold, whatever the limit', () => {
    const folder = tree({ 'a.js': FUNCTION, 'b.js': FUNCTION, 'c.js': OTHER });
    assert.equal(repeatLens(folder, '--threshold 80').status, 0);
    const { status, stderr } = repeatLens(folder, '--threshold 50 --limit 0');
    assert.equal(status, 1);
    assert.match(stderr, /over the threshold of 50%/);
  });

  it('prints a site without the line wrap inside it, and a doubled word without its period', () => {
    const folder = tree({ 'a.fa': '>one\nCCGA\nATTCAA\n', 'a.md': 'She went to the the market on a day in spring.' });
    assert.match(repeatLens(folder, 'find GAATTC a.fa').stdout, /\(\+\) {2}GAATTC\n/);
    assert.match(repeatLens(folder, 'a.md').stdout, /1\. the the {2}once\n/);
  });
});
