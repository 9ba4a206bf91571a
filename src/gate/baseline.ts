// The file of repeats that a project has accepted. docs/gates.md describes its format.

import * as v from 'valibot';
import type { LensOptions } from '../engine/encoding/options';
import type { Signature } from '../reports/signature';
import { PATTERNS } from '../text/pattern';

const FORMAT = 'repeat-lens-baseline';
const VERSION = 2;
/** A baseline names its format within this many first characters. */
const HEADER_LENGTH = 200;

export interface Setting {
  lens: LensOptions;
  minLength: number;
  similarity: number;
}

export interface KnownCopy {
  file: string;
  fingerprint: number;
}

export interface KnownRepeat extends Signature {
  title: string;
  places: KnownCopy[];
}

export interface KnownFile {
  /** How often each sampled shingle occurs in the file. */
  shingles: Map<number, number>;
  /** The fingerprints of its functions, or at least of those that lie in a copy. */
  functions: number[];
}

/** Version 1 has no settings and no files. */
export interface Baseline {
  version: 1 | 2;
  settings: Setting[];
  repeats: KnownRepeat[];
  files: Map<string, KnownFile>;
}

const hex = v.pipe(
  v.string(),
  v.hexadecimal(),
  v.transform((digits) => parseInt(digits, 16)),
);
const wordsLike = (pattern: RegExp): v.GenericSchema<string, string[]> =>
  v.pipe(
    v.string(),
    v.transform((text) => text.split(' ').filter(Boolean)),
    v.array(v.pipe(v.string(), v.regex(pattern))),
  );
const flag = v.optional(v.boolean());

const REPEATS = v.array(
  v.object({
    title: v.optional(v.string(), ''),
    fingerprint: hex,
    sketch: v.pipe(
      v.string(),
      v.regex(/^([\da-f]{6})*$/),
      v.transform((digits) => digits.match(/.{6}/g)?.map((it) => parseInt(it, 16))),
    ),
    copies: v.array(v.object({ file: v.string(), fingerprint: hex })),
  }),
);
const FILE = v.variant('version', [
  v.object({ format: v.literal(FORMAT), version: v.literal(1), repeats: REPEATS }),
  v.object({
    format: v.literal(FORMAT),
    version: v.literal(2),
    settings: v.array(
      v.object({
        lens: v.string(),
        values: v.optional(PATTERNS),
        notValues: v.optional(v.array(v.string())),
        ...{ renamed: flag, mask: flag, bothStrands: flag, ambiguity: flag, circular: flag },
        minLength: v.pipe(v.number(), v.integer(), v.minValue(1)),
        similarity: v.pipe(v.number(), v.gtValue(0), v.maxValue(1)),
      }),
    ),
    repeats: REPEATS,
    files: v.array(
      v.object({ file: v.string(), functions: wordsLike(/^[\da-f]+$/), shingles: wordsLike(/^[\da-z]+(\*\d+)?$/) }),
    ),
  }),
]);

/** It holds no line numbers, and is sorted, so that it changes only where the repeated text does. */
export function writeBaseline({ settings, repeats, files }: Baseline): string {
  const list = (items: string[]): string => `[${items.map((item) => `\n    ${item}`).join(',')}\n  ]`;
  const settingLines = settings.map(({ lens, ...rest }) => JSON.stringify({ ...lens, ...rest }));
  const fileLines = [...files].flatMap(([file, { functions, shingles }]) => {
    if (functions.length + shingles.size === 0) return [];
    const counted = Array.from(shingles, ([hash, count]) => hash.toString(36) + (count > 1 ? `*${count}` : ''));
    return JSON.stringify({
      file,
      functions: functions
        .map((it) => it.toString(16))
        .sort()
        .join(' '),
      shingles: counted.sort().join(' '),
    });
  });
  return `{
  "format": "${FORMAT}",
  "version": ${VERSION},
  "settings": ${list(settingLines.sort())},
  "repeats": ${list(
    repeats
      .map(repeatAsJson)
      .sort((a, b) => (a.key < b.key ? -1 : 1))
      .map(({ text }) => text),
  )},
  "files": ${list(fileLines.sort())}
}
`;
}

/** `key` sorts it by its first file. */
function repeatAsJson({ title, fingerprint, sketch = [], places }: KnownRepeat): { key: string; text: string } {
  const copies = places
    .map((it) => `        { "file": ${JSON.stringify(it.file)}, "fingerprint": "${it.fingerprint.toString(16)}" }`)
    .sort();
  const text = `{
      "title": ${JSON.stringify(title)},
      "fingerprint": "${fingerprint.toString(16)}",
      "sketch": "${sketch.map((hash) => hash.toString(16).padStart(6, '0')).join('')}",
      "copies": [\n${copies.join(',\n')}\n      ]
    }`;
  return { key: `${copies[0].split('"fingerprint"')[0]}${text}`, text };
}

/** The baseline, or the reason why this version cannot read the text as one. */
export function readBaseline(text: string): Baseline | string {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return /^<{7}/m.test(text) ? 'holds a merge conflict' : 'is not valid JSON';
  }
  const parsed = v.safeParse(FILE, value);
  if (!parsed.success) {
    if (!v.is(v.object({ format: v.literal(FORMAT), version: v.number() }), value))
      return 'is no baseline of repeat-lens';
    return value.version > VERSION ? `has version ${value.version}, which needs a newer repeat-lens` : 'is damaged';
  }
  const { version, repeats, settings, files } = { settings: [], files: [], ...parsed.output };
  const countOf = (word: string): [number, number] => [parseInt(word, 36), Number(word.split('*')[1] ?? 1)];
  return {
    version,
    settings: settings.map(({ minLength, similarity, ...lens }) => ({ lens, minLength, similarity })),
    repeats: repeats.map(({ copies, ...rest }) => ({
      ...rest,
      copies: copies.map((it) => it.fingerprint),
      places: copies,
    })),
    files: new Map(
      files.map(({ file, functions, shingles }) => [
        file,
        { functions: functions.map((it) => parseInt(it, 16)), shingles: new Map(shingles.map(countOf)) },
      ]),
    ),
  };
}

export function isBaseline(text: string): boolean {
  return text.slice(0, HEADER_LENGTH).includes(`"${FORMAT}"`);
}
