import type { TableRow, TableSummary } from '../../worker/protocol';
import type { NoIndex } from '../protocol';

/** The most rows that one request gets, which is also the most that can be copied. */
export const MAX_ROWS = 10_000;

export interface Table {
  summary: TableSummary;
  name: string;
  uri: string;
  lens: string;
  /** The document's version. An edit changes lines and columns even before the index is rebuilt. */
  version: number;
  updating: boolean;
}

export type TableState = Table | NoIndex;

/** `line` and `column` count from 1, and are missing where `span` is. */
export interface PlacedRow extends TableRow {
  line?: number;
  column?: number;
}

export interface TableHost {
  ready(): void;
  start(): void;
  rows(from: number, count: number): Promise<PlacedRow[]>;
  search(pattern: string): Promise<{ from: number; count: number } | undefined>;
  reveal(row: number, takeFocus: boolean): Promise<void>;
  copy(text: string, copiedRows: number, selectedRows: number): Promise<void>;
}

export interface TablePage {
  show(state: TableState): void;
  locate(row: number): void;
}
