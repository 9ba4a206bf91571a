// A token is known by a hash of its text, so that lexing makes no strings. The few spellings that say something about
// the structure of code also get a small number each, and only those can be asked for.

import { hashText } from '../../../engine/fingerprint';
import { ROLE_SPELLINGS, rolesOf } from './roles';

const KNOWN =
  '( ) [ ] { } < > >> , ; : . = := => * ** & # @ / \\ + - % ^ << == != === !== <= >= && || and or if elif else for foreach while until unless switch match case when try catch do with using lock synchronized loop select return throw yield await defer go new guard class struct interface enum impl trait module defmodule object namespace record union protocol extension mod def defp function func fn fun sub proc procedure subroutine macro_rules pub public private export extends implements throws where from as template type declare next repeat php test Test Fact Theory TestMethod ParameterizedTest describe';

type Split<List extends string, Found = never> = List extends `${infer First} ${infer Rest}`
  ? Split<Rest, Found | First>
  : Found | List;

/** Comparing a token's spelling with any other text is a type error, since it would never be equal. */
export type Spelling = Split<typeof KNOWN>;

/** A set of spellings, from a list with spaces between them. */
export function spellings<List extends string>(
  list: Split<List> extends Spelling ? List : never,
): ReadonlySet<Spelling> {
  return new Set(list.split(' ') as Spelling[]);
}

/** Stands for every other word that starts with a small letter. */
const LOWER_CASE = 'a';

/** By number. It is laid out like an encoding's alphabet, where the first two are no text. */
export const SPELLINGS = ['', '', ...asKeys([...KNOWN.split(' '), ...ROLE_SPELLINGS, LOWER_CASE]).sort()] as Spelling[];

export const OTHER = 1;
export const OTHER_LOWER_CASE = (SPELLINGS as string[]).indexOf(LOWER_CASE);

const SLOTS = 2048;

/** Small numbers for a few hundred texts, looked up by their hashes. */
export class HashedTexts {
  private readonly hashes = new Int32Array(SLOTS);
  private readonly values = new Uint8Array(SLOTS);

  /** No value may be 0. */
  constructor(entries: Iterable<readonly [text: string, value: number]>) {
    for (const [text, value] of entries) {
      const hash = hashText(text);
      const slot = this.slotOf(hash);
      this.hashes[slot] = hash;
      this.values[slot] = value;
    }
  }

  /** 0 for any other text. */
  get(hash: number): number {
    return this.values[this.slotOf(hash)];
  }

  private slotOf(hash: number): number {
    let slot = (hash ^ (hash >>> 15)) & (SLOTS - 1);
    while (this.values[slot] !== 0 && this.hashes[slot] !== hash) slot = (slot + 1) & (SLOTS - 1);
    return slot;
  }
}

export const SPELLING_NUMBERS = new HashedTexts(
  SPELLINGS.flatMap((text, number) => (number > OTHER ? [[text, number] as const] : [])),
);

/** The distinct texts. Having been an object's keys, they are interned, and so compare as quickly as numbers. */
function asKeys(texts: string[]): string[] {
  return Object.keys(Object.fromEntries(texts.map((text) => [text, true])));
}

/** The roles of each spelling, by its number. */
export const ROLES = rolesOf(SPELLINGS);
