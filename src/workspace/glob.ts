// VS Code's globs. Libraries follow the shell instead, where parentheses group and `{js}` is plain text.

export type PathTest = (path: string) => boolean;

/** Whether a path with forward slashes matches any of the globs, as a whole. */
export function globTest(globs: readonly string[], ignoreCase = false): PathTest {
  const patterns = globs.flatMap((glob) => {
    try {
      return glob.trim() === '' ? [] : new RegExp(`^${translate(glob.trim())}$`, ignoreCase ? 'is' : 's');
    } catch {
      // As in VS Code, a glob with a backward range such as [z-a] matches nothing.
      return [];
    }
  });
  return (path) => patterns.some((pattern) => pattern.test(path));
}

function translate(glob: string): string {
  const segments = split(glob, '/').filter((segment, i, all) => segment !== '**' || all[i - 1] !== '**');
  if (segments.length > 1 && segments.at(-1) === '') segments.pop();
  return segments
    .map((segment, i) => {
      const isLast = i === segments.length - 1;
      if (segment === '**') return !isLast ? '(?:.*/)?' : i === 0 ? '.*' : '(?:/.*)?';
      // `a/**` matches `a` itself, so the slash is translated with the `**`.
      const beforeFinalStars = i === segments.length - 2 && segments[i + 1] === '**';
      return translateSegment(segment) + (isLast || beforeFinalStars ? '' : '/');
    })
    .join('');
}

function translateSegment(segment: string): string {
  let source = '';
  for (let start = 0, end; start < segment.length; start = end) {
    end = endOfPart(segment, start);
    const inside = segment.slice(start + 1, end - 1);
    if (end > start + 1 && segment[start] === '{') source += `(?:${split(inside, ',').map(translate).join('|')})`;
    else if (end > start + 1)
      source += `[${inside
        .replace(/[\\\][]/g, '\\$&')
        .replace(/^[!^]/, '^')
        .replaceAll('/', '')}]`;
    else if (segment[start] === '*') source += segment[start - 1] === '*' ? '' : '[^/]*';
    else source += segment[start] === '?' ? '[^/]' : segment[start].replace(/[^\w\x80-\uffff]/, '\\$&');
  }
  return source;
}

/** Splits at each separator outside braces and brackets. */
function split(glob: string, separator: string): string[] {
  const pieces = [''];
  for (let start = 0, end; start < glob.length; start = end) {
    end = endOfPart(glob, start);
    if (glob[start] === separator) pieces.push('');
    else pieces[pieces.length - 1] += glob.slice(start, end);
  }
  return pieces;
}

/** The end of the braces, brackets or single character at `start`. An unclosed brace or bracket is a literal. */
function endOfPart(glob: string, start: number): number {
  // The first member of a set may be the bracket itself.
  if (glob[start] === '[') return glob.indexOf(']', start + 2) + 1 || start + 1;
  for (let offset = start, depth = 0; glob[start] === '{' && offset < glob.length; offset++) {
    if (glob[offset] === '{') depth++;
    if (glob[offset] === '}' && --depth === 0) return offset + 1;
  }
  return start + 1;
}
