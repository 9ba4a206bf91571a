import { Exclusions, type Globs } from './exclusions';
import { GitAttributes } from './git-attributes';
import { GitIgnores } from './git-ignores';
import { notSourceIn } from './not-source';
import { type Skipped, whyUnreadable } from './skipped';
import type { EntryKind, FileSystem, Workspace } from './workspace';

/** Receives what a walk finds. Either function may throw to cancel the walk. */
export interface Visitor<File> {
  files(files: File[]): Promise<void>;
  skip(skipped: Skipped<File>): void;
  /** If given, it is told of each file that is no source, in place of `files`. */
  skipNotSource?(skipped: Skipped<File>): void;
  /** It is told of each file that the project says is source, whatever it looks like. */
  vouchFor?(file: File): void;
}

/** Git's rules that apply in a directory, and its path from the root of those rules. */
interface GitPlace {
  ignores: GitIgnores;
  attributes: GitAttributes;
  prefix: string;
}

/**
 * Visits the files under `start` that no rule leaves out, in the order of their names. It asks the file
 * system and not the editor's search, which knows no `.gitignore` and is missing in some virtual workspaces.
 * It follows no symbolic link: that ends every loop, and keeps a file from being a copy of itself.
 */
export async function walk<File>(
  workspace: Workspace<File, unknown>,
  start: File,
  globs: Globs,
  visitor: Visitor<File>,
): Promise<void> {
  const { root, path: startPath } = workspace.locate(start);
  const exclusions = new Exclusions(workspace.configurationOf(root), globs);

  /** `inherited` says why the whole directory is no source, if it is not. */
  async function visit(directory: File, prefix: string, above: GitPlace, inherited?: string): Promise<void> {
    let entries: [string, EntryKind][];
    try {
      entries = await workspace.list(directory);
    } catch (error) {
      return visitor.skip({ uri: directory, reason: whyUnreadable(error) });
    }
    const names = new Set(entries.map(([name]) => name));
    const git = await enter(workspace, directory, names, above);
    const files: File[] = [];
    const directories: string[] = [];
    // The user asked for the first folder by name, so what it is called does not count.
    const whyNotSource = notSourceIn(directory === start ? '' : prefix.split('/').at(-2)!, names);
    const add = (name: string): unknown => {
      const uri = workspace.join(directory, name);
      const reason = git.attributes.whyNotSource(git.prefix + name) ?? inherited ?? whyNotSource(name, false);
      if (reason === false) visitor.vouchFor?.(uri);
      return reason && visitor.skipNotSource ? visitor.skipNotSource({ uri, reason }) : files.push(uri);
    };
    for (const [name, kind] of entries.sort(([a], [b]) => (a < b ? -1 : 1))) {
      const path = prefix + name;
      const isDirectory = kind === 'directory';
      if (name === '.git' || exclusions.excludes(path, names)) continue;
      if (git.ignores.ignores(git.prefix + name + (isDirectory ? '/' : ''))) continue;
      if (isDirectory) directories.push(name);
      else if (!exclusions.includes(path)) continue;
      else if (kind === 'file') add(name);
      else {
        const reason = kind === 'link' ? 'symbolic link' : 'unreadable: not a regular file';
        visitor.skip({ uri: workspace.join(directory, name), reason });
      }
    }
    await visitor.files(files);
    for (const name of directories) {
      await visit(
        workspace.join(directory, name),
        `${prefix}${name}/`,
        { ...git, prefix: `${git.prefix}${name}/` },
        inherited ?? whyNotSource(name, true),
      );
    }
  }

  await visit(start, startPath && `${startPath}/`, await rulesAbove(workspace, start, root));
}

/** The ignore rules of the directories above `start`, up to the repository's root, or without one, the workspace's. */
async function rulesAbove<File>(fs: FileSystem<File>, start: File, root: File): Promise<GitPlace> {
  const chain: { directory: File; names: Set<string> }[] = [];
  for (let directory = start; !chain.at(0)?.names.has('.git'); directory = fs.join(directory, '..')) {
    if (chain.length > 0 && fs.uriOf(directory) === fs.uriOf(chain[0].directory)) {
      const top = chain.findIndex((it) => fs.uriOf(it.directory) === fs.uriOf(root));
      chain.splice(0, top < 0 ? chain.length - 1 : top);
      break;
    }
    const entries = await fs.list(directory).catch(() => []);
    chain.unshift({ directory, names: new Set(entries.map(([name]) => name)) });
  }
  let place = noRules();
  for (let i = 0; i + 1 < chain.length; i++) {
    const { ignores, attributes, prefix } = await enter(fs, chain[i].directory, chain[i].names, place);
    const name = decodeURIComponent(/([^/]*)\/?$/.exec(fs.uriOf(chain[i + 1].directory))![1]);
    // The user asked for this folder by name, so the rules that would hide it do not count.
    const path = `${prefix}${name}/`;
    place = ignores.ignores(path)
      ? noRules()
      : { ignores, attributes: attributes.whyNotSource(`${path}*`) ? new GitAttributes() : attributes, prefix: path };
  }
  return place;
}

/** Adds a directory's own rules. The root of a repository starts afresh, even inside another. */
async function enter<File>(
  fs: FileSystem<File>,
  directory: File,
  names: Set<string>,
  above: GitPlace,
): Promise<GitPlace> {
  const place = names.has('.git') ? noRules() : { ...above };
  const textOf = (file: File): Promise<string> =>
    fs.bytesOf(file).then(
      (bytes) => new TextDecoder().decode(bytes),
      () => '',
    );
  const own = (name: string): Promise<string> => textOf(fs.join(directory, name));
  if (names.has('.git'))
    place.ignores = place.ignores.with(
      '',
      await textOf(fs.join(await gitFolderOf(fs, directory, textOf), 'info/exclude')),
    );
  if (names.has('.gitignore')) place.ignores = place.ignores.with(place.prefix, await own('.gitignore'));
  if (names.has('.gitattributes')) place.attributes = place.attributes.with(place.prefix, await own('.gitattributes'));
  return place;
}

/**
 * In a linked worktree or a submodule, `.git` is a file that names the folder. Worktrees share the main one's rules.
 */
async function gitFolderOf<File>(
  fs: FileSystem<File>,
  root: File,
  textOf: (file: File) => Promise<string>,
): Promise<File> {
  const resolved = (from: File, path: string): File => {
    const absolute = /^(?:[a-z]:)?\/(.*)/i.exec(path);
    // Going up from the root of a file system stays there.
    return fs.join(from, absolute ? '../'.repeat(fs.uriOf(from).split('/').length) + absolute[1] : path);
  };
  const link = /^gitdir: (.*)/.exec(await textOf(fs.join(root, '.git')));
  if (!link) return fs.join(root, '.git');
  const folder = resolved(root, link[1].trim());
  return resolved(folder, (await textOf(fs.join(folder, 'commondir'))).trim());
}

function noRules(): GitPlace {
  return { ignores: new GitIgnores(), attributes: new GitAttributes(), prefix: '' };
}
