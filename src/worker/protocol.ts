// The requests that the editor can send to the worker. Offsets refer to the worker's copy of the document. Messages
// keep their order, so that copy is the document as it was when the request was sent.

import type { CompatibleReading } from '../compat/legacy-reading';
import type { Scope } from '../domains/request';
import type { Tolerance } from '../engine/alignment/search';
import type { LensOptions } from '../engine/encoding/options';
import type { Repeat, Span } from '../engine/results';
import type { OwnCopy, RepeatedDocument } from '../reports/by-document';
import type { CopiesAround } from '../reports/describe-report';
import type { DescribedCopy, DescribedFinding, ListQuery, ReportSummary, SkippedFile } from '../reports/described';
import type { Search } from '../reports/find';
import type { Format } from '../reports/formats/registry';
import type { AcrossFiles } from '../reports/live-report';
import type { Signature } from '../reports/signature';
import type { Passage } from '../text/digest';
import type { Change } from '../text/mirror';
import type { DocumentMap, DotPlot, MapRequest } from './panels/map-protocol';

export type DocumentId = number;

/** A document's report has the document's id. */
export type ReportId = DocumentId;

/** The report of the latest comparison or workspace search. Document ids start at 1, so none collides with it. */
export const FILES_REPORT: ReportId = 0;

export type HighlightSource =
  | { kind: 'pattern'; lens: LensOptions; pattern: string; tolerance?: Tolerance }
  /** The occurrences of the text in a span, which may be the whole document and so is not sent. */
  | { kind: 'selection'; lens: LensOptions; span: Span }
  | { kind: 'longest'; lens: LensOptions; overlap: boolean }
  | { kind: 'repeat'; lens: LensOptions; report: ReportId; fingerprint: number };

export interface Viewport {
  /** More than one stretch where code is folded. */
  visible: Span[];
  /** What a little scrolling would show. */
  near: Span;
  cursor: number;
}

export interface DrawnSpan extends Span {
  /** Its number among all the spans of the highlight, counted from 0. */
  ordinal: number;
}

export interface HighlightSummary {
  count: number;
  /** For a repeat, its length in symbols. */
  length?: number;
  across?: AcrossFiles;
  /** What one symbol is called. */
  unit: string;
  /** Whether a rebuild may change the answer. */
  updating: boolean;
}

export interface HighlightView extends HighlightSummary {
  /** Which span is selected, if one is. */
  selected?: number;
  /** For each viewport. */
  drawn: DrawnSpan[][];
  /** Missing if it was not asked for. */
  ruler?: Span[];
  /** Where the copies that are drawn differ from their reference. */
  differences: Span[];
}

export interface TableSummary {
  /** Changes whenever the rows do. */
  id: number;
  unit: string;
  /** Whether a symbol is more than a character: a word, a token or a line. */
  wideSymbols: boolean;
  rowCount: number;
  alphabetSize: number;
  /** In decimal, since JSON has no big integers. */
  distinctSubstrings: string;
  longestRepeat: number;
  largestLcpRow: number;
  lastSymbol: string;
  milliseconds: number;
}

export interface TableRow {
  position: number;
  /** The shared prefix, or else the first symbol. Missing if it has been edited since the build. */
  span?: Span;
  lcp: number;
  /** The symbol before the suffix. Missing at the start of the text or of a record. */
  before?: string;
  /** The start of the suffix, in two parts: what it shares with the row above, and the rest. */
  shared: string;
  rest: string;
  /** Whether those reach the end of the suffix. */
  complete: boolean;
}

export interface ReportRequest extends CompatibleReading {
  uri: string;
  name: string;
}

export interface SearchedFile extends ReportRequest {
  /** An open document, or the decoded text of a file. Missing in a revision, for a file that has not changed. */
  content: DocumentId | string | undefined;
}

/** A large or compressed file, which the worker reads from disk. */
export interface FileOnDisk {
  path: string;
  /** The setting `files.encoding`. */
  encoding?: string;
}

/** What to compute from a search's files: a list for that scope, or the occurrences of a pattern. */
export type Task = Scope | Search;

/** The lines around a copy in a file on disk. */
export interface Excerpt {
  text: string;
  /** In the excerpt. */
  span: Span;
  /** In the file, counted from 0. */
  line: number;
  endLine: number;
}

export interface LineFilter {
  /** The ids of findings. */
  patterns: number[];
  keeps: boolean;
}

/** Some lines of one or more logs. The arrays have an item for each line of `text`. */
export interface FilteredLines {
  text: string;
  uris: string[];
  /** An index into `uris`. */
  documents: number[];
  /** In its log, counted from 0. */
  lines: number[];
  /** The offset in its log. */
  starts: number[];
  /** How many more lines passed the filter. */
  omitted: number;
}

/** A function and its duplicates, the most similar first. */
export interface Twins {
  span: Span;
  others: (Span & { uri: string; name: string; line: number; title?: string; similarity: number })[];
}

export interface Statistics {
  documents: number;
  builds: number;
  indexBytes: number;
  /** The number of jobs on threads of their own. */
  building: number;
}

/**
 * Only the calls that return a promise wait for a build or a disk. The other questions are answered at once, from the
 * last index.
 */
export interface Service {
  setMemoryBudget(bytes: number): void;
  statistics(): Statistics;

  open(document: DocumentId, text: string): void;
  edit(document: DocumentId, changes: Change[]): void;
  close(document: DocumentId): void;
  isMisdecoded(document: DocumentId): boolean;

  /** Brings the index up to date, and returns how many milliseconds its build took. */
  prepare(document: DocumentId, lens: LensOptions): Promise<number>;
  /** Stops every build. */
  cancel(): void;

  highlight(
    document: DocumentId,
    source: HighlightSource,
    viewports: Viewport[],
    selection?: Span,
    withRuler?: boolean,
  ): HighlightView;
  /** Up to `limit` consecutive spans: the first ones, or later ones if those would not reach the offset `around`. */
  spans(
    document: DocumentId,
    source: HighlightSource,
    limit: number,
    around?: number,
  ): HighlightSummary & { spans: Span[] };
  spanAt(document: DocumentId, source: HighlightSource, offset: number): Span | undefined;
  neighbour(document: DocumentId, source: HighlightSource, selection: Span, direction: 1 | -1): Span | undefined;

  /** The longest repeat with a copy over an offset, and that copy. The index must be up to date. */
  repeatAt(
    document: DocumentId,
    lens: LensOptions,
    offset: number,
  ): { repeat: Repeat; here: Span; unit: string } | undefined;

  prepareReport(document: DocumentId, request: ReportRequest): Promise<number>;
  /** Returns a ticket for the calls that follow. A newer search cancels an older one. */
  beginSearch(): number;
  /**
   * Like `beginSearch`, for a revision: a search that replaces the one with `ticket`, and reuses its unchanged files.
   */
  beginRevision(ticket: number): number;
  addToSearch(ticket: number, files: SearchedFile[]): void;
  /** Makes `FILES_REPORT`, and returns a comparison's longest common passage. */
  runSearch(ticket: number, task: Task): Promise<Repeat | undefined>;
  /** A revision of the same files, as they are now. */
  repeatSearch(ticket: number): Promise<void>;
  updateFile(uri: string, content: DocumentId | string): void;
  forgetSearch(): void;

  /** The share of the running search that is done. */
  searchProgress(): number;
  /** For each function that touches one of `spans`, its copies in the searched files. */
  twins(document: DocumentId, request: ReportRequest, spans: Span[]): Promise<Twins[]>;

  /** The first parts of a text that have a copy in the searched files. The text does not join the search. */
  copiesOfSnippet(request: ReportRequest, text: string, limit: number): Promise<OwnCopy[]>;

  /** The first `SAMPLE_LENGTH` characters. */
  sampleOnDisk(file: FileOnDisk): Promise<string>;
  addFromDisk(ticket: number, files: (ReportRequest & { file: FileOnDisk })[], task: Task): Promise<void>;
  /** A progress message for the current read from disk. */
  diskProgress(): string | undefined;
  /** The lines around a passage of a document of `FILES_REPORT`. */
  excerpt(passage: Passage & { uri: string }, file: FileOnDisk): Promise<Excerpt | undefined>;
  /** The lines of a report's logs that have one of these patterns, or else none of them. `files` are by URI. */
  filteredLines(
    report: ReportId,
    filter: LineFilter,
    files: Record<string, FileOnDisk>,
  ): Promise<FilteredLines | undefined>;

  /** The documents that contain a repeat, the most repeated first. */
  reportDocuments(report: ReportId, query: ListQuery): RepeatedDocument[];
  /** The first copies in the document `query.uri`. */
  reportOwnCopies(report: ReportId, query: ListQuery, limit: number): OwnCopy[];
  reportSummary(report: ReportId, query: ListQuery): ReportSummary | undefined;
  reportFindings(report: ReportId, section: string, query: ListQuery, limit: number): DescribedFinding[];
  reportInnerFindings(report: ReportId, fingerprint: number, query: ListQuery): DescribedFinding[];
  reportCopies(report: ReportId, fingerprint: number, limit: number): DescribedCopy[];
  /** The first copies, and what is known of the one at an offset. `reference` and `ordinal` count from 0. */
  reportCopiesAround(
    report: ReportId,
    fingerprint: number,
    uri: string,
    offset: number,
    limit: number,
  ): CopiesAround | undefined;
  reportRepeats(report: ReportId, query: ListQuery, limit: number): Repeat[];
  /** The legacy list. These wait for a build. */
  legacyRepeats(document: DocumentId, request: ReportRequest, query: ListQuery, limit: number): Promise<Repeat[]>;
  legacySearch(query: ListQuery, limit: number): Promise<{ repeats: Repeat[]; longest?: Repeat }>;
  /**
   * Current signatures for the repeats that version 0.1.0 ignored, from the document's report or else the last search.
   */
  migrateIgnored(fingerprints: number[], document?: { id: DocumentId; request: ReportRequest }): Promise<Signature[]>;
  /** The text of a repeat's copy with that number, counted from 0. */
  reportText(report: ReportId, fingerprint: number, ordinal: number): { copy: DescribedCopy; text: string } | undefined;
  /** `roots` are the URIs of the workspace's folders. */
  reportExport(
    report: ReportId,
    query: ListQuery,
    format: Format,
    roots?: string[],
    skipped?: SkippedFile[],
  ): { bytes: Uint8Array; omissions?: string } | undefined;

  documentMap(
    document: DocumentId,
    query: ListQuery,
    request: MapRequest,
    highlight?: HighlightSource,
  ): DocumentMap | undefined;
  dotPlot(report: ReportId, query: ListQuery, request: MapRequest): DotPlot | undefined;

  tableSummary(document: DocumentId, lens: LensOptions): { summary: TableSummary; updating: boolean } | undefined;
  tableRows(document: DocumentId, lens: LensOptions, from: number, count: number): TableRow[];
  tableSearch(document: DocumentId, lens: LensOptions, pattern: string): { from: number; count: number } | undefined;
  tableRowAt(document: DocumentId, lens: LensOptions, offset: number): number | undefined;
}
