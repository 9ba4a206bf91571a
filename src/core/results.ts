/** A stretch of a text, in UTF-16 offsets with `end` exclusive. */
export interface Span {
  start: number;
  end: number;
  /** Which of the texts it lies in, when several were given. */
  document?: number;
  /** Under `bothStrands`: `-` if the stretch is the reverse complement of what was found. */
  strand?: '+' | '-';
}

/** A passage and its copies. */
export interface Repeat {
  /** In symbols. */
  length: number;
  count: number;
  /** In document order. */
  spans: Span[];
}
