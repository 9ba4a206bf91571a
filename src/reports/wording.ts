// The wording for repeats and copies that the view and the exports share.

import { formatNumber, likeness, quantity } from '../display/quantity';
import type { DescribedCopy } from './described';

export const ABRIDGED = 'The counts are exact, but only some places are listed, since the file is so large.';

export function linesOf({ line, endLine }: DescribedCopy): string {
  return line === endLine ? `Line ${line + 1}` : `Lines ${line + 1}–${endLine + 1}`;
}

/** "Lines 3–9", or in a sequence file, "chr1:100–250 (+)". */
export function placeOf(copy: DescribedCopy): string {
  const { locus } = copy;
  return locus ? `${locus.record}:${basesOf(locus)}` : linesOf(copy);
}

export function basesOf({ from, to, strand }: NonNullable<DescribedCopy['locus']>): string {
  return `${formatNumber(from)}–${formatNumber(to)} (${strand})`;
}

/** For example, "comparing 1,461 files: 42%". */
export function progressOfSearch(fileCount: number, share: number): string {
  return `comparing ${quantity(fileCount, 'file')}: ${Math.floor(100 * share)}%`;
}

/** What sets a copy apart from the others: "94% alike", or in a repeat that has diverged, "changed". */
export function notesOn({ similarity, changed }: DescribedCopy): string[] {
  if (changed !== undefined) return [changed ? 'changed' : 'not changed'];
  return similarity < 1 ? [likeness(similarity)] : [];
}
