export const LENS_NAMES = ['exact', 'text', 'words', 'code', 'lines', 'dna', 'protein'] as const;

export type LensName = (typeof LENS_NAMES)[number];

export interface ReadOptions {
  /** `code`: the VS Code identifier of the language. */
  languageId?: string;
  /** `code`: all identifiers count as equal. */
  renamed?: boolean;
  /** `lines`: numbers, hex ids and UUIDs count as equal. */
  mask?: boolean;
  /** `dna`: reverse complements count. */
  bothStrands?: boolean;
}

export interface LensOptions extends ReadOptions {
  lens: LensName;
}
