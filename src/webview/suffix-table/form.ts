// The table has two forms. The plain one is the index's own. The textbook one counts from 1, and has a
// first row for the end marker `$`, so that a row of the index is one further down.

import { cell } from '../../display/user-text';
import type { TableSummary } from '../../worker/protocol';
import { visibleName } from '../visible-text';
import type { PlacedRow } from './protocol';

export interface ShownRow extends PlacedRow {
  number: number;
  /** What follows the suffix: an ellipsis, the end marker or nothing. */
  ending: string;
  /** What stands in for a missing `before`. */
  nothingBefore: string;
}

/** The row at `place`, counted from 0 in the chosen form. `findingOf` gives a row of the index, if it is loaded. */
export function shownRow(
  place: number,
  textbook: boolean,
  summary: TableSummary,
  findingOf: (row: number) => PlacedRow | undefined,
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
  const row = place < base ? endMarker : findingOf(place - base);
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
