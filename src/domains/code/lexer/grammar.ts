import type { Delimiter } from './delimiters';
import { HashedTexts } from './spellings';

/** The lexical rules of a language. */
export interface Language {
  /** Where two could open at one place, the first that closes wins. */
  delimiters: readonly Delimiter[];
  /** Separated by white space. In lower case, if `ignoreCase` is set. */
  keywords?: string;
  ignoreCase?: boolean;
  /** Whether identifiers are case-insensitive too, and not only keywords. */
  foldsNames?: boolean;
  /** Whether `<` opens a JSX element where a value is expected. */
  jsx?: boolean;
  /** Whether a name may hold `-`. */
  hyphens?: boolean;
  /** Whether `/` starts a regular expression where a value is expected. */
  regexes?: boolean;
  /** Whether a `'` that touches the end of a name is an apostrophe, as in JSX text, and not a quote. */
  apostrophes?: boolean;
  /** A sticky pattern for the start of an import. It is tried where a statement starts with a keyword or `#`. */
  imports?: RegExp;
  /**
   * Whether every named function has a word such as `fn`. Then `Stack(spacing) { … }` and `Some(x) => { … }` name none.
   */
  declaresByKeyword?: boolean;
  /** Data or markup, as opposed to a program. */
  data?: boolean;
}

/** Each key lists the VS Code language identifiers that share the rules, separated by spaces. */
export type LanguageTable = Record<string, Language>;

/**
 * After a `value` a `/` divides, and after the parentheses that follow a `condition` it starts a regular expression.
 */
export const Keyword = { other: 1, value: 2, condition: 3 } as const;

const VALUES = ['this', 'self', 'super', 'true', 'false', 'null', 'nil', 'undefined', 'end'];
const CONDITIONS = ['if', 'while', 'for'];

/**
 * A language compiled for the lexer's look-ups. Every grammar has the same object shape, which keeps property access
 * fast.
 */
export interface Grammar extends Required<Omit<Language, 'delimiters' | 'keywords' | 'imports'>> {
  /** By the first code unit of `open`. */
  delimiters: readonly (readonly Delimiter[])[];
  /** The `Keyword` of each. */
  keywords: HashedTexts;
  imports: RegExp | undefined;
}

/** Groups entries by their first character, which must be ASCII. */
export function byFirstUnit<T>(entries: readonly T[], textOf: (entry: T) => string): T[][] {
  return Array.from({ length: 0x80 }, (_, unit) => entries.filter((entry) => textOf(entry).charCodeAt(0) === unit));
}

export function compile(language: Language): Grammar {
  const { ignoreCase = false, hyphens = false, regexes = false, apostrophes = false, data = false, imports } = language;
  const { foldsNames = false, jsx = false, declaresByKeyword = false } = language;
  const delimiters = byFirstUnit(language.delimiters, ({ open }) => open);
  const keywords = new HashedTexts(
    language.keywords
      ?.split(/\s+/)
      .map((word) => [
        word,
        VALUES.includes(word) ? Keyword.value : CONDITIONS.includes(word) ? Keyword.condition : Keyword.other,
      ]) ?? [],
  );
  return {
    delimiters,
    keywords,
    ignoreCase,
    foldsNames,
    jsx,
    hyphens,
    regexes,
    apostrophes,
    imports,
    declaresByKeyword,
    data,
  };
}
