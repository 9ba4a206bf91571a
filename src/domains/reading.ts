// Reads texts through a lens that is given by its name, and asks the lens's domain for their list.

import { encode } from '../engine/encoding/encode';
import type { Encoding, Lens } from '../engine/encoding/lens';
import type { LensOptions } from '../engine/encoding/options';
import { buildIndex, type SuffixIndex } from '../engine/suffix-index';
import type { Finding, Source } from './finding';
import type { Part } from './label';
import { canonical, domainOf, lensOf } from './registry';
import type { ListRequest, Reading, Scope } from './request';

/** Findings, and the settings that they were found with. */
export interface Listing extends Pick<Part, 'minLength' | 'similarity'> {
  findings: Finding[];
  /** Why it may be incomplete. */
  notices?: string[];
}

/** `sources` are the texts that the index was built on. The first one's reading holds for all. */
export type Lister = (index: SuffixIndex, sources: readonly (Source & Reading)[], scope: Scope) => Listing;

/** In symbols. Above this size, a passage that several documents share must be longer to be worth listing. */
const LARGE_SEARCH = 20_000;

/** `languageIds` gives each text a language of its own. */
export function encodeTexts(texts: readonly string[], options: LensOptions, languageIds?: readonly string[]): Encoding {
  return encode(lensOf(options), texts, canonical(options), languageIds);
}

export function indexTexts(
  texts: readonly string[],
  options: LensOptions,
  languageIds?: readonly string[],
): Promise<SuffixIndex> {
  return buildIndex(lensOf(options), texts, canonical(options), languageIds);
}

export function listRequestFor(index: Encoding, reading: Omit<Reading, 'lens'>, scope: Scope): ListRequest {
  return requestForSize(index.lens, index.forwardLength, reading, scope, index.symbols.length);
}

/** `size` is the number of symbols in the texts, and `indexed` counts those of a second strand too. */
export function requestForSize(
  lens: Lens,
  size: number,
  reading: Omit<Reading, 'lens'>,
  scope: Scope,
  indexed = size,
): ListRequest {
  const { passageLengths, likeness } = lens;
  const passage = scope === 'document' ? 0 : (passageLengths?.[size > LARGE_SEARCH ? 'large' : 'small'] ?? 0);
  return {
    scope,
    minLength: reading.minLength ?? reading.defaultMinLength ?? Math.max(lens.minLengths(indexed).repeat, passage),
    chosenMinLength: reading.minLength,
    similarity: reading.similarity ?? likeness.similarity,
    chosenSimilarity: reading.similarity,
    allowed: reading.allowed ?? [],
    extraSections: reading.extraSections,
  };
}

export const listFindings: Lister = (index, sources, scope) => {
  const request = listRequestFor(index, sources.at(0) ?? {}, scope);
  const { minLength, similarity } = request;
  const notices: string[] = [];
  const findings = domainOf(index.options).analyser.list(index, sources, request, (notice) => notices.push(notice));
  return { findings, notices, minLength, similarity };
};
