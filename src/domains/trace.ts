/** A text as a gate sees it. Nothing in it depends on layout or on other files. */
export interface Trace {
  /** The `hashText` of each symbol. */
  hashes: Int32Array;
  /** Where each symbol starts in the text. */
  starts: Int32Array;
  /** 1 at each position where a part that may be moved as a whole, such as a function, starts or has ended. */
  edges: Uint8Array;
  /** As positions of symbols. */
  functions: { start: number; end: number; fingerprint: number }[];
}
