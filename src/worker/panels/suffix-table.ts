import { copyAt, spanOf } from '../../engine/copies';
import { FIRST_SYMBOL, SEPARATOR } from '../../engine/encoding/encoding';
import { positionAt } from '../../engine/encoding/offset-map';
import { spell } from '../../engine/encoding/spell';
import { rowsStartingWith } from '../../engine/occurrences';
import { distinctSubstrings } from '../../engine/profile';
import { longestRepeat, rowOfLargestLcp } from '../../engine/repeats/longest-repeat';
import type { SuffixIndex } from '../../engine/suffix-index';
import { visiblePositions } from '../../engine/visible-rows';
import { follow, precede } from '../../text/revision';
import type { Snapshot } from '../builds/index-store';
import type { TableRow, TableSummary } from '../protocol';

/** How much of a suffix a row shows, in characters. */
const SUFFIX_WIDTH = 200;

/** A snapshot as the suffix table shows it: without the rows of separators. */
export class SuffixTable {
  readonly summary: TableSummary;
  private readonly index: SuffixIndex;
  private readonly visiblePosition: (position: number) => number;

  constructor(
    private readonly snapshot: Snapshot,
    id: number,
  ) {
    const { index } = snapshot;
    const largestLcpRow = rowOfLargestLcp(index);
    this.index = index;
    this.visiblePosition = visiblePositions(index);
    this.summary = {
      id,
      unit: index.lens.unit,
      wideSymbols: index.lens.joiner !== '',
      rowCount: index.suffixArray.length - index.separatorCount,
      alphabetSize: index.alphabet.length - FIRST_SYMBOL,
      distinctSubstrings: distinctSubstrings(index).toString(),
      longestRepeat: longestRepeat(index, true)?.length ?? 0,
      largestLcpRow: Math.max(0, largestLcpRow - index.separatorCount),
      lastSymbol: spell(index, index.symbols.length - 1, 1, SUFFIX_WIDTH).text,
      milliseconds: snapshot.milliseconds,
    };
  }

  rows(from: number, count: number): TableRow[] {
    const length = Math.max(0, Math.min(count, this.summary.rowCount - from));
    return Array.from({ length }, (_, i) => this.row(from + i + this.index.separatorCount));
  }

  search(pattern: string): { from: number; count: number } {
    const { from, to } = rowsStartingWith(this.index, pattern);
    return { from: Math.max(0, from - this.index.separatorCount), count: to - from };
  }

  /** The row of the symbol at or after an offset. A scan finds it in milliseconds, and saves keeping the inverse array. */
  rowAt(offset: number): number | undefined {
    const { offsets, forwardLength, suffixArray, separatorCount } = this.index;
    const position = positionAt(offsets, forwardLength, precede(offset, this.snapshot.revision));
    const row = suffixArray.indexOf(Math.min(position, forwardLength - 1)) - separatorCount;
    return row < 0 ? undefined : row;
  }

  private row(row: number): TableRow {
    const { index } = this;
    const position = index.suffixArray[row];
    const lcp = index.lcp[row];
    const shared = spell(index, position, lcp, SUFFIX_WIDTH);
    const suffix = spell(index, position, Infinity, SUFFIX_WIDTH);
    const length = Math.max(1, lcp);
    const first = position === 0 || index.symbols[position - 1] === SEPARATOR;
    return {
      position: this.visiblePosition(position),
      span: follow(spanOf(index, copyAt(index, position, length), length), this.snapshot.revision),
      lcp,
      before: first ? undefined : spell(index, position - 1, 1, SUFFIX_WIDTH).text,
      shared: shared.text,
      rest: suffix.text.slice(shared.text.length),
      complete: suffix.complete,
    };
  }
}
