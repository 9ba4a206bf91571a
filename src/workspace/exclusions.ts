import { globTest, type PathTest } from './glob';
import { type Configuration, settingIn } from './settings';

/** What a command's arguments add to the settings. */
export interface Globs {
  include?: string[];
  exclude?: string[];
}

/** The include and exclude rules for one workspace folder, from settings and arguments. Paths are relative to it. */
export class Exclusions {
  readonly includes: PathTest;
  private readonly always: PathTest;
  /** Rules with a `when` clause, such as "exclude a .js file when a .ts file of the same name is beside it". */
  private readonly besideSibling: { matches: PathTest; sibling: string }[] = [];

  constructor(configuration: Configuration, globs: Globs) {
    const editors = {
      ...(configuration.get('files.exclude') as object),
      ...(configuration.get('search.exclude') as object),
    };
    const unconditional: string[] = [];
    for (const [glob, rule] of Object.entries<unknown>(editors)) {
      const when = (rule as { when?: unknown } | null)?.when;
      if (rule === true) unconditional.push(glob);
      else if (typeof when === 'string') this.besideSibling.push({ matches: matcher([glob]), sibling: when });
    }
    const own = [...settingIn(configuration, 'workspace.exclude'), ...(globs.exclude ?? [])].map(withForwardSlashes);
    this.always = matcher([...unconditional, ...own.map(atAnyDepth)]);
    const included = (globs.include ?? settingIn(configuration, 'workspace.include'))
      .map(withForwardSlashes)
      .map(atAnyDepth);
    this.includes = included.length === 0 ? () => true : matcher(included.map((glob) => `${trimmed(glob)}/**`));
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

/** A glob has no escapes, so a backslash is a separator as Windows writes it. */
export function withForwardSlashes(glob: string): string {
  return glob.replaceAll('\\', '/');
}

/** As in the Search view, a pattern without a slash matches in any directory. */
function atAnyDepth(glob: string): string {
  return glob.replace(/\/$/, '').includes('/') || glob.trim() === '' ? glob : `**/${glob.trim()}`;
}

function trimmed(glob: string): string {
  return glob.trim().replace(/^\.?\/|\/$/g, '');
}

function matcher(globs: string[]): PathTest {
  return globTest(globs.map(trimmed));
}
