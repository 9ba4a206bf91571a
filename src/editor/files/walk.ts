import * as vscode from 'vscode';
import { Exclusions, GitIgnores, type Globs } from './exclusions';
import { type Skipped, whyUnreadable } from './skipped';

/** What a walk tells of. Either function may throw to end it. */
export interface Visitor {
  files(uris: vscode.Uri[]): Promise<void>;
  skip(skipped: Skipped): void;
}

/**
 * Visits the files under `start` that no rule leaves out, in the order of their names. It asks the file
 * system and not the search service, which knows no `.gitignore` and is missing in some virtual workspaces.
 * It follows no symbolic link: that ends every loop, and keeps a file from being a copy of itself.
 */
export async function walk(start: vscode.Uri, globs: Globs, visitor: Visitor): Promise<void> {
  const root = vscode.workspace.getWorkspaceFolder(start)?.uri ?? start;
  const exclusions = new Exclusions(root, globs);

  async function visit(prefix: string, inherited: GitIgnores): Promise<void> {
    const directory = vscode.Uri.joinPath(root, prefix);
    let entries: [string, vscode.FileType][];
    try {
      entries = await vscode.workspace.fs.readDirectory(directory);
    } catch (error) {
      return visitor.skip({ uri: directory, reason: whyUnreadable(error) });
    }
    const names = new Set(entries.map(([name]) => name));
    const ignores = names.has('.gitignore') ? await withFileOf(root, prefix, inherited) : inherited;
    const files: vscode.Uri[] = [];
    const directories: string[] = [];
    for (const [name, type] of entries.sort(([a], [b]) => (a < b ? -1 : 1))) {
      const path = prefix + name;
      const isDirectory = (type & vscode.FileType.Directory) !== 0;
      if (name === '.git' || exclusions.excludes(path, names) || ignores.ignores(isDirectory ? `${path}/` : path))
        continue;
      if (!isDirectory && !exclusions.includes(path)) continue;
      const uri = vscode.Uri.joinPath(root, path);
      if (type & vscode.FileType.SymbolicLink) visitor.skip({ uri, reason: 'symbolic link' });
      else if (isDirectory) directories.push(`${path}/`);
      else if (type === vscode.FileType.File) files.push(uri);
      else visitor.skip({ uri, reason: 'unreadable: not a regular file' });
    }
    await visitor.files(files);
    for (const path of directories) await visit(path, ignores);
  }

  let prefix = '';
  let ignores = new GitIgnores();
  for (const name of start.path.slice(root.path.length).split('/').filter(Boolean)) {
    ignores = await withFileOf(root, prefix, ignores);
    prefix += `${name}/`;
    // The user asked for this folder by name, so the rules that would hide it do not count.
    if (ignores.ignores(prefix)) ignores = new GitIgnores();
  }
  await visit(prefix, ignores);
}

function withFileOf(root: vscode.Uri, prefix: string, ignores: GitIgnores): Thenable<GitIgnores> {
  return vscode.workspace.fs.readFile(vscode.Uri.joinPath(root, prefix, '.gitignore')).then(
    (bytes) => ignores.with(prefix, new TextDecoder().decode(bytes)),
    () => ignores,
  );
}
