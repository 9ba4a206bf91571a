import type { Source } from './finding';

/** The functions of one file as parallel arrays, each function before those inside it. */
export interface Functions {
  starts: Int32Array;
  ends: Int32Array;
  /** In tokens. */
  lengths: Int32Array;
  names: (string | undefined)[];
  /** The sketch of function `f` runs from `firstHash[f]` up to `firstHash[f + 1]`. */
  firstHash: Int32Array;
  hashes: Int32Array;
}

export interface FunctionFinder {
  /** The sources must all have one lens, with the same options but for their languages. */
  functionsOf(sources: readonly Source[]): Functions[];
  /** The similarity of two pieces of code, as the list measures it, or 0 if it is below `least`. */
  similarityBetween(pair: readonly [Source, Source], least: number): number;
}
