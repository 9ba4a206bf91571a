import { documentAt, type Group } from './copies';
import { longestWhere } from './longest-repeat';
import type { SuffixIndex } from './suffix-index';

/** The longest passage that lies in at least two documents, with every copy. O(n log n). */
export function longestCommon(index: SuffixIndex): Group | undefined {
  if (index.documents.positions.length < 2) return undefined;
  return longestWhere(index, (first, last) => documentAt(index, first) !== documentAt(index, last));
}
