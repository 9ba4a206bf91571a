export const LENS_NAMES = ['exact', 'text', 'words', 'code', 'lines', 'dna', 'protein', 'log', 'prose'] as const;

export type LensName = (typeof LENS_NAMES)[number];

export interface ReadOptions {
  /** `code` and `prose`: the VS Code identifier of the language. */
  languageId?: string;
  /** `code`: all identifiers count as equal. */
  renamed?: boolean;
  /** `lines`: numbers, hex ids and UUIDs count as equal. */
  mask?: boolean;
  /** `dna`: reverse complements count. */
  bothStrands?: boolean;
  /** `dna`: IUPAC codes in a pattern are wildcards. */
  ambiguity?: boolean;
  /** `dna`: every record is circular, and not only those that say so. */
  circular?: boolean;
}

export interface LensOptions extends ReadOptions {
  lens: LensName;
}

/** How a text is read, and what is listed of it. */
export interface Reading {
  lens: LensOptions;
  /** By default, the lens decides. */
  minLength?: number;
  /** The least that a copy must have. With 0 the lens decides. Without it, the list is the one that programs get. */
  similarity?: number;
  /** `prose`: the words and phrases that the project allows. */
  allowed?: string[];
  /** The lens of that list, where it is another. */
  plainLens?: LensOptions;
  /** The fingerprints of repeats that were ignored in that list, and are not known by more. */
  ignoredInPlain?: number[];
}
