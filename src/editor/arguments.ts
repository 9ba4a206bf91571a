// The kinds of argument that commands take.

import * as v from 'valibot';
import * as vscode from 'vscode';
import { LENS_CHOICES } from '../workspace/settings';
import { uriOf } from './documents/uris';
import { inert } from './messages';

type Optional<T> = v.OptionalSchema<v.GenericSchema<T>, undefined>;

export const text = v.optional(v.string('must be a string'));
export const flag = v.optional(v.boolean('must be true or false'));

/** A `Uri`, or a string or an object that stands for one, as in a key binding. */
export const uri = v.optional(
  v.pipe(
    v.union(
      [v.pipe(v.string(), v.nonEmpty()), v.custom<vscode.Uri>(isUriLike)],
      'must be a Uri, or a URI or path as a string',
    ),
    v.transform(toUri),
  ),
);

function isUriLike(value: unknown): boolean {
  return v.is(v.object({ scheme: v.string(), path: v.string() }), value);
}

function toUri(value: string | vscode.Uri): vscode.Uri {
  if (typeof value !== 'string') return vscode.Uri.from(value);
  if (/^[a-z][a-z\d+.-]+:/i.test(value)) return uriOf(value);
  const folder = vscode.workspace.workspaceFolders?.at(0)?.uri;
  if (folder && !/^([a-z]:)?[\\/]/i.test(value)) return vscode.Uri.joinPath(folder, value);
  // The browser has no local file system, so there an absolute path refers to the workspace's.
  return folder && folder.scheme !== 'file' ? folder.with({ path: value }) : vscode.Uri.file(value);
}

function wholeNumber(least: number): v.GenericSchema<number> {
  const message = `must be a whole number of at least ${least}`;
  return v.pipe(v.number(message), v.integer(message), v.minValue(least, message));
}

export function oneOf<const T extends string>(choices: readonly T[]): Optional<T> {
  return v.optional(v.picklist(choices, `must be one of ${choices.join(', ')}`));
}

export const LENS_ARGUMENTS = {
  lens: oneOf(LENS_CHOICES),
  renamed: flag,
  mask: flag,
  bothStrands: flag,
  ambiguity: flag,
  circular: flag,
};

/** How many spans or repeats to return. The editor shows them all, whatever this is. */
export const limit = v.optional(wholeNumber(0), 1000);

const SHARE = 'must be a number above 0 and up to 1';
const similarity = v.optional(v.pipe(v.number(SHARE), v.gtValue(0, SHARE), v.maxValue(1, SHARE)));

/** The arguments of a fuzzy search. */
export const TOLERANCE_ARGUMENTS = { similarity, mismatches: v.optional(wholeNumber(0)) };

/** The arguments of the commands that list repeats. */
export const LIST_ARGUMENTS = { ...LENS_ARGUMENTS, minLength: v.optional(wholeNumber(1)), similarity, limit };

export type Arguments<Entries extends v.ObjectEntries> = v.InferOutput<v.ObjectSchema<Entries, undefined>>;

/** Throws a `TypeError` that names the argument and what it must be. */
export function parseArguments<Entries extends v.ObjectEntries>(
  name: string,
  entries: Entries,
  given: unknown,
): Arguments<Entries> {
  const names = Object.keys(entries);
  // A title bar button passes its own context object, which a command without arguments must ignore.
  if (names.length === 0) return {} as Arguments<Entries>;
  const result = v.safeParse(v.strictObject(entries), Array.isArray(given) ? null : given);
  if (result.success) {
    const { similarity, mismatches } = result.output as Record<string, unknown>;
    if (similarity === undefined || mismatches === undefined) return result.output;
    throw new TypeError(`repeatLens.${name}: give "mismatches" or "similarity", not both.`);
  }
  const [issue] = result.issues;
  const key = issue.path?.[0].key as string | undefined;
  const problem =
    key === undefined
      ? `its argument must be an object with any of ${names.join(', ')}`
      : names.includes(key)
        ? `"${key}" ${issue.message}`
        : `there is no argument "${key}". It takes ${names.join(', ')}`;
  throw new TypeError(inert(`repeatLens.${name}: ${problem}.`));
}
