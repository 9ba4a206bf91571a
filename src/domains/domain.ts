// What the product must know about one kind of text. Shared code asks a domain, and never which lens it has.

import type { Lens } from '../engine/encoding/lens';
import type { ReadOptions } from '../engine/encoding/options';
import type { Tandem } from '../engine/repeats/tandem-repeats';
import type { SuffixIndex } from '../engine/suffix-index';
import type { Digester } from '../text/digest';
import type { Finding, Source } from './finding';
import type { FunctionFinder } from './functions';
import type { FindingFacts, Heading, Label, Overview, Part } from './label';

export interface Domain<Detail = unknown, Name extends string = string> {
  lenses: Record<Name, LensProfile>;
  /** For each of its languages, by VS Code's identifier: file extensions, whole names and globs, with spaces between. */
  fileNames?: Record<string, string>;
  /** For a file whose name says nothing: what the first line of each language looks like. */
  firstLines?: Record<string, RegExp>;
  /** `sample` is the start of the text. Of the domains that claim a text, the one with the best evidence gets it. */
  detect(languageId: string, sample: string): { lens: Name; evidence: Evidence } | undefined;
  /** Why a search of a folder should skip a file of this domain that starts so, if it should. */
  whySkipped?(sample: string): string | undefined;
  /** The sections that it lists beside the main one. */
  sections: Record<string, Heading>;
  /** For the tree, the terminal and the exports alike. */
  describe(finding: FindingFacts<Detail>): Label;
  /** One sentence on a report that is all of this domain. */
  headline(overview: Overview): string;
  /** A sentence that explains why a text of so many symbols has an empty list, if there is more to say than that. */
  whyEmpty?(part: Part, symbols: number): string | undefined;
  /** In a search that holds this domain, a factor on the scores of every other domain's findings. */
  weightOfOthers?: number;
  /** It must be imported from the file `analyser.ts`, which the build leaves out of the extension host's bundle. */
  analyser: Analyser<Detail, Name>;
}

/** The part of a domain that reads whole texts. */
export interface Analyser<Detail = unknown, Name extends string = string> {
  lenses: Record<Name, Lens>;
  /** `sources` are the texts that the index was built on. */
  list(index: SuffixIndex, sources: readonly Source[], request: ListRequest): Finding<Detail>[];
  /** Whether `list` finds its repeats in the index alone, so that the library need not keep the texts for it. */
  listsFromIndexAlone?: boolean;
  /** For the library: the tandem repeats whose units may differ. Without an answer, those of any text are given. */
  similarTandems?(index: SuffixIndex, minLength: number | undefined, similarity: number): Tandem[] | undefined;
  /** A sentence for each thing that is wrong with a text, such as a record that is cut short. */
  problemsIn?(source: Source): string[];
  /** What sums up a file that is too large to keep: for its list, or with `pattern`, for that pattern's occurrences. */
  digester?(lens: Name, pattern?: string): Digester | undefined;
  /** The languages that it can read though they have no `fileNames`. */
  languageIds?: readonly string[];
  /** For the marks on pasted functions. */
  functions?: FunctionFinder;
}

/** What a front end knows of a lens without loading it. */
export interface LensProfile {
  /** The options that change what it reads. */
  options: readonly (keyof ReadOptions)[];
  /** Its entries in the menu of lenses. */
  menu: (ReadOptions & { description: string })[];
  /** The largest file that is read whole for a list, which then takes a few gigabytes at most. */
  limitMB: number;
  /** Whether places are given as a record and a position in it, and not as lines. */
  hasRecords?: boolean;
  /** Whether `auto` also uses it for occurrences, the longest repeat and the suffix table, in place of `exact`. */
  servesSearches?: boolean;
  /** Whether selecting a whole line highlights every line with the same symbol. */
  selectsByLine?: boolean;
}

/** From the best down: a format's own marks, what the text looks like, its language, and nothing at all. */
export const EVIDENCE = ['signature', 'content', 'language', 'none'] as const;
export type Evidence = (typeof EVIDENCE)[number];

/** `compare` lists only what the texts share, and `search` what repeats anywhere in them. */
export type Scope = 'document' | 'compare' | 'search';

/** What is wanted of a list, with every default filled in. */
export interface ListRequest {
  scope: Scope;
  /** In symbols. */
  minLength: number;
  /** The same, if the user chose it. It then also lowers the minimum for tandem repeats. */
  chosenMinLength?: number;
  /** The minimum similarity of a copy to its reference: above 0, and 1 for equal copies only. */
  similarity: number;
  /** The words and phrases that the project allows to repeat. */
  allowed: readonly string[];
}
