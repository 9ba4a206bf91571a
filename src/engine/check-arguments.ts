// The library is called from JavaScript too, so the types of its arguments are checked at run time.

import type { Tolerance } from './alignment/search';

/** Each warning is given once. */
const warned = new Set<string>();

export function checkString(name: string, value: unknown): string {
  if (typeof value !== 'string') throw new TypeError(`${name} must be a string, not ${describe(value)}.`);
  return value;
}

export function checkFlag(name: string, value: unknown): boolean | undefined {
  if (value === undefined || typeof value === 'boolean') return value;
  throw new TypeError(`${name} must be true or false, not ${describe(value)}.`);
}

export function checkCount(name: string, value: unknown, least: number): number | undefined {
  if (value === undefined || value === Infinity) return value;
  if (typeof value === 'number' && Number.isInteger(value) && value >= least) return value;
  throw new RangeError(`${name} must be a whole number of at least ${least}, not ${describe(value)}.`);
}

export function checkSimilarity(value: unknown): number | undefined {
  if (value === undefined || (typeof value === 'number' && value > 0 && value <= 1)) return value;
  throw new RangeError(`similarity must be a number above 0 and up to 1, not ${describe(value)}.`);
}

export function checkTolerance(options: unknown): Tolerance {
  const { mismatches, similarity } = checkOptions(options);
  if (mismatches !== undefined && similarity !== undefined)
    throw new TypeError('Give mismatches or similarity, not both.');
  return { mismatches: checkCount('mismatches', mismatches, 0), similarity: checkSimilarity(similarity) };
}

export function checkChoice<T extends string>(name: string, value: unknown, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  throw new RangeError(`${name} must be one of ${choices.join(', ')}, not ${describe(value)}.`);
}

export function checkOptions(value: unknown): Record<string, unknown> {
  if (value === undefined) return {};
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value as Record<string, unknown>;
  throw new TypeError(`options must be an object, not ${describe(value)}.`);
}

/** Earlier versions ignored an unknown option, so it is no error. */
export function warnOfUnknown(options: unknown, method: string, ...known: string[]): void {
  for (const name of Object.keys(checkOptions(options))) {
    const message = `repeat-lens: ${method} has no option ${describe(name)}. Its options are ${known.join(', ')}.`;
    if (!known.includes(name) && warned.size < warned.add(message).size) console.warn(message);
  }
}

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  return ArrayBuffer.isView(value) ? 'bytes' : Array.isArray(value) ? 'an array' : 'an object';
}

export function checkStrings(name: string, value: unknown): string[] | undefined {
  if (value === undefined) return undefined;
  if (!Array.isArray(value)) throw new TypeError(`${name} must be an array of strings, not ${describe(value)}.`);
  return value.map((item, i) => checkString(`${name}[${i}]`, item));
}
