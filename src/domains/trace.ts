/** A text as a gate sees it. Nothing in it depends on layout or on other files. */
export interface Trace {
  /** The `hashText` of each symbol. */
  hashes: Int32Array;
  /** Where each symbol starts in the text. */
  starts: Int32Array;
  /** As positions of symbols. */
  functions: { start: number; end: number; fingerprint: number }[];
}
