// A search across files that keeps what it has found, so that the next report costs in proportion to what has changed.

import type { FileAnalysis, PastedFunction, StandingList, StandingSearch } from '../domains/by-file';
import type { Finding } from '../domains/finding';
import { indexTexts, listFindings, requestForSize } from '../domains/reading';
import { canonical, domainOf, lensOf } from '../domains/registry';
import type { ListRequest, Scope } from '../domains/request';
import type { LensOptions } from '../engine/encoding/options';
import type { Span } from '../engine/results';
import type { Threads } from '../threads/channel';
import { analyseAll } from './analysis-pool';
import type { Report } from './report';
import { type ListedSet, listSet, reportOnSets, type SearchedText, setsOf, sharedLens } from './search';

/** Without `text`, the file's text and reading are as they were the last time. */
export type GivenFile = Omit<SearchedText, 'text'> & { uri: string; text?: string };

/** A file with an analysis keeps no text. */
interface KeptFile extends SearchedText {
  analysis?: FileAnalysis;
}

/** The files that share a lens and options. */
interface KeptSet {
  search?: StandingSearch;
  /** Its last list, and the files that this was made from. */
  last?: { members: KeptFile[]; listed: ListedSet };
}

/** The share of a first search's time that analysing its files takes. */
const ANALYSIS_SHARE = 0.3;

export class StandingReport {
  private files = new Map<string, KeptFile>();
  private sets = new Map<string, KeptSet>();

  private percent = 0;

  /** `listener` gets the share of a call's work that is done. Wait for each call before making the next. */
  constructor(
    private readonly threads: Threads,
    private readonly listener: (share: number) => void = () => {},
  ) {}

  async report(given: GivenFile[]): Promise<Report> {
    const { files, sets } = await this.update(given);
    const listed: ListedSet[] = [];
    let done = 0;
    for (const [key, documents] of sets) {
      const report = (share: number): void =>
        this.onProgress(ANALYSIS_SHARE + ((1 - ANALYSIS_SHARE) * (done + share * documents.length)) / files.length);
      listed.push(await this.list(this.sets.get(key)!, files, documents, report));
      done += documents.length;
    }
    return reportOnSets(files, 'search', listed);
  }

  /** The functions of the file numbered `own` that touch `spans` and have a copy. */
  async pastedFunctions(given: GivenFile[], own: number, spans: Span[]): Promise<PastedFunction[]> {
    const { files, sets } = await this.update(given);
    if (!files[own].analysis) return [];
    const [key, documents] = [...sets].find(([, members]) => members.includes(own))!;
    const { search } = updated(
      this.sets.get(key)!,
      documents.map((document) => files[document]),
      'search',
    );
    return search.pastedFunctions(documents.indexOf(own), spans, files[own]).map(({ span, others }) => ({
      span,
      others: others.map((other) => ({ ...other, document: documents[other.document] })),
    }));
  }

  private onProgress(share: number): void {
    const percent = Math.floor(100 * share);
    if (percent !== this.percent) this.listener(share);
    this.percent = percent;
  }

  private async update(given: GivenFile[]): Promise<{ files: KeptFile[]; sets: Map<string, number[]> }> {
    const files = given.map(({ uri, text, ...rest }): KeptFile => {
      if (text !== undefined) return { ...rest, text };
      const old = this.files.get(uri)!;
      const { name, isNamed } = rest;
      return old.name === name && old.isNamed === isNamed ? old : { ...old, name, isNamed };
    });
    const due = files.filter(({ lens, analysis }) => !analysis && domainOf(lens).analyser.byFile);
    const analyses = await analyseAll(due, this.threads, (share) => this.onProgress(share * ANALYSIS_SHARE));
    due.forEach((file, i) => Object.assign(file, { analysis: analyses[i], text: '' }));
    const sets = setsOf(files);
    this.files = new Map(given.map(({ uri }, i) => [uri, files[i]]));
    this.sets = new Map(Array.from(sets.keys(), (key) => [key, this.sets.get(key) ?? {}]));
    return { files, sets };
  }

  private async list(
    set: KeptSet,
    files: KeptFile[],
    documents: number[],
    onProgress: (share: number) => void,
  ): Promise<ListedSet> {
    const members = documents.map((document) => files[document]);
    const { last } = set;
    if (last?.members.length === members.length && members.every((file, i) => file === last.members[i]))
      return { ...last.listed, documents };
    set.last = undefined;
    onProgress(0);
    let listed: ListedSet;
    if (members[0].analysis) {
      const { search, request } = updated(set, members, members[0].side === undefined ? 'search' : 'compare');
      listed = listedBy(search.list(onProgress), documents, sharedLens(members[0].lens), request);
    } else listed = await listSet(files, documents, indexTexts, (index) => listFindings(index, members, 'search'));
    if (members[0].side !== undefined) listed = sharedBySides(listed, members);
    set.last = { members, listed };
    return listed;
  }
}

/**
 * The report on one file whose domain has a `byFile`. It is the one that an index of the file gives, without that
 * index.
 */
export async function reportOnFile(file: SearchedText): Promise<Report> {
  const analysis = domainOf(file.lens).analyser.byFile!.analyse(file.text, file);
  const { search, request } = updated({}, [{ ...file, analysis }], 'document');
  const list = search.list();
  const findings = [...list.findings, ...(await search.tandems())];
  return reportOnSets([file], 'document', [listedBy({ ...list, findings }, [0], canonical(file.lens), request)]);
}

/** Only the repeats that have a copy on each side of a comparison. */
function sharedBySides({ corpus, listing, ...rest }: ListedSet, members: KeptFile[]): ListedSet {
  const isShared = (finding: Finding): boolean =>
    new Set(Array.from(finding.copies, (_, i) => members[corpus.placeOf(finding, i).document].side)).size > 1;
  return { ...rest, corpus, listing: { ...listing, findings: listing.findings.filter(isShared) } };
}

function listedBy(
  { corpus, ...found }: StandingList,
  documents: number[],
  lens: LensOptions,
  { minLength, similarity }: ListRequest,
): ListedSet {
  return { documents, lens, corpus, listing: { ...found, minLength, similarity } };
}

function updated(set: KeptSet, members: KeptFile[], scope: Scope): { search: StandingSearch; request: ListRequest } {
  const [reading] = members;
  const files = members.map(({ name, isNamed, side, analysis }) => ({ name, isNamed, side, analysis: analysis! }));
  const size = files.reduce((sum, { analysis }) => sum + analysis.length + 1, -1);
  const request = requestForSize(lensOf(reading.lens), size, reading, scope);
  const search = (set.search ??= domainOf(reading.lens).analyser.byFile!.startSearch());
  search.update(files, request);
  return { search, request };
}
