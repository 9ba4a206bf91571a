// The kernel's exports. The caller lays out the memory: the text, then the result, then scratch space.

import { findLcp } from './lcp';
import { reserve } from './memory';
import { sortSuffixes } from './sais';

export { reserve };

/** The lowest address that the caller may use. */
export function firstFree(): usize {
  return (__heap_base + 15) & ~15;
}

export function suffixArray(text: usize, width: i32, n: i32, alphabetSize: i32, result: usize, free: usize): void {
  if (width == 1) sortSuffixes<u8>(text, n, alphabetSize, result, free);
  else if (width == 2) sortSuffixes<u16>(text, n, alphabetSize, result, free);
  else sortSuffixes<i32>(text, n, alphabetSize, result, free);
}

export function lcpArray(text: usize, width: i32, n: i32, barriers: i32, sa: usize, result: usize, free: usize): void {
  if (width == 1) findLcp<u8>(text, n, barriers, sa, result, free);
  else if (width == 2) findLcp<u16>(text, n, barriers, sa, result, free);
  else findLcp<i32>(text, n, barriers, sa, result, free);
}
