import type { Symbols } from '../../arrays/int-list';
import type { OffsetMap } from './offset-map';
import type { LensOptions } from './options';

/** Stands between two documents, records or strands. It is no part of any text. */
export const SEPARATOR = 0;
/** A symbol of the text that matches nothing, such as the base N. */
export const UNKNOWN = 1;
/** The symbols below this are barriers: no match holds one. */
export const FIRST_SYMBOL = 2;

/** One or more documents as a lens sees them. It holds only data, so that it can move between threads. */
export interface EncodedText {
  options: LensOptions;
  symbols: Symbols;
  /** The text of each symbol, in sorted order from `FIRST_SYMBOL` on. */
  alphabet: string[];
  /** The number of symbols that lie in the documents. Under `bothStrands` their reverse complement follows. */
  forwardLength: number;
  /** The number of times that `SEPARATOR` stands in `symbols`. */
  separatorCount: number;
  /** Whether `UNKNOWN` stands in `symbols`. */
  hasUnknown: boolean;
  /** Where each symbol lies. The offsets count through all the documents, as if they were concatenated. */
  offsets: OffsetMap;
  /** The first position and the first offset of each document. */
  documents: { positions: Int32Array; offsets: Int32Array };
  /** The first position and the name of each named record. */
  records: { positions: Int32Array; names: string[] };
  /** The positions of each circular record, in order. */
  circles: { start: number; end: number }[];
  /** What the lens noted about each symbol. Empty if it noted nothing. */
  marks: Uint8Array;
  /** Of a single document, if its lens tells formats apart and can read this one in parts. */
  format?: TextFormat;
  /** Under a lens that merges tokens: each position's token as it was read, as an index into `keys`. */
  unmerged?: { symbols: Symbols; keys: string[] };
}

/** What a whole text decides about how each part of it is read. After an edit that changes it, the whole is read again. */
export interface TextFormat {
  name: string;
  /** How many characters past a restart can still affect the symbols before it. By default, none. */
  lookahead?: number;
  /** Where the content starts, if a preamble stands before it. */
  contentStart?: number;
}
