import ignore, { type Ignore } from 'ignore';

/**
 * The ignore files from a repository's root down to one directory, with paths from that root.
 *
 * They are kept as one list of rules, in which the last match wins. Asked one file at a time, an outer file would
 * still hide what lies in a directory that an inner file has brought back.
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

/** A line of the ignore file in `prefix`, as it would be written in the root's. */
function fromRoot(prefix: string, line: string): string[] {
  if (prefix === '') return [line];
  const negation = line.startsWith('!') ? '!' : '';
  const pattern = line.slice(negation.length);
  const body = pattern.replace(/\/? *$/, '');
  if (body === '' || line.startsWith('#')) return [];
  const directory = prefix.replace(/[\\*?[]/g, '\\$&');
  return [`${negation}/${directory}${body.includes('/') ? pattern.replace(/^\//, '') : `**/${pattern}`}`];
}
