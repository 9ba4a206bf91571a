// The table has two forms. The default form shows the index as it is. The textbook form counts from 1 and adds a first
// row for the end marker `$`, which moves every row of the index down by one.

import { cell } from '../../display/user-text';
import type { TableSummary } from '../../worker/protocol';
import { visibleName } from '../visible-text';
import type { PlacedRow } from './protocol';

export interface ShownRow extends PlacedRow {
  number: number;
  /** What follows the suffix: an ellipsis, the end marker or nothing. */
  ending: string;
  /** What the BWT column shows when no symbol precedes the suffix. */
  nothingBefore: string;
}

/** The row at `place`, counted from 0 in the chosen form. `rowOf` gives a row of the index, if it is loaded. */
export function shownRow(
  place: number,
  textbook: boolean,
  summary: TableSummary,
  rowOf: (row: number) => PlacedRow | undefined,
): ShownRow | undefined {
  const base = Number(textbook);
  const endMarker = {
    position: summary.rowCount,
    lcp: 0,
    before: summary.lastSymbol || undefined,
    shared: '',
    rest: '',
    complete: true,
  };
  const row = place < base ? endMarker : rowOf(place - base);
  if (!row) return undefined;
  const marker = textbook ? '$' : '';
  return {
    ...row,
    number: place + base,
    position: row.position + base,
    ending: row.complete ? marker : '…',
    nothingBefore: marker,
  };
}

export function tabSeparated(rows: ShownRow[]): string {
  const lines = rows.map((row) => [
    row.number,
    row.position,
    row.line ?? '',
    row.column ?? '',
    row.lcp,
    textCell(row.before ?? row.nothingBefore),
    textCell(row.shared + row.rest + row.ending),
  ]);
  return [['Row', 'Position', 'Line', 'Column', 'LCP', 'Before', 'Suffix'], ...lines]
    .map((line) => line.join('\t'))
    .join('\n');
}

function textCell(text: string): string {
  return cell(visibleName(text), '\t');
}
