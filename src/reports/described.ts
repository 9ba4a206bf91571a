// A report as people see it: in the tree view, and in every export.

import type { About, Section } from '../domains/finding';
import type { LensName, LensOptions } from '../domains/reading';
import type { Place } from '../text/lines';
import type { Signature } from './fingerprint';
import type { Part } from './report';
import { SIDE_SECTIONS, type SideSection } from './sections';

export const ORDERS = ['saving', 'length', 'copies', 'position'] as const;
export type Order = (typeof ORDERS)[number];

export interface DescribedCopy extends Place {
  document: number;
  uri: string;
  /** The document's name, or its path in the workspace. */
  name: string;
  start: number;
  end: number;
  /** In symbols. */
  length: number;
  /** To the reference. */
  similarity: number;
  fingerprint: number;
  /** The start of its text, and what stands around it on its lines. */
  text: string;
  before: string;
  after: string;
  /** Its text has been edited since the search. */
  outdated: boolean;
  /** In a sequence file. `from` and `to` are the first and last base, counted from 1. */
  locus?: { record: string; from: number; to: number; strand: '+' | '-' };
}

export interface DescribedRepeat extends About {
  /** Stays the same while the row is edited and listed again. */
  id: number;
  fingerprint: number;
  signature: Signature;
  section: Section;
  title: string;
  /** Whether the title says more than the start of the text. */
  hasTitle: boolean;
  /** The lowest of its copies. */
  similarity: number;
  /** Which of its copies is the reference. */
  reference: number;
  innerCount: number;
  lens: LensName;
  /** That lens with its flags. */
  options: LensOptions;
  length: number;
  count: number;
  /** How many of them have no place, because the file is too large to keep them all. */
  omitted: number;
  /** The number of documents that hold its copies. */
  documentCount: number;
  /** For tandem stretches. */
  period?: number;
  /** The text of its reference, or the start of it. */
  text: string;
  first: DescribedCopy;
}

export interface DescribedDocument {
  uri: string;
  name: string;
  symbols: number;
  repeated: number;
}

export type WholeRepeat = DescribedRepeat & { copies: DescribedCopy[]; inner?: WholeRepeat[] };

/** A whole report, for export. */
export interface DescribedReport {
  parts: Part[];
  documents: DescribedDocument[];
  repeats: WholeRepeat[];
  tandems: WholeRepeat[];
  /** The other sections, where they hold a row. */
  more?: Partial<Record<SideSection, WholeRepeat[]>>;
}

export interface ListQuery {
  order: Order;
  /** The repeats to leave out. */
  ignored: Signature[];
}

export interface ReportSummary {
  /** Changes whenever anything in the report does. */
  stamp: number;
  /** Changes when the report is made again. */
  serial: number;
  parts: Part[];
  documentCount: number;
  /** The documents, if there are two. */
  pair?: DescribedDocument[];
  /** The number of symbols, and of those that lie in a listed repeat. */
  symbols: number;
  repeated: number;
  /** The number of repeats. */
  repeats: number;
  /** Those of the other sections that hold a row, in order. */
  sections: { section: SideSection; count: number }[];
  ignored: number;
  /** Whether a document has changed since the report was made. */
  edited: boolean;
  outdatedCopies: number;
  /** The names of the documents that were read in the wrong encoding. */
  misdecoded: string[];
  notices: string[];
  /** Whether a row has copies without a place. */
  abridged: boolean;
}

/** The sections beside the main list that hold a row, in order. */
export function sideSectionsOf({ tandems, more }: DescribedReport): [SideSection, WholeRepeat[]][] {
  const all = { ...more, tandems };
  return SIDE_SECTIONS.flatMap((section) => (all[section]?.length ? [[section, all[section]]] : []));
}
