export interface ReadOptions {
  /** `code` and `prose`: the VS Code identifier of the language. */
  languageId?: string;
  /** `code`: all identifiers count as equal. */
  renamed?: boolean;
  /** `lines`: numbers, hex ids and UUIDs count as equal. */
  mask?: boolean;
  /** `log`: regular expressions whose matches are always values. */
  values?: string[];
  /** `log`: words that are never values. */
  notValues?: string[];
  /** `dna`: reverse complements count. */
  bothStrands?: boolean;
  /** `dna` and `protein`: IUPAC codes in a pattern are wildcards, such as `N` for any base and `X` for any residue. */
  ambiguity?: boolean;
  /** `dna`: every record is circular, and not only those that say so. */
  circular?: boolean;
}

/** A lens's name, and how it is to read. */
export interface LensOptions extends ReadOptions {
  lens: string;
}
