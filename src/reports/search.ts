// From texts to reports. The editor's worker, the command line and the benchmark all come through here.

import { quantity } from '../display/quantity';
import type { LensOptions, Reading } from '../domains/reading';
import { canonical, isSequence } from '../domains/registry';
import { problemsIn } from '../domains/sequence/formats/records';
import { type Listed, listRows, type Scope } from '../domains/text/list';
import { repeatOf } from '../engine/copies';
import type { Encoding } from '../engine/encoding/encoding';
import { longestCommon } from '../engine/repeats/longest-repeat';
import type { Repeat } from '../engine/results';
import { buildIndex, type SuffixIndex } from '../engine/suffix-index';
import type { Digest, KeptText } from '../text/digest';
import type { Report } from './report';
import { type FoundPart, writeReport } from './report-writer';

const MAX_NOTICES = 5;
/** A factor on the scores of other rows than code. */
const BESIDE_CODE = 1e-4;

export interface SearchedText extends Reading, KeptText {
  name?: string;
}

export type SearchKind = Exclude<Scope, 'document'>;

export function reportOnDocument(index: SuffixIndex, searched: SearchedText): Report {
  return reportOn(
    [searched],
    [{ encoding: index, documents: [0], ...listRows(index, [searched], searched, 'document') }],
  );
}

/** Indexes the texts that are read alike together, whatever their languages. */
export async function searchTexts(
  texts: SearchedText[],
  kind: SearchKind,
): Promise<{ report: Report; longest?: Repeat }> {
  let longest: Repeat | undefined;
  const report = await reportByLens(texts, buildIndex, (index, members) => {
    const common = kind === 'compare' ? longestCommon(index) : undefined;
    longest = common && repeatOf(index, common);
    return listRows(index, members, members[0], kind);
  });
  return { report, longest };
}

/** A report of what `list` finds in each set of texts that are read alike. `read` encodes them, or indexes them too. */
export async function reportByLens<Index extends Encoding>(
  texts: SearchedText[],
  read: (texts: string[], options: LensOptions, languageIds: string[]) => Index | Promise<Index>,
  list: (index: Index, members: SearchedText[]) => Listed,
): Promise<Report> {
  const kinds = new Map<string, number[]>();
  texts.forEach(({ lens, minLength, similarity }, document) => {
    const key = JSON.stringify([canonical({ ...lens, languageId: undefined }), minLength, similarity]);
    if (!kinds.get(key)?.push(document)) kinds.set(key, [document]);
  });

  const parts: FoundPart[] = [];
  for (const documents of kinds.values()) {
    const members = documents.map((document) => texts[document]);
    const index = await read(
      members.map(({ text }) => text),
      { ...members[0].lens, languageId: undefined },
      members.map(({ lens }) => lens.languageId ?? ''),
    );
    // The parts outlive the loop, and need none of the sorted arrays.
    const encoding = { ...index, suffixArray: undefined, lcp: undefined };
    parts.push({ encoding, documents, ...list(index, members) });
  }
  // Where there is code, it is what the reader came for, so the documents and logs beside it rank after it.
  const isCode = ({ encoding }: FoundPart): boolean => encoding.options.lens === 'code';
  if (parts.some((part) => isCode(part) && part.similarity !== undefined)) {
    for (const row of parts.flatMap((part) => (isCode(part) ? [] : part.rows)))
      row.score = BESIDE_CODE * (row.score ?? (row.copies.length - 1) * row.length);
  }
  return reportOn(texts, parts);
}

function reportOn(texts: SearchedText[], parts: FoundPart[]): Report {
  const report = writeReport(parts, texts.length);
  texts.forEach(({ digest }, document) => {
    if (!digest) return;
    // An entry that stands for others is a repeat, so they count as repeated.
    const omitted = digest.entries.reduce((sum, { weight }) => sum + weight - 1, 0);
    const { symbols, repeated } = report.coverage[document];
    report.coverage[document] = { symbols: symbols + omitted + digest.lost, repeated: repeated + omitted };
  });
  return { ...report, notices: noticesOf(texts) };
}

function noticesOf(texts: SearchedText[]): string[] {
  const notices = texts.flatMap(({ text, lens, name, digest }) =>
    (isSequence(lens.lens) ? problemsIn(text) : lossesOf(digest)).map((problem) =>
      texts.length > 1 ? `${name}: ${problem}` : problem,
    ),
  );
  return notices.length > MAX_NOTICES
    ? [...notices.slice(0, MAX_NOTICES), `${quantity(notices.length - MAX_NOTICES, 'more record')} with a problem.`]
    : notices;
}

function lossesOf(digest: Digest | undefined): string[] {
  return digest?.lost
    ? [`The log has too many different messages, so ${quantity(digest.lost, 'record')} of the rarest are in no count.`]
    : [];
}
