import { listAsLegacy } from '../compat/legacy-list';
import { REPEATS } from '../domains/finding';
import { indexTexts, listFindings } from '../domains/reading';
import { domainOf, LENS_NAMES, type LensName } from '../domains/registry';
import { similarTandems } from '../domains/text/list';
import { findOccurrences, isRangeSearch, type Tolerance } from '../engine/alignment/search';
import {
  checkChoice,
  checkCount,
  checkFlag,
  checkOptions,
  checkSimilarity,
  checkString,
  checkStrings,
  checkTolerance,
  warnOfUnknown,
} from '../engine/check-arguments';
import { copyAt, type Family, repeatOf, spanOf } from '../engine/copies';
import type { LensOptions, ReadOptions } from '../engine/encoding/options';
import { countOccurrences } from '../engine/occurrences';
import { distinctSubstrings } from '../engine/profile';
import { longestCommon, longestRepeat } from '../engine/repeats/longest-repeat';
import { maximalRepeats } from '../engine/repeats/maximal-repeats';
import { defaultMinLengths } from '../engine/repeats/repeats';
import { type Tandem, tandemRepeats } from '../engine/repeats/tandem-repeats';
import type { Repeat, Span } from '../engine/results';
import { visibleLcp, visibleSuffixArray } from '../engine/visible-rows';

export interface IndexOptions extends ReadOptions {
  lens?: LensName;
}

/** A text's suffix array, and the questions that it answers. Lengths count symbols, and spans are UTF-16 offsets. */
export interface Index {
  /** The position of each suffix, in sorted order. */
  readonly suffixArray: ArrayLike<number>;
  /** The length of the prefix that each row shares with the row above. */
  readonly lcp: ArrayLike<number>;
  /** The number of occurrences, overlapping ones included. */
  count(pattern: string, options?: Tolerance): number;
  /** The occurrences in document order, or the first `limit` of them. */
  find(pattern: string, options?: Tolerance & { limit?: number }): Span[];
  /** The longest passage that occurs twice, with every copy. With `overlap: false`, copies that do not overlap. */
  longestRepeat(options?: { overlap?: boolean }): Repeat | undefined;
  /** The number of distinct non-empty substrings. */
  distinctSubstrings(): bigint;
  /** Each repeat that cannot grow left or right without losing a copy. They are found as they are asked for. */
  maximalRepeats(options: { minLength: number }): Iterable<Repeat>;
  /**
   * The repeats worth a reader's time, by what removing the extra copies would save. Without `similarity`, copies are
   * equal.
   */
  repeats(options?: { minLength?: number; limit?: number; similarity?: number }): Repeat[];
  /** Each maximal stretch made of one unit at least twice in a row. `minLength` is that of the whole stretch. */
  tandemRepeats(options?: { minLength?: number; similarity?: number }): (Span & { period: number })[];
  /** The longest passage that lies in at least two of the texts, with every copy. */
  longestCommon(): Repeat | undefined;
}

/** Indexes a text, or several together, in O(n). No match spans two of them. */
export async function createIndex(text: string | readonly string[], options?: IndexOptions): Promise<Index> {
  const several = Array.isArray(text);
  const texts = several ? Array.from(text, (item, i) => checkString(`text[${i}]`, item)) : [checkString('text', text)];
  const lens = checkLensOptions(options);
  const index = await indexTexts(texts, lens);
  const { analyser } = domainOf(lens);
  // An index should keep its texts alive only if they will be read again.
  const sources = texts.map((it) => ({ text: analyser.listsFromIndexAlone ? '' : it, lens }));
  const toRepeat = (family: Family): Repeat => repeatOf(index, family, several);
  const defaults = defaultMinLengths(index);
  let suffixArray: Int32Array | undefined;

  return {
    get suffixArray(): Int32Array {
      return (suffixArray ??= visibleSuffixArray(index));
    },
    lcp: visibleLcp(index),
    count(pattern, options): number {
      warnOfUnknown(options, 'count', 'mismatches', 'similarity');
      const tolerance = checkTolerance(options);
      checkString('pattern', pattern);
      return !isRangeSearch(index, pattern, tolerance)
        ? findOccurrences(index, pattern, tolerance).copies.length
        : countOccurrences(index, pattern);
    },

    find(pattern, options): Span[] {
      warnOfUnknown(options, 'find', 'mismatches', 'similarity', 'limit');
      const limit = checkCount('limit', checkOptions(options).limit, 0);
      const tolerance = checkTolerance(options);
      const found = findOccurrences(index, checkString('pattern', pattern), tolerance);
      const first = { ...found, copies: found.copies.subarray(0, limit) };
      return toRepeat(tolerance.similarity ? withSimilarities(first) : first).spans;
    },

    longestRepeat(options): Repeat | undefined {
      warnOfUnknown(options, 'longestRepeat', 'overlap');
      const family = longestRepeat(index, checkFlag('overlap', checkOptions(options).overlap) ?? true);
      return family && toRepeat(family);
    },
    distinctSubstrings: () => distinctSubstrings(index),
    maximalRepeats(options): Iterable<Repeat> {
      warnOfUnknown(options, 'maximalRepeats', 'minLength');
      const minLength = minLengthIn(options) ?? defaults.repeat;
      return {
        *[Symbol.iterator](): Iterator<Repeat> {
          for (const family of maximalRepeats(index, minLength)) yield toRepeat(family);
        },
      };
    },
    repeats(options): Repeat[] {
      warnOfUnknown(options, 'repeats', 'minLength', 'limit', 'similarity');
      const limit = checkCount('limit', checkOptions(options).limit, 0);
      const similarity = checkSimilarity(checkOptions(options).similarity);
      const minLength = minLengthIn(options) ?? defaults.repeat;
      const list = similarity === undefined || similarity === 1 ? listAsLegacy : listFindings;
      const { findings } = list(
        index,
        sources.map((source) => ({ ...source, minLength, similarity })),
        'search',
      );
      return findings
        .filter(({ section = REPEATS }) => section === REPEATS)
        .sort((a, b) => (b.score ?? 0) - (a.score ?? 0))
        .slice(0, limit)
        .map((finding) => toRepeat(similarity === undefined ? finding : withSimilarities(finding)));
    },
    longestCommon(): Repeat | undefined {
      const family = longestCommon(index);
      return family && toRepeat(family);
    },
    tandemRepeats(options): (Span & { period: number })[] {
      warnOfUnknown(options, 'tandemRepeats', 'minLength', 'similarity');
      const similarity = checkSimilarity(checkOptions(options).similarity);
      const minLength = minLengthIn(options);
      const tandems =
        similarity === undefined || similarity === 1
          ? tandemRepeats(index, minLength ?? defaults.tandem)
          : (analyser.similarTandems?.(index, minLength, similarity) ?? similarTandems(index, minLength, similarity));
      return tandems.map((tandem: Tandem & { similarity?: number }) => ({
        ...spanOf(index, copyAt(index, tandem.position, tandem.length), tandem.length, several),
        period: tandem.period,
        ...(similarity && { length: tandem.length, similarity: tandem.similarity ?? 1 }),
      }));
    },
  };
}

function checkLensOptions(value: unknown): LensOptions {
  warnOfUnknown(
    value,
    'createIndex',
    'lens',
    'languageId',
    'renamed',
    'mask',
    'bothStrands',
    'ambiguity',
    'circular',
    'values',
    'notValues',
  );
  const {
    lens = 'exact',
    languageId,
    renamed,
    mask,
    bothStrands,
    ambiguity,
    circular,
    values,
    notValues,
  } = checkOptions(value);
  return {
    lens: checkChoice('lens', lens, LENS_NAMES),
    languageId: languageId === undefined ? undefined : checkString('languageId', languageId),
    renamed: checkFlag('renamed', renamed),
    mask: checkFlag('mask', mask),
    bothStrands: checkFlag('bothStrands', bothStrands),
    ambiguity: checkFlag('ambiguity', ambiguity),
    circular: checkFlag('circular', circular),
    values: checkStrings('values', values),
    notValues: checkStrings('notValues', notValues),
  };
}

function minLengthIn(options: unknown): number | undefined {
  return checkCount('minLength', checkOptions(options).minLength, 1);
}

/** A caller who gives a similarity gets one for every copy, equal ones too. */
function withSimilarities(family: Family): Family {
  return { ...family, similarities: family.similarities ?? new Uint8Array(family.copies.length).fill(1) };
}
