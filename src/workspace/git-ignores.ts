import ignore, { type Ignore } from 'ignore';

/**
 * The ignore files from a repository's root down to one directory, with paths from that root.
 *
 * They are kept as one list of rules, in which the last match wins. If each file were tested separately, an outer
 * one would still hide the contents of a directory that an inner one has re-included.
 */
export class GitIgnores {
  constructor(private readonly rules: Ignore = noRules()) {}

  /** `prefix` is the path of the file's directory, with its final slash. */
  with(prefix: string, text: string): GitIgnores {
    const lines = text.replace(/^\ufeff/, '').split(/\r?\n/);
    return new GitIgnores(
      noRules()
        .add(this.rules)
        .add(lines.flatMap((line) => fromRoot(prefix, line))),
    );
  }

  /** A directory's path ends in a slash. */
  ignores(path: string): boolean {
    return this.rules.ignores(path);
  }
}

function noRules(): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true });
}

/** Rewrites a line of the ignore file in the directory `prefix` as it would be written in the root's ignore file. */
function fromRoot(prefix: string, line: string): string[] {
  if (prefix === '') return [line];
  const negation = line.startsWith('!') ? '!' : '';
  const pattern = line.slice(negation.length);
  const body = pattern.replace(/\/? *$/, '');
  if (body === '' || line.startsWith('#')) return [];
  const directory = prefix.replace(/[\\*?[]/g, '\\$&');
  return [`${negation}/${directory}${body.includes('/') ? pattern.replace(/^\//, '') : `**/${pattern}`}`];
}
