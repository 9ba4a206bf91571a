import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { renameSync, rmSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { jsonOf, repeatLens, tree } from '../../command';
import { FUNCTION, OTHER } from './samples';

const git = (cwd, ...args) =>
  execFileSync(
    'git',
    ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false', ...args],
    { cwd, stdio: 'pipe' },
  );

function commit(folder, files) {
  git(tree(files, folder), 'add', '-A');
  git(folder, 'commit', '-m', 'change');
  return folder;
}

/** A repository with a known pair on `main`, and a branch that is checked out. */
function repository() {
  const folder = tree({});
  git(folder, 'init', '-b', 'main');
  commit(folder, { 'src/a.js': FUNCTION, 'src/b.js': FUNCTION, 'src/c.js': OTHER });
  git(folder, 'checkout', '-b', 'work');
  return folder;
}

function since(folder, args = '--since main') {
  const { status, stdout, stderr } = repeatLens(folder, `${args} --format json`);
  const { repeats, divergedRepeats, documents } = JSON.parse(stdout);
  const placesOf = ({ spans }) =>
    spans.map(({ document, line, changed }) => `${documents[document].name}:${line}${changed ? ' changed' : ''}`);
  return {
    status,
    repeats: repeats.map(placesOf),
    diverged: divergedRepeats.map(placesOf),
    named: stderr.match(/\w+\.js(?=:)/g) ?? [],
  };
}
const NOTHING = { status: 0, repeats: [], diverged: [], named: [] };

describe('--since', () => {
  it('lists only the repeat with a new copy, committed or untracked, and names that copy', () => {
    const expected = { status: 1, repeats: [['src/c.js:1', 'src/d.js:1']], diverged: [], named: ['d.js'] };
    assert.deepEqual(since(repository()), NOTHING);
    assert.deepEqual(since(tree({ 'src/d.js': OTHER }, repository())), expected);
    assert.deepEqual(since(commit(repository(), { 'src/d.js': OTHER })), expected);
  });

  it('compares with the merge base, and not with what the other branch did later', () => {
    const folder = repository();
    git(folder, 'checkout', 'main');
    commit(folder, { 'src/b.js': '' });
    git(folder, 'checkout', 'work');
    assert.deepEqual(since(folder), NOTHING);
  });

  it('passes when a folder is renamed or a file deleted', () => {
    const folder = repository();
    renameSync(path.join(folder, 'src'), path.join(folder, 'lib'));
    assert.deepEqual(since(folder), NOTHING);
    rmSync(path.join(folder, 'lib/a.js'));
    assert.deepEqual(since(folder), NOTHING);
  });

  it('works from a subfolder, and on a file that is new', () => {
    const folder = tree({ 'src/new.js': OTHER + OTHER }, repository());
    assert.deepEqual(since(path.join(folder, 'src')).named, ['new.js', 'new.js']);
    assert.equal(since(folder, 'src/new.js --since main').status, 1);
  });

  it('lists a fix that reaches only one copy, at its new place, and does not fail on it', () => {
    const fixed = `\n\n${FUNCTION.replace('sum > ', 'sum >= ')}`;
    assert.deepEqual(since(tree({ 'src/a.js': fixed }, repository())), {
      ...NOTHING,
      diverged: [['src/a.js:3 changed', 'src/b.js:1']],
    });
    assert.deepEqual(since(tree({ 'src/a.js': fixed, 'src/b.js': fixed }, repository())), NOTHING);
  });

  it('takes no comment and no renamed variable for a fix', () => {
    for (const edited of [FUNCTION.replace('{\n', '{\n  // Net.\n'), FUNCTION.replaceAll('sum', 'net')])
      assert.deepEqual(since(tree({ 'src/a.js': edited }, repository())), NOTHING);
  });

  it('says what git lacks', () => {
    const origin = commit(repository(), { 'src/e.js': 'e();\n' });
    const shallow = tree({});
    git(shallow, 'clone', '--depth', '1', '--no-single-branch', pathToFileURL(origin).href, '.');
    const cases = [
      [origin, 'nowhere', {}, /no branch, tag or commit nowhere/],
      [origin, '--output=x', {}, /no branch, tag or commit/],
      [shallow, 'origin/main', {}, /shallow clone.*fetch-depth: 0/],
      [tree({ 'a.js': FUNCTION }), 'main', {}, /needs a git repository/],
      [origin, 'main', { env: { PATH: '' } }, /needs git, which is not installed/],
    ];
    for (const [folder, ref, options, message] of cases) {
      const { status, stderr } = repeatLens(folder, [`--since=${ref}`], options);
      assert.equal(status, 2, stderr);
      assert.match(stderr, message);
    }
  });
});

describe('a linked worktree', () => {
  it("obeys the main repository's own ignore rules", () => {
    const main = tree({ '.git/info/exclude': 'scratch.js\n' }, repository());
    const linked = path.join(tree({}), 'linked');
    git(main, 'worktree', 'add', linked, 'main');
    const { documents } = jsonOf(tree({ 'scratch.js': OTHER }, linked));
    assert.deepEqual(
      documents.map(({ name }) => name),
      ['src/a.js', 'src/b.js', 'src/c.js'],
    );
  });
});
