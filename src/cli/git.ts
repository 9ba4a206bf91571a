// What git knows of the files as they were at the merge base of a ref and HEAD.

import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { Refusal } from '../workspace/workspace';

/** The modes of a plain file and of an executable one. */
const IS_FILE = /^100/;
const SUBMODULE = '160000';

export class MergeBase {
  /** By real path: the object that each changed file was then, or `undefined` for a file or folder that is new. */
  readonly changes = new Map<string, string | undefined>();
  private readonly root: string;

  /** `folder` is any one in the repository. */
  constructor(folder: string, ref: string) {
    const top = git(folder, 'rev-parse', '--show-toplevel');
    if (top.error) throw new Refusal(`--since needs a git repository. Git says: ${top.error}`);
    this.root = path.resolve(top.output.toString().replace(/\r?\n$/, ''));
    const base = this.baseOf(ref);
    const fields = this.ask('diff', '--raw', '-z', '--no-renames', '--no-abbrev', '--no-ext-diff', base, '--')
      .toString()
      .split('\0');
    for (const name of this.ask('ls-files', '--others', '--exclude-standard', '-z').toString().split('\0'))
      if (name !== '') this.changes.set(path.resolve(this.root, name), undefined);
    for (let i = 0; i + 1 < fields.length; i += 2) {
      const [mode, , object] = fields[i].slice(1).split(' ');
      if (mode !== SUBMODULE)
        this.changes.set(path.resolve(this.root, fields[i + 1]), IS_FILE.test(mode) ? object : undefined);
    }
  }

  bytesOf(object: string): Buffer {
    return this.ask('cat-file', 'blob', object);
  }

  private baseOf(ref: string): string {
    const commitOf = (name: string): string =>
      git(this.root, 'rev-parse', '--verify', '--quiet', '--end-of-options', `${name}^{commit}`)
        .output.toString()
        .trim();
    const isShallow = this.ask('rev-parse', '--is-shallow-repository').toString().startsWith('true');
    const advice = isShallow
      ? ' This is a shallow clone: fetch its history, with git fetch --unshallow or fetch-depth: 0.'
      : '';
    if (commitOf('HEAD') === '')
      throw new Refusal('--since needs a commit to compare with, and this repository has none yet.');
    const commit = commitOf(ref);
    if (commit === '')
      throw new Refusal(`Git has no branch, tag or commit ${ref}.${advice || ' It may have to be fetched.'}`);
    const base = git(this.root, 'merge-base', commit, 'HEAD').output.toString().trim();
    if (base === '') throw new Refusal(`${ref} and HEAD have no commit in common.${advice}`);
    return base;
  }

  private ask(...args: string[]): Buffer {
    const { output, error } = git(this.root, ...args);
    if (error) throw new Refusal(`git ${args[0]} failed: ${error}`);
    return output;
  }
}

function git(cwd: string, ...args: string[]): { output: Buffer; error?: string } {
  // Windows would otherwise run a git.exe that lies in the folder being searched.
  process.env.NoDefaultCurrentDirectoryInExePath = '1';
  const { error, status, stdout, stderr } = spawnSync('git', ['--no-optional-locks', ...args], {
    cwd,
    maxBuffer: Infinity,
  });
  if (error)
    throw new Refusal(
      `--since needs git, which ${(error as NodeJS.ErrnoException).code === 'ENOENT' ? 'is not installed or not on the PATH' : `did not run: ${error.message}`}.`,
    );
  return { output: stdout, error: status === 0 ? undefined : stderr.toString().split('\n')[0] || `status ${status}` };
}
