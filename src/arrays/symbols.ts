/** A text as integers, in the narrowest array that holds its alphabet. */
export type Symbols = Uint8Array | Uint16Array | Int32Array;
