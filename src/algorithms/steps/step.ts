// The steps that every algorithm yields, which are all that the renderer knows. Numbers in their text are already
// formatted, counting from 0 or from 1.

export interface Cell {
  text: string;
  read: boolean;
  changed: boolean;
}

/** An array of the algorithm's, with a cell for each position or for each row. */
export interface Track {
  name: string;
  cells: Cell[];
}

export interface Row {
  /** The position of the suffix in this row, as shown. Its text is empty while the row is. */
  start: Cell;
  /** The symbols of that suffix. */
  suffix: string[];
  /** If the row is a cyclic shift, the text before the suffix, which is shown after it. */
  wrapped: string[];
  /** How many of the suffix's first symbols the order depends on so far. */
  sortedBy: number;
  /** How many of the suffix's first symbols this step read. */
  readLength: number;
  /** Whether a bucket, a class or a run begins here. */
  startsGroup: boolean;
  /** What points at this row, such as a bound of a search. */
  pointer: string;
}

export interface Step {
  phase: string;
  sentence: string;
  /** The key of the line of pseudocode that this step carries out. */
  line: string;
  /** State that fits no array, such as a queue. It may be empty. */
  status: string;
  /** The text of each level of recursion, from the user's down to the one being sorted. */
  levels: string[];
  /** The number of the first position, and of the first row. */
  origin: number;
  /** The first track is the text. */
  byPosition: Track[];
  /** What the rows hold: the suffix array, or a list on the way to it. */
  heading: string;
  /** Whether the rows are cyclic shifts of the text. Otherwise they are suffixes. */
  cyclic: boolean;
  rows: Row[];
  byRow: Track[];
}

/** Lines in order, by the keys that steps name. Two leading spaces are one level of indentation. */
export type Pseudocode = Readonly<Record<string, string>>;

export type Steps<Result = void> = Generator<Step, Result, void>;

/** Runs to the end, and returns the result. */
export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const next = steps.next();
    if (next.done) return next.value;
  }
}
