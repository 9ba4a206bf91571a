// The facts that a domain gets about a finding or a report, and the labels that it returns.

import { formatNumber, quantity } from '../display/quantity';
import type { LensOptions } from '../engine/encoding/options';
import type { Level } from './finding';

/** A finding as it is now, which may have lost copies to edits. */
export interface FindingFacts<Detail = unknown> {
  lens: LensOptions;
  /** What one symbol is called. */
  unit: string;
  section: string;
  length: number;
  count: number;
  /** For a tandem repeat. */
  period?: number;
  /** The lowest similarity of any copy to the reference. */
  similarity: number;
  /** The number of documents that hold its copies. */
  documentCount: number;
  /** The text of its reference, or the start of it. */
  text: string;
  /** Missing where the domain did not list it, as for the occurrences of a pattern. */
  detail?: Detail;
}

export interface Label {
  title: string;
  /** Whether the title says more than the start of the text. */
  hasTitle: boolean;
  /** "3 copies, 52 tokens, 94% alike". */
  size: string;
  /** A few words beside the title. */
  note?: string;
  /** The size and the note in short parts for a narrow view, the most important first. */
  brief: string[];

  /** How many of its copies came in each equal part of the time. The terminal then gives the finding one line. */
  timeline?: number[];
  /** The level that its text has. */
  ownLevel?: Level;
  /** Whether its copies are meant to go their own ways, as tests are. */
  isMinor?: boolean;
  /** Further facts, one a line, for a tooltip or below the title. */
  facts?: string[];
  /** The finding as one cell of a table. By default, its text. */
  cell?: string;
  /** Whether an excerpt of its text would add nothing to the title. */
  hidesText?: boolean;
  /** The most copies that the terminal lists, for a finding whose locations are of little use. */
  copyLimit?: number;
  /** What to add to the project's allowed phrases so that it is no longer listed. */
  phrases?: string[];
  /** What the JSON export adds for it. */
  exported?: object;
  /** For GFF3: its type in the Sequence Ontology, and further attributes. */
  feature?: { type: string; attributes?: Record<string, string | number> };
}

export interface Heading {
  title: string;
  /** Its name in the JSON export. A section without one only gathers findings of others, by their `shownIn`. */
  field?: string;
  /** A codicon. */
  icon: string;
  /** Sections are shown in ascending order. The section of tandem repeats has 50. */
  order: number;
  /** The most findings that it lists, if it drops the rest. */
  limit?: number;
  /** Whether the section matters more than the main list, and so comes first and expanded. */
  leads?: boolean;
  /** Whether it leads only in a report that holds no other domain. */
  yieldsToOthers?: boolean;
  /** Whether the headline counts its findings, so that a report is not empty while it has one. */
  isInHeadline?: boolean;
  /** Whether it holds what is not worth a reader's time. Only the view and the JSON export show it by default. */
  isLeftOut?: boolean;
  /** Whether a comparison opens on its first finding, and not on the longest passage that the texts share. */
  opensComparison?: boolean;
  /** Whether the terminal shows it only with `--details`. */
  isDetail?: boolean;
  /** If the editor underlines its findings, what their hover says. */
  underline?: string;
}

/** The documents that were read through one lens, and so compared with each other. */
export interface Part {
  lens: LensOptions;
  /** What one symbol is called. */
  unit: string;
  minLength: number;
  /** The minimum similarity. Missing where copies are equal by definition, as the occurrences of a pattern are. */
  similarity?: number;
}

/** How many symbols some text has, and how many of them lie in a listed repeat. */
export interface Coverage {
  symbols: number;
  repeated: number;
}

/** What a headline is made from. */
export interface Overview extends Coverage {
  isComparison: boolean;
  parts: Part[];
  documents: (Coverage & { name: string })[];
  /** The number of findings in a section. */
  count: (section: string) => number;
}

/** "50 tokens or 6 words". */
export function minLengthsOf(parts: Part[]): string {
  return [...new Set(parts.map(({ minLength, unit }) => quantity(minLength, unit)))].join(' or ');
}

/** The name of one document, or the number of several. The command line names standard input `-`. */
export function nameOfAll(documents: { name: string }[]): string {
  return documents.length === 1
    ? documents[0].name.replace(/^-$/, 'standard input')
    : quantity(documents.length, 'file');
}

export function totalOf(all: readonly Coverage[]): Coverage {
  const sum = (key: keyof Coverage): number => all.reduce((total, it) => total + it[key], 0);
  return { symbols: sum('symbols'), repeated: sum('repeated') };
}

/** "12", or "top 100" if a section may have dropped some. */
export function countIn({ limit = Infinity }: Heading, count: number): string {
  return `${count >= limit ? 'top ' : ''}${formatNumber(count)}`;
}
