// The repeats that a project has accepted, so that a build fails only on new ones.

import * as v from 'valibot';
import type { DescribedCopy, WholeFinding } from './described';
import { Recognizer, type Signature } from './signature';

const FORMAT = 'repeat-lens-baseline';
const VERSION = 1;
/** A baseline names its format within this many first characters. */
const HEADER_LENGTH = 200;

const hex = v.pipe(
  v.string(),
  v.hexadecimal(),
  v.transform((digits) => parseInt(digits, 16)),
);
const FILE = v.object({
  format: v.literal(FORMAT),
  version: v.literal(VERSION),
  repeats: v.array(
    v.object({
      fingerprint: hex,
      sketch: v.pipe(
        v.string(),
        v.regex(/^([\da-f]{6})*$/),
        v.transform((digits) => digits.match(/.{6}/g)?.map((it) => parseInt(it, 16))),
      ),
      copies: v.array(v.object({ file: v.string(), fingerprint: hex })),
    }),
  ),
});

interface KnownCopy {
  file: string;
  fingerprint: number;
}

export interface KnownRepeat extends Signature {
  places: KnownCopy[];
}

export interface NewCopies {
  repeat: WholeFinding;
  copies: DescribedCopy[];
}

/** A baseline holds no line numbers, and is sorted, so that it changes only when the repeats do. */
export function writeBaseline(repeats: WholeFinding[]): string {
  const items = repeats.map(({ title, signature, copies }) => {
    const places = copies
      .map(
        ({ name, fingerprint }) =>
          `        { "file": ${JSON.stringify(name)}, "fingerprint": "${fingerprint.toString(16)}" }`,
      )
      .sort();
    const text = `    {
      "title": ${JSON.stringify(title)},
      "fingerprint": "${signature.fingerprint.toString(16)}",
      "sketch": "${signature.sketch?.map((hash) => hash.toString(16).padStart(6, '0')).join('') ?? ''}",
      "copies": [\n${places.join(',\n')}\n      ]
    }`;
    return { key: `${places[0].split('"fingerprint"')[0]}${text}`, text };
  });
  const body = items.sort((a, b) => (a.key < b.key ? -1 : 1)).map(({ text }) => `\n${text}`);
  return `{\n  "format": "${FORMAT}",\n  "version": ${VERSION},\n  "repeats": [${body.join(',')}\n  ]\n}\n`;
}

/** The known repeats, or the reason why this version cannot read the text as a baseline. */
export function readBaseline(text: string): KnownRepeat[] | string {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return /^<{7}/m.test(text) ? 'holds a merge conflict' : 'is not valid JSON';
  }
  const file = v.safeParse(FILE, value);
  if (file.success) {
    return file.output.repeats.map(({ copies, ...signature }) => ({
      ...signature,
      copies: copies.map((it) => it.fingerprint),
      places: copies,
    }));
  }
  if (!v.is(v.object({ format: v.literal(FORMAT), version: v.number() }), value))
    return 'is no baseline of repeat-lens';
  return value.version > VERSION ? `has version ${value.version}, which needs a newer repeat-lens` : 'is damaged';
}

export function isBaseline(text: string): boolean {
  return text.slice(0, HEADER_LENGTH).includes(`"${FORMAT}"`);
}

/** The copies that the baseline does not account for. A copy that has moved or been edited a little is not new. */
export function newCopies(repeats: WholeFinding[], baseline: KnownRepeat[]): NewCopies[] {
  const recognizer = new Recognizer(baseline);
  const exact = repeats.map(({ signature }) => recognizer.exactly(signature));
  // A known repeat that still has an exact match cannot also account for another repeat that only resembles it.
  const standing = new Set(exact.flat());
  return repeats.flatMap((repeat, i) => {
    const known =
      exact[i].length > 0
        ? exact[i]
        : recognizer
            .nearly(repeat.signature)
            .filter((it) => !standing.has(it))
            .slice(0, 1);
    const copies = unaccounted(
      repeat.copies,
      known.flatMap(({ places }) => places),
    );
    return copies.length > 0 ? { repeat, copies } : [];
  });
}

/** Pairs copies with known ones, the surest pairs first, and returns the copies that are left. */
function unaccounted(copies: DescribedCopy[], known: KnownCopy[]): DescribedCopy[] {
  const keys: ((copy: KnownCopy) => string)[] = [
    ({ file, fingerprint }) => `${fingerprint} ${file}`,
    ({ file }) => file,
    ({ fingerprint }) => String(fingerprint),
    () => '',
  ];
  for (const keyOf of keys) {
    const free = new Map<string, KnownCopy[]>();
    for (const copy of known) if (!free.get(keyOf(copy))?.push(copy)) free.set(keyOf(copy), [copy]);
    copies = copies.filter(({ name, fingerprint }) => !free.get(keyOf({ file: name, fingerprint }))?.pop());
    known = [...free.values()].flat();
  }
  return copies;
}
