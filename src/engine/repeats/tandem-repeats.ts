import { IntList } from '../../arrays/int-list';
import { type SortedSuffixes, sortSuffixes } from '../../kernel/sort-suffixes';
import { FIRST_SYMBOL } from '../encoding/encoding';
import { CommonPrefixes } from './common-prefix';

/** A stretch made of one unit at least twice in a row, which cannot be extended. */
export interface Tandem {
  position: number;
  length: number;
  /** The length of its shortest unit. */
  period: number;
}

/**
 * Every tandem stretch on the forward strand, by position and then by period.
 *
 * By the runs theorem (Bannai and others), each stretch holds a unit that reaches from some position to
 * the next smaller suffix, under either the order of the rows or its reverse. So there are two periods to
 * try at each position, and each takes constant time unless it succeeds.
 */
export function tandemRepeats(index: SortedSuffixes & { forwardLength: number }, minLength: number): Tandem[] {
  const { symbols, forwardLength } = index;
  const prefixes = new CommonPrefixes(index);
  const { rows } = prefixes;
  const found: Tandem[] = [];

  function tryUnit(start: number, end: number): void {
    const period = end - start;
    // Of the units of one stretch, only the first reports it.
    if (start >= period && prefixes.between(start - period, start, period) >= period) return;
    const ahead = prefixes.between(start, end);
    if (2 * period + ahead <= minLength) return;
    const missing = period - ahead;
    if (missing > 0 && (missing > start || prefixes.between(start - missing, end - missing, missing) < missing)) return;

    let position = start - Math.max(0, missing);
    while (
      position > 0 &&
      symbols[position - 1] >= FIRST_SYMBOL &&
      symbols[position - 1] === symbols[position - 1 + period]
    )
      position--;
    if (end + ahead - position >= minLength) found.push({ position, length: end + ahead - position, period });
  }

  for (const order of [1, -1]) {
    const waiting = new IntList();
    for (let end = 0; end < forwardLength; end++) {
      while (waiting.length > 0 && order * (rows[waiting.items[waiting.length - 1]] - rows[end]) > 0) {
        const start = waiting.items[--waiting.length];
        if (symbols[start] === symbols[end]) tryUnit(start, end);
      }
      waiting.push(end);
    }
  }
  return found.sort((a, b) => a.position - b.position || a.period - b.period);
}

/** The tandem stretches of symbols that have no index yet. */
export async function tandemsOfSymbols(
  symbols: Int32Array,
  alphabetSize: number,
  minLength: number,
): Promise<Tandem[]> {
  const sorted = await sortSuffixes(symbols, alphabetSize, FIRST_SYMBOL);
  return tandemRepeats({ ...sorted, forwardLength: symbols.length }, minLength);
}
