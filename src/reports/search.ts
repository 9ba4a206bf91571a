// From texts to reports. The editor's worker, the command line and the benchmark all come through here.

import type { Corpus } from '../domains/corpus';
import type { Source } from '../domains/finding';
import { indexTexts, type Lister, listFindings, type Listing } from '../domains/reading';
import { canonical, domainOf } from '../domains/registry';
import type { Reading, Scope } from '../domains/request';
import { repeatOf } from '../engine/copies';
import type { Encoding } from '../engine/encoding/lens';
import type { LensOptions } from '../engine/encoding/options';
import { longestCommon } from '../engine/repeats/longest-repeat';
import type { Repeat } from '../engine/results';
import type { SuffixIndex } from '../engine/suffix-index';
import { corpusOf } from './encoded-corpus';
import type { Report } from './report';
import { ReportWriter } from './report-writer';

export type SearchedText = Source & Reading;

export function reportOnDocument(index: SuffixIndex, searched: SearchedText, list: Lister = listFindings): Report {
  const writer = new ReportWriter([searched], 'document');
  writer.add(index.options, corpusOf(index), [0], list(index, [searched], 'document'));
  return writer.finish();
}

/** A comparison also gives the longest passage that the texts share. */
export async function searchTexts(
  texts: SearchedText[],
  scope: Scope,
  list: Lister = listFindings,
): Promise<{ report: Report; longest?: Repeat }> {
  if (scope === 'document')
    return { report: reportOnDocument(await indexTexts([texts[0].text], texts[0].lens), texts[0], list) };
  let longest: Repeat | undefined;
  const report = await reportByLens(texts, scope, indexTexts, (index, members) => {
    const common = scope === 'compare' ? longestCommon(index) : undefined;
    longest = common && repeatOf(index, common);
    return list(index, members, scope);
  });
  return { report, longest };
}

/**
 * A report of what `list` finds in each set of texts that share a lens and options, whatever their languages.
 * `read` encodes such a set, or indexes it too.
 */
export async function reportByLens<Index extends Encoding>(
  texts: SearchedText[],
  scope: Scope,
  read: (texts: string[], options: LensOptions, languageIds: string[]) => Index | Promise<Index>,
  list: (index: Index, members: SearchedText[]) => Listing,
): Promise<Report> {
  const listed: ListedSet[] = [];
  for (const documents of setsOf(texts).values()) listed.push(await listSet(texts, documents, read, list));
  return reportOnSets(texts, scope, listed);
}

/** What was found in the texts with these numbers. */
export interface ListedSet {
  documents: number[];
  lens: LensOptions;
  corpus: Corpus;
  listing: Listing;
}

/** The numbers of the texts that share a lens and options, by a key for those. */
export function setsOf(readings: Reading[]): Map<string, number[]> {
  const sets = new Map<string, number[]>();
  readings.forEach(({ lens, minLength, similarity }, document) => {
    const key = JSON.stringify([sharedLens(lens), minLength, similarity]);
    if (!sets.get(key)?.push(document)) sets.set(key, [document]);
  });
  return sets;
}

export function sharedLens(lens: LensOptions): LensOptions {
  return canonical({ ...lens, languageId: undefined });
}

export async function listSet<Index extends Encoding>(
  texts: SearchedText[],
  documents: number[],
  read: (texts: string[], options: LensOptions, languageIds: string[]) => Index | Promise<Index>,
  list: (index: Index, members: SearchedText[]) => Listing,
): Promise<ListedSet> {
  const members = documents.map((document) => texts[document]);
  const index = await read(
    members.map(({ text }) => text),
    sharedLens(members[0].lens),
    members.map(({ lens }) => lens.languageId ?? ''),
  );
  // The report needs no suffix array, which would outlive its use if the corpus kept it.
  const encoding = { ...index, suffixArray: undefined, lcp: undefined };
  return { documents, lens: index.options, corpus: corpusOf(encoding), listing: list(index, members) };
}

export function reportOnSets(texts: SearchedText[], scope: Scope, sets: ListedSet[]): Report {
  const leader = sets.map(({ lens }) => domainOf(lens)).find((domain) => domain.weightOfOthers !== undefined);
  const writer = new ReportWriter(texts, scope);
  for (const { documents, lens, corpus, listing } of sets) {
    // `weightOfOthers` applies only to lists of repeats. Occurrences and the longest repeat have no similarity.
    const isOutranked = listing.similarity !== undefined && domainOf(lens) !== leader;
    writer.add(lens, corpus, documents, listing, isOutranked ? leader?.weightOfOthers : 1);
  }
  return writer.finish();
}
