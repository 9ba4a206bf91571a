// The sequences of a multiple alignment in the Clustal, Stockholm or MAF format.

import { firstWhere } from '../../arrays/binary-search';
import type { Span } from '../../engine/results';

export type AlignmentFormat = 'clustal' | 'stockholm' | 'maf';

export interface AlignedRecord {
  name: string;
  /** Where its first line starts. */
  offset: number;
  /** Its letters and gaps in each block of the alignment. */
  lines: Span[];
}

/** A name and its letters, in Clustal with a count after them, or the end of a Stockholm alignment. */
const NAMED_LINE = /^(?!#)(\S+)[ \t]+([A-Za-z.*~-]+)(?:[ \t]+\d+)?[ \t]*$|^\/\//dgm;
const MAF_LINE = /^s[ \t]+(\S+)[ \t]+(\d+)[ \t]+(\d+)[ \t]+[+-][ \t]+\d+[ \t]+(\S+)/dgm;

export function isAlignment(format: string): format is AlignmentFormat {
  return format === 'clustal' || format === 'stockholm' || format === 'maf';
}

export function alignedRecords(text: string, format: AlignmentFormat): AlignedRecord[] {
  if (format === 'maf') {
    // The lines of one source need not adjoin in it, so each is a record that is named by its region.
    return Array.from(text.matchAll(MAF_LINE), ({ 1: source, 2: from, 3: size, index, indices }) => ({
      name: `${source}:${Number(from) + 1}-${Number(from) + Number(size)}`,
      offset: index,
      lines: [{ start: indices![4]![0], end: indices![4]![1] }],
    }));
  }
  const records: AlignedRecord[] = [];
  const byName = new Map<string, AlignedRecord>();
  for (const { 1: name, index, indices } of text.matchAll(NAMED_LINE)) {
    if (name === undefined) byName.clear();
    if (name === undefined || index === 0) continue;
    if (!byName.has(name)) records.push(byName.set(name, { name, offset: index, lines: [] }).get(name)!);
    byName.get(name)!.lines.push({ start: indices![2]![0], end: indices![2]![1] });
  }
  return records;
}

/** Returns a function that cuts a span into the lines of the sequence that it starts in. */
export function lineSplitter(records: AlignedRecord[]): (span: Span) => Span[] {
  const all = records
    .flatMap(({ lines }) => lines.map(({ start }) => ({ start, lines })))
    .sort((a, b) => a.start - b.start);
  return ({ start, end }) =>
    (all[firstWhere(0, all.length, (i) => all[i].start > start) - 1]?.lines ?? [])
      .map((line) => ({ start: Math.max(start, line.start), end: Math.min(end, line.end) }))
      .filter((part) => part.start < part.end);
}
