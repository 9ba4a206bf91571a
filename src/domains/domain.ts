// What the product must know about one kind of text. Shared code calls a domain, and never branches on a lens's name.

import type { Lens } from '../engine/encoding/lens';
import type { LensOptions, ReadOptions } from '../engine/encoding/options';
import type { Tandem } from '../engine/repeats/tandem-repeats';
import type { Span } from '../engine/results';
import type { SuffixIndex } from '../engine/suffix-index';
import type { Digester, PassageVisitor, PieceReader } from '../text/digest';
import type { Sliceable } from '../text/mirror';
import type { FileAnalyser } from './by-file';
import type { Finding, Source } from './finding';
import type { FindingFacts, Heading, Label, Overview, Part } from './label';
import type { ListRequest } from './request';

export interface Domain<Detail = unknown, Name extends string = string> {
  lenses: Record<Name, LensProfile>;
  /**
   * For each of its languages, by VS Code's identifier: file extensions, whole names and globs, with spaces between.
   */
  fileNames?: Record<string, string>;
  /**
   * For each language, a pattern for a file's first line. It is used when the file's name does not give the language.
   */
  firstLines?: Record<string, RegExp>;
  /** `sample` is the start of the text. Of the domains that claim a text, the one with the best evidence gets it. */
  detect(languageId: string, sample: string): { lens: Name; evidence: Evidence } | undefined;
  /** The reason why a folder search should skip a file that starts with `sample`, if there is one. */
  whySkipped?(sample: string): string | undefined;
  /** The sections that it lists beside the main one. */
  sections: Record<string, Heading>;
  /** The title of the main list, where a section comes before it outside a comparison. */
  mainTitle?: string;
  /** Labels a finding for the tree view, the terminal and the exports alike. */
  describe(finding: FindingFacts<Detail>): Label;
  /** A one-sentence summary of a report whose documents all belong to this domain. */
  headline(overview: Overview): string;
  /** What an item of its main list is called, in the headline of a report on several domains. By default, a passage. */
  findingName?: string;
  /** The lines of a finding's text that are worth showing. By default, all that are not blank. */
  excerptOf?(text: string): string[];
  /** What sets a copy apart from the others of its finding, if that is not simply its first line. */
  labelOfCopy?(title: string, text: string): string | undefined;
  /** Whether the editor marks the text that has a copy in the workspace, and offers to act on it. */
  marksCopies?: boolean;
  /** Whether the terminal says which symbols a copy has in place of its reference's. */
  saysChanges?: boolean;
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
  /** `sources` are the texts that the index was built on. `notify` gets a sentence if the list may be incomplete. */
  list(
    index: SuffixIndex,
    sources: readonly Source[],
    request: ListRequest,
    notify?: (notice: string) => void,
  ): Finding<Detail>[];
  /** Whether `list` finds its repeats in the index alone, so that the library need not keep the texts for it. */
  listsFromIndexAlone?: boolean;
  /** For the library: the approximate tandem repeats. If it returns `undefined`, those of the text domain are used. */
  similarTandems?(index: SuffixIndex, minLength: number | undefined, similarity: number): Tandem[] | undefined;
  /** Why a text cannot be read at all, if it cannot. It then has no symbols. */
  whyUnreadable?(source: Source): string | undefined;
  /** A sentence for each thing that is wrong with a text, such as a record that is cut short. */
  problemsIn?(source: Source): string[];
  /**
   * Makes the digest of a file that is too large to keep: for its list, or with `pattern`, for that pattern's
   * occurrences.
   */
  digester?(options: LensOptions, pattern?: string): Digester | undefined;
  /**
   * Finds all that some entries of a digest stand for, when its file is read again. `offsets` say where their passages
   * start in the digest's text. `visit` gets each passage of the file.
   */
  recogniser?(source: Source, offsets: number[], visit: PassageVisitor): PieceReader;
  /** For a text in which a span holds other text too, such as an alignment: gives the parts that are the span's own. */
  splitter?(text: Sliceable): ((span: Span) => Span[]) | undefined;
  /** The languages that it can read though they have no `fileNames`. */
  languageIds?: readonly string[];
  /** If it has one, a search across files uses it in place of `list`, and builds no index of them all. */
  byFile?: FileAnalyser;
}

/** What a front end knows of a lens without loading it. */
export interface LensProfile {
  /** The options that change what it reads. */
  options: readonly (keyof ReadOptions)[];
  /** Its entries in the menu of lenses. */
  menu: (ReadOptions & { description: string })[];
  /** The largest file that is read whole for a list, which then takes a few gigabytes at most. */
  limitMB: number;
  /** The most text that a search of folders may read through it. By default, what one index can hold with ease. */
  totalLimitMB?: number;
  /** Whether places are given as a record and a position in it, and not as lines. */
  hasRecords?: boolean;
  /** Whether `auto` also uses it for occurrences, the longest repeat and the suffix table, in place of `exact`. */
  servesSearches?: boolean;
  /** Whether its findings have levels, and each record of the text belongs to one finding. */
  hasLevels?: boolean;
  /** Whether selecting a whole line highlights every line with the same symbol. */
  selectsByLine?: boolean;
}

/** Why a domain claims a text, strongest first: a file format's signature, the content, the language, or no reason. */
export const EVIDENCE = ['signature', 'content', 'language', 'none'] as const;
export type Evidence = (typeof EVIDENCE)[number];
