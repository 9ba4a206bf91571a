import ignore, { type Ignore } from 'ignore';
import picomatch from 'picomatch/posix';
import * as vscode from 'vscode';
import { setting } from '../settings';

/** Paths here are relative to the workspace folder, with forward slashes. */
type PathTest = (path: string) => boolean;

/** What a command's arguments add to the settings. */
export interface Globs {
  include?: string[];
  exclude?: string[];
}

/** The rules of the settings and the arguments for one workspace folder. */
export class Exclusions {
  readonly includes: PathTest;
  private readonly always: PathTest;
  /** Such as "a .js file when a .ts file of its name is beside it". */
  private readonly besideSibling: { matches: PathTest; sibling: string }[] = [];

  constructor(folder: vscode.Uri, globs: Globs) {
    const editors = { ...excludeSetting('files', folder), ...excludeSetting('search', folder) };
    const unconditional: string[] = [];
    for (const [glob, rule] of Object.entries(editors)) {
      const when = (rule as { when?: unknown } | null)?.when;
      if (rule === true) unconditional.push(glob);
      else if (typeof when === 'string') this.besideSibling.push({ matches: matcher([glob]), sibling: when });
    }
    this.always = matcher([
      ...unconditional,
      ...[...setting('workspace.exclude', folder), ...(globs.exclude ?? [])].map(atAnyDepth),
    ]);
    const included = (globs.include ?? setting('workspace.include', folder)).map(atAnyDepth);
    this.includes =
      included.length === 0 ? () => true : matcher(included.flatMap((glob) => [glob, `${glob.replace(/\/$/, '')}/**`]));
  }

  excludes(path: string, siblings: ReadonlySet<string>): boolean {
    const stem = path.slice(path.lastIndexOf('/') + 1).replace(/\.[^.]*$/, '');
    return (
      this.always(path) ||
      this.besideSibling.some(
        ({ matches, sibling }) => matches(path) && siblings.has(sibling.split('$(basename)').join(stem)),
      )
    );
  }
}

/** The `.gitignore` files from the workspace folder down to one directory. */
export class GitIgnores {
  constructor(private readonly files: readonly { prefix: string; rules: Ignore }[] = []) {}

  /** `prefix` is the path of the file's directory, with its final slash. */
  with(prefix: string, text: string): GitIgnores {
    return new GitIgnores([
      { prefix, rules: ignore({ ignorecase: false, allowRelativePaths: true }).add(text) },
      ...this.files,
    ]);
  }

  /** The nearest file with a rule for the path decides. A directory's path ends in a slash. */
  ignores(path: string): boolean {
    for (const { prefix, rules } of this.files) {
      const { ignored, unignored } = rules.test(path.slice(prefix.length));
      if (ignored || unignored) return ignored;
    }
    return false;
  }
}

function excludeSetting(section: string, folder: vscode.Uri): Record<string, unknown> {
  return vscode.workspace.getConfiguration(section, folder).get('exclude', {});
}

/** As in the Search view, a pattern without a slash matches in any directory. */
function atAnyDepth(glob: string): string {
  return glob.replace(/\/$/, '').includes('/') || glob.trim() === '' ? glob : `**/${glob}`;
}

function matcher(globs: string[]): PathTest {
  const usable = globs.map((glob) => glob.trim().replace(/^\.?\/|\/$/g, '')).filter(Boolean);
  const matches = picomatch(usable, { dot: true, nonegate: true });
  return (path) => matches(path);
}
