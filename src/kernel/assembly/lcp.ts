// The LCP array by way of Φ (Kärkkäinen, Manzini and Puglisi), which computes the values in text order.

import { commonPrefix } from './compare';
import { addressOf, get, reserve, set, symbolAt } from './memory';

/**
 * Replaces the suffix array in `sa` with the LCP array. Symbols below `barriers` match nothing, so no
 * common prefix holds one. Memory from `free` upwards is scratch space.
 */
export function replaceWithLcp<T>(text: usize, n: i32, barriers: i32, sa: usize, free: usize): void {
  reserve(addressOf(free, n));
  linkToRowAbove(sa, n, free);
  measureInTextOrder<T>(text, n, barriers, free);
  for (let row = 0; row < n; row++) set(sa, row, get(free, get(sa, row)));
}

/** After: `phi[p]` is the suffix one row above the suffix at `p`, or the empty suffix for the first row. */
function linkToRowAbove(sa: usize, n: i32, phi: usize): void {
  let above = n;
  for (let row = 0; row < n; row++) {
    const position = get(sa, row);
    set(phi, position, above);
    above = position;
  }
}

/**
 * After: `phi[p]` is the length of the prefix that the suffix at `p` shares with the row above.
 * That length falls by at most one from each position to the next, so the comparisons total O(n).
 */
function measureInTextOrder<T>(text: usize, n: i32, barriers: i32, phi: usize): void {
  let length = 0;
  let barrier = barriers > 0 ? -1 : n;
  for (let position = 0; position < n; position++) {
    if (barrier < position) {
      barrier = position;
      while (barrier < n && symbolAt<T>(text, barrier) >= barriers) barrier++;
    }
    const above = get(phi, position);
    length = inline.always(commonPrefix<T>(text, position, above, length, min(barrier - position, n - above)));
    set(phi, position, length);
    length -= i32(length > 0);
  }
}
