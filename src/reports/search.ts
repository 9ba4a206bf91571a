import { repeatOf } from '../core/copies';
import { longestCommon } from '../core/longest-repeat';
import { defaultMinLengths, repeats, sharedPassages } from '../core/repeats';
import type { Repeat } from '../core/results';
import { buildIndex } from '../core/suffix-index';
import type { Encoding } from '../lenses/encoding/encoding';
import { type LensOptions } from '../lenses/options';
import { canonical, LENSES } from '../lenses/registry';
import type { Report } from './report';
import { type FoundPart, writeReport } from './report-writer';

/** In symbols. */
const LARGE_SEARCH = 20_000;

export interface SearchedText {
  text: string;
  lens: LensOptions;
  minLength?: number;
}

/** `compare` lists only what the texts share. `search` lists what repeats anywhere in them. */
export type SearchKind = 'compare' | 'search';

/** Indexes the texts that have one lens together, whatever their languages. */
export async function searchTexts(
  texts: SearchedText[],
  kind: SearchKind,
): Promise<{ report: Report; longest?: Repeat }> {
  const kinds = new Map<string, number[]>();
  texts.forEach(({ lens, minLength }, document) => {
    const key = JSON.stringify([canonical({ ...lens, languageId: undefined }), minLength]);
    if (!kinds.has(key)) kinds.set(key, []);
    kinds.get(key)!.push(document);
  });

  const parts: FoundPart[] = [];
  let longest: Repeat | undefined;
  for (const documents of kinds.values()) {
    const members = documents.map((document) => texts[document]);
    const languageIds = members.map(({ lens }) => lens.languageId ?? '');
    const index = await buildIndex(
      members.map(({ text }) => text),
      { ...members[0].lens, languageId: undefined },
      languageIds,
    );
    // The parts outlive the loop, and need none of the sorted arrays.
    const encoding = { ...index, suffixArray: undefined, lcp: undefined };
    const minLength = members[0].minLength ?? defaultPassageLength(encoding);
    const found = kind === 'compare' ? sharedPassages(index, minLength) : repeats(index, minLength);
    parts.push({ encoding, documents, minLength, found, tandems: [] });
    const common = kind === 'compare' ? longestCommon(index) : undefined;
    longest = common && repeatOf(index, common);
  }
  return { report: writeReport(parts, texts.length), longest };
}

function defaultPassageLength(encoding: Encoding): number {
  const size = encoding.forwardLength > LARGE_SEARCH ? 'large' : 'small';
  return Math.max(defaultMinLengths(encoding).repeat, LENSES[encoding.options.lens].passageLengths?.[size] ?? 0);
}
