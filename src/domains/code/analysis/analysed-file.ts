// What a search keeps of one file. It depends on nothing but the file and the settings, and holds only data.

import type { Expression } from '../structure/expressions';
import type { FileKind } from './file-kind';

export const Flag = {
  isFunction: 1 << 0,
  /** A function or a type. */
  isUnit: 1 << 1,
  /** It may be part of a run of statements. */
  standsAlone: 1 << 2,
  inTest: 1 << 3,
} as const;

/** A boundary that no match may cross is a token with the mark 0. */
export interface TokenColumns {
  /** The hash that each token is compared by. */
  hashes: Int32Array;
  /** Offsets in the text. */
  starts: Int32Array;
  ends: Int32Array;
  marks: Uint8Array;
  spellings: Uint8Array;
  /** The `Matter` of each. */
  matter: Uint8Array;
  /** Under `renamed`, for each name: its hash as it is written, and how far back that last stood, or 0. */
  naming?: { hashes: Int32Array; distances: Int32Array };
}

/** Numbered as in a `StatementTree`. */
export interface StatementColumns {
  /** Positions of tokens. */
  start: Int32Array;
  end: Int32Array;
  /** The numbers of the statement around it, and of those beside it. */
  parent: Int32Array;
  previous: Int32Array;
  next: Int32Array;
  /** The rolling hash of all tokens before its start, and before its end. */
  hashBefore: Int32Array;
  hashAfter: Int32Array;
  /** Where its name ends in `names`. It starts where that of the statement before it ends. */
  nameEnd: Int32Array;
  flags: Uint8Array;
}

/** What is compared whole: functions, types, top-level statements and the file. Each comes before those inside it. */
export interface UnitColumns {
  /** Equal for equal copies. */
  key: Float64Array;
  /** The numbers of its first and last statement. */
  first: Int32Array;
  last: Int32Array;
  /** The position of its first token. A function is compared without its annotations. */
  start: Int32Array;
  /** The index of the unit around it. */
  outer: Int32Array;
  /** `BINS` hashes for each unit. Empty if only equal copies are wanted. */
  sketches: Int32Array;
}

export interface AnalysedFile {
  kind: FileKind;
  /** The number of tokens, with the boundaries. */
  length: number;
  boundaries: number;
  /** A hash of the tokens and their nesting. Files are ordered by it, so that their names decide nothing. */
  key: number;
  tokens: TokenColumns;
  statements: StatementColumns;
  units: UnitColumns;
  /** The long ones that are only part of a statement, each with the rolling hash of its tokens. */
  expressions: (Expression & { hash: number })[];
  /** The short blocks that come twice in one function, as lists of statements. Empty if the user has set a minimum. */
  twinBlocks: number[][];
  names: string;
  /** Under `renamed`: the file with its names as they are written. */
  asWritten?: AnalysedFile;
}

/** Enough arrays to reach each of a file's buffers. */
export function arraysOfFile({ tokens, statements, units, asWritten }: AnalysedFile): ArrayBufferView[] {
  return [
    tokens.hashes,
    statements.start,
    statements.hashBefore,
    statements.hashAfter,
    units.key,
    ...(asWritten ? arraysOfFile(asWritten) : []),
  ];
}
