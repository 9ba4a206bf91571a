import { globTest, type PathTest } from './glob';

/** The reason to skip a file, by the attribute that GitHub's Linguist reads. */
const REASONS = { 'linguist-generated': 'generated', 'linguist-vendored': 'vendored' };

interface Rule {
  matches: PathTest;
  reason: string;
  /** Missing after `!`, which takes back what earlier rules said. */
  isSet?: boolean;
}

/** The `.gitattributes` files from a repository's root down to one directory, with paths from that root. */
export class GitAttributes {
  constructor(private readonly rules: readonly Rule[] = []) {}

  /** `prefix` is the path of the file's directory, with its final slash. */
  with(prefix: string, text: string): GitAttributes {
    const rules = text.split(/\r?\n/).flatMap((line) => {
      const [, quoted, plain, rest = ''] = /^\s*(?:"(.*?)"|([^\s#]\S*))(.*)/.exec(line) ?? [];
      return rest.split(/\s+/).flatMap((attribute): Rule[] => {
        const [, sign, name = '', value] = /^([-!]?)([\w-]+)(?:=(.*))?$/.exec(attribute) ?? [];
        if (!Object.hasOwn(REASONS, name)) return [];
        const isSet = sign === '!' ? undefined : sign === '' && value !== 'false';
        return [{ matches: testFor(prefix, quoted ?? plain), reason: REASONS[name as keyof typeof REASONS], isSet }];
      });
    });
    return new GitAttributes([...this.rules, ...rules]);
  }

  /**
   * The reason to skip a file, or `false` if the project says that it is source. The last rule for an attribute wins.
   */
  whyNotSource(path: string): string | false | undefined {
    if (this.rules.length === 0) return undefined;
    const last = new Map(this.rules.filter(({ matches }) => matches(path)).map(({ reason, isSet }) => [reason, isSet]));
    return [...last].find(([, isSet]) => isSet)?.[0] ?? ([...last.values()].includes(false) ? false : undefined);
  }
}

function testFor(prefix: string, pattern: string): PathTest {
  // Unlike in an ignore file, a pattern for a directory says nothing about the files in it.
  if (pattern.endsWith('/')) return () => false;
  const glob = pattern.replaceAll('[[:space:]]', ' ').replace(/[{}]/g, '[$&]');
  const matches = globTest([glob.includes('/') ? glob.replace(/^\//, '') : `**/${glob}`]);
  return (path) => matches(path.slice(prefix.length));
}
