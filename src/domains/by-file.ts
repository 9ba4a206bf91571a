// For a domain that reads each file alone. Its files can be analysed on several threads, and an unchanged one never
// again.

import type { Span } from '../engine/results';
import type { Corpus } from './corpus';
import type { Finding, Source } from './finding';
import type { ListRequest, Reading } from './request';
import type { Trace } from './trace';

export interface FileAnalysis {
  /** In symbols. */
  length: number;
}

export interface FileAnalyser<Analysis extends FileAnalysis = FileAnalysis> {
  /** The result holds only data, and does not keep the text alive. */
  analyse(text: string, reading: Reading): Analysis;
  /** The arrays to transfer with an analysis. */
  arraysOf(analysis: Analysis): ArrayBufferView[];
  traceOf(analysis: Analysis): Trace;
  startSearch(): StandingSearch<Analysis>;
}

export interface NamedAnalysis<Analysis> extends Pick<Source, 'name' | 'isNamed' | 'side'> {
  analysis: Analysis;
}

/** A search that keeps what it has found, so that the next list costs in proportion to what has changed. */
export interface StandingSearch<Analysis extends FileAnalysis = FileAnalysis> {
  /** Gives it all its files, in order. One whose analysis is the same object as before has not changed. */
  update(files: readonly NamedAnalysis<Analysis>[], request: ListRequest): void;
  /** `onProgress` gets the share that is done. */
  list(onProgress?: (share: number) => void): StandingList;
  /** For a search of one file: its tandem repeats, as findings for the corpus of `list`. */
  tandems(): Promise<Finding[]>;
  /** The functions of one file that touch `spans` and have a copy. */
  pastedFunctions(document: number, spans: readonly Span[], reading: Reading): PastedFunction[];
}

export interface StandingList<Found extends Finding = Finding> {
  corpus: Corpus<Found>;
  findings: Found[];
  notices: string[];
}

/** A function and its copies, the most similar first. */
export interface PastedFunction {
  span: Span;
  others: (Span & { document: number; title?: string; similarity: number })[];
}
