/** Numbers 32-bit hashes from 0, in the order in which they are first met. Several times as quick as a `Map`. */
export class Numbering {
  size = 0;
  /** For each slot, a hash and then its number plus 1. At most half of the slots are taken. */
  private table: Int32Array;
  private shift: number;

  constructor(expectedSize = 0) {
    const bits = Math.max(4, Math.ceil(Math.log2(2 * expectedSize + 1)));
    this.table = new Int32Array(2 << bits);
    this.shift = 32 - bits;
  }

  /** -1 if the hash has not been added. */
  find(hash: number): number {
    return this.table[this.placeOf(hash) + 1] - 1;
  }

  add(hash: number): number {
    const { table } = this;
    const place = this.placeOf(hash);
    if (table[place + 1] !== 0) return table[place + 1] - 1;
    table[place] = hash;
    table[place + 1] = ++this.size;
    if (4 * this.size > table.length) this.grow();
    return this.size - 1;
  }

  private placeOf(hash: number): number {
    const { table } = this;
    let place = (Math.imul(hash, 0x9e3779b1) >>> this.shift) << 1;
    while (table[place + 1] !== 0 && table[place] !== hash) place = (place + 2) & (table.length - 1);
    return place;
  }

  private grow(): void {
    const old = this.table;
    this.table = new Int32Array(2 * old.length);
    this.shift--;
    for (let i = 0; i < old.length; i += 2) {
      if (old[i + 1] === 0) continue;
      const place = this.placeOf(old[i]);
      this.table[place] = old[i];
      this.table[place + 1] = old[i + 1];
    }
  }
}
