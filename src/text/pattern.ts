import * as v from 'valibot';

/** The schema of a list of regular expressions, in the settings and in a baseline. */
export const PATTERNS = v.array(v.pipe(v.string(), v.check(isPattern)));

function isPattern(source: string): boolean {
  try {
    return Boolean(new RegExp(source));
  } catch {
    return false;
  }
}
