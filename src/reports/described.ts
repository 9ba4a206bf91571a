// A report as people see it: in the tree view, and in every export.

import { type Level, LEVELS, REPEATS, TANDEMS } from '../domains/finding';
import type { Coverage, FindingFacts, Label, Part } from '../domains/label';
import type { LensOptions } from '../engine/encoding/options';
import type { Place } from '../text/lines';
import { type Section, sectionsOf } from './sections';
import type { Signature } from './signature';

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
  /** The start of its text. `before` and `after` are the context on its first and last lines. */
  text: string;
  before: string;
  after: string;
  /** Its text has been edited since the search. */
  outdated: boolean;
  /** In a repeat that has diverged: whether the change edits this copy. */
  changed?: boolean;
  /** If it does: the text that it had. */
  formerText?: string;
  /** In a sequence file. `from` and `to` are the first and last base, counted from 1. */
  locus?: { record: string; from: number; to: number; strand: '+' | '-' };
}

export interface DescribedFinding extends Omit<FindingFacts, 'detail'>, Label {
  /** Stays the same while the finding is edited and listed again. */
  id: number;
  fingerprint: number;
  signature: Signature;
  /** Which of its copies is the reference. */
  reference: number;
  innerCount: number;
  shownIn: string;
  level?: Level;
  score: number;
  /** How many of its copies are counted but not listed, because the file is too large to keep them all. */
  omitted: number;
  first: DescribedCopy;
}

export interface DescribedDocument extends Coverage {
  uri: string;
  name: string;
}

export type WholeFinding = DescribedFinding & { copies: DescribedCopy[]; inner?: WholeFinding[] };

export interface SkippedFile {
  name: string;
  reason: string;
}

/** A whole report, for export. */
export interface DescribedReport {
  headline: string;
  /** The text of each document, unless it is too large to keep. */
  texts: (string | undefined)[];
  languageIds: (string | undefined)[];
  /** In a search: the files that were not read. */
  skipped?: SkippedFile[];
  parts: Part[];
  documents: DescribedDocument[];
  repeats: WholeFinding[];
  /** The other sections that hold a finding, in order. */
  sections: (Section & { findings: WholeFinding[] })[];
}

export interface ListQuery {
  order: Order;
  /** The repeats to leave out. */
  ignored: Signature[];
  /** Words, each of which must be in a finding's text or in the path of one of its copies. */
  filter?: string;
  /** In a report on logs: only the findings of this level or a more severe one. */
  level?: Level;
  /** Whether sections are those that people see, and not those of the exports. */
  asShown?: boolean;
  /** Only the findings with a copy in this document. */
  uri?: string;
}

export interface ReportSummary extends Coverage {
  /** One sentence on what was found. */
  headline: string;
  /** Changes whenever anything in the report does. */
  stamp: number;
  /** Changes when the report is made again. */
  serial: number;
  parts: Part[];
  documentCount: number;
  /** The documents, if there are two. */
  pair?: DescribedDocument[];
  /** The number of repeats. */
  repeats: number;
  /** The other sections that hold a finding, in order. */
  sections: (Section & { count: number })[];
  ignored: number;
  /** Whether a document has changed since the report was made. */
  edited: boolean;
  outdatedCopies: number;
  /** The names of the documents that were read in the wrong encoding. */
  misdecoded: string[];
  notices: string[];
  /** Whether any finding has copies that are counted but not listed. */
  abridged: boolean;
}

/** A report with its findings in the sections that people see. */
export function asShown(report: DescribedReport): DescribedReport {
  const all = [report.repeats, ...report.sections.map(({ findings }) => findings)].flat();
  const moved = all.filter(({ section, shownIn }) => shownIn !== section).sort((a, b) => b.score - a.score);
  if (moved.length === 0) return report;
  const shown = (name: string, own: WholeFinding[] = []): WholeFinding[] =>
    [...moved, ...own.filter((it) => it.shownIn === it.section)].filter(({ shownIn }) => shownIn === name);
  const sections = sectionsOf(report.parts)
    .map((section) => ({
      ...section,
      findings: shown(section.name, report.sections.find(({ name }) => name === section.name)?.findings),
    }))
    .filter(({ findings }) => findings.length > 0);
  return { ...report, repeats: shown(REPEATS, report.repeats), sections };
}

export function isAtLeast(level: Level | undefined, least: Level): boolean {
  return level !== undefined && LEVELS.indexOf(level) <= LEVELS.indexOf(least);
}

export function tandemsOf({ sections }: DescribedReport): WholeFinding[] {
  return sections.find(({ name }) => name === TANDEMS)?.findings ?? [];
}

/** A copy's whole text, or of a file that is too large to keep, its start. */
export function textOfCopy({ texts }: DescribedReport, { document, start, end, text }: DescribedCopy): string {
  return texts[document]?.slice(start, end) ?? text;
}

/** The options to read a copy with. A search of several languages names none in its findings. */
export function lensOfCopy(
  { languageIds }: DescribedReport,
  { lens }: WholeFinding,
  { document }: DescribedCopy,
): LensOptions {
  return { ...lens, languageId: lens.languageId ?? languageIds[document] };
}
