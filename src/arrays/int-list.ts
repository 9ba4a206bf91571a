/** A list of 32-bit integers that grows as needed, in a quarter of the memory of an array of objects. */
export class IntList {
  /** Only the first `length` entries count. The array is replaced when the list grows. */
  items = new Int32Array(16);
  length = 0;

  push(value: number): void {
    if (this.length === this.items.length) {
      const larger = new Int32Array(2 * this.length);
      larger.set(this.items);
      this.items = larger;
    }
    this.items[this.length++] = value;
  }

  toArray(): Int32Array {
    return this.items.slice(0, this.length);
  }
}

/** A text as integers, in the narrowest array that holds its alphabet. */
export type Symbols = Uint8Array | Uint16Array | Int32Array;
