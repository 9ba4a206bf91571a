// Detects a file's language without opening it in the editor. VS Code has no API for that, so this follows its rules.

import { DOMAINS } from '../domains/registry';
import { globTest, type PathTest } from './glob';
import type { Configuration } from './settings';

/** How many characters of a first line are tested, so that a very long line cannot make a pattern slow. */
const FIRST_LINE_LENGTH = 1000;

/** A language as an extension's manifest declares it. */
export interface LanguageRule {
  id: string;
  extensions: string[];
  filenames: string[];
  filenamePatterns: string[];
  firstLine?: string | RegExp;
}

/** `path` has forward slashes, and `sample` is the start of the text. */
export type Detector = (path: string, sample: string) => string | undefined;

/** A whole name wins, then the longest glob, then the longest file extension, and then the first line. */
export function detectorOf(rules: readonly LanguageRule[]): Detector {
  const by = (key: 'extensions' | 'filenames'): Map<string, string> =>
    new Map(rules.flatMap((rule) => rule[key].map((name) => [name.toLowerCase(), rule.id])));
  const [names, extensions] = [by('filenames'), by('extensions')];
  const globs = rules
    .flatMap(({ id, filenamePatterns }) => filenamePatterns.map((glob) => ({ id, glob, matches: nameTest(glob) })))
    .reverse()
    .sort((a, b) => b.glob.length - a.glob.length);
  const firstLines = rules.flatMap(({ id, firstLine }) => (firstLine ? { id, pattern: patternOf(firstLine) } : []));

  function byExtension(name: string): string | undefined {
    for (let start = 0; start < name.length; start++)
      if (extensions.has(name.slice(start))) return extensions.get(name.slice(start));
    return undefined;
  }

  return (path, sample) => {
    const name = baseName(path).toLowerCase();
    const [line] = sample.slice(0, FIRST_LINE_LENGTH).split(/[\r\n]/, 1);
    return (
      names.get(name) ??
      globs.find(({ matches }) => matches(path))?.id ??
      byExtension(name) ??
      firstLines.findLast(({ pattern }) => pattern?.test(line))?.id
    );
  };
}

/** Detects a language by the setting `files.associations`, which comes before every other rule. */
export function associationsIn(configuration: Configuration): Detector {
  return detectorOf(
    Object.entries(configuration.get('files.associations') ?? {}).flatMap(([glob, id]) =>
      typeof id === 'string' ? { id, extensions: [], filenames: [], filenamePatterns: [glob] } : [],
    ),
  );
}

let known: Detector | undefined;

/** Detects a language by the domains' own tables, which come after every other rule. */
export function knownLanguage(path: string, sample: string): string {
  known ??= detectorOf(
    DOMAINS.flatMap(({ fileNames = {}, firstLines }) =>
      Object.entries(fileNames).map(([id, list]) => {
        const names = list.trim().split(/\s+/);
        return {
          id,
          extensions: names.filter((name) => /^\.[^*]*$/.test(name)),
          filenames: names.filter((name) => /^[^.*][^*]*$/.test(name)),
          filenamePatterns: names.filter((name) => name.includes('*')),
          firstLine: firstLines?.[id],
        };
      }),
    ),
  );
  return known(path, sample) ?? 'plaintext';
}

export function isKnownLanguage(id: string): boolean {
  return DOMAINS.some(
    ({ fileNames = {}, analyser }) => Object.hasOwn(fileNames, id) || analyser.languageIds?.includes(id),
  );
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

function nameTest(glob: string): PathTest {
  const matches = globTest([glob], true);
  return glob.includes('/') ? matches : (path) => matches(baseName(path));
}

/** Undefined for an invalid regular expression, which another extension's manifest may hold. */
function patternOf(source: string | RegExp): RegExp | undefined {
  try {
    return new RegExp(source);
  } catch {
    return undefined;
  }
}
