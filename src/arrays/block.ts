/** Cuts typed arrays from one buffer, which is quicker to allocate and to transfer than many. Take the widest first. */
export class Block {
  private readonly buffer: ArrayBuffer;
  private used = 0;

  constructor(bytes: number) {
    this.buffer = new ArrayBuffer(bytes);
  }

  floats(length: number): Float64Array {
    return this.taken(new Float64Array(this.buffer, this.used, length));
  }

  ints(length: number): Int32Array {
    return this.taken(new Int32Array(this.buffer, this.used, length));
  }

  bytes(length: number): Uint8Array {
    return this.taken(new Uint8Array(this.buffer, this.used, length));
  }

  private taken<T extends ArrayBufferView>(array: T): T {
    this.used += array.byteLength;
    return array;
  }
}
