import { hashShape, shapeHash } from './shape';

/** Remembers one value for each shape of line, in a hash table. When it is full, it forgets them all. */
export class ShapeCache<Value> {
  private readonly hashes: Int32Array;
  private readonly values: (Value | undefined)[];
  private size = 0;

  /** `capacity` is a power of two. */
  constructor(private readonly capacity: number) {
    this.hashes = new Int32Array(4 * capacity);
    this.values = new Array<Value | undefined>(2 * capacity).fill(undefined);
  }

  /** The value for the shape of `key`. `make` gets `line` if that shape is new. */
  get(key: string, line: string, make: (line: string) => Value): Value {
    const { hashes, values } = this;
    if (this.size === this.capacity) {
      values.fill(undefined);
      this.size = 0;
    }
    hashShape(key);
    const low = shapeHash[0];
    const high = shapeHash[1];
    const mask = values.length - 1;
    let slot = low & mask;
    for (let value; (value = values[slot]) !== undefined; slot = (slot + 1) & mask)
      if (hashes[2 * slot] === low && hashes[2 * slot + 1] === high) return value;
    hashes[2 * slot] = low;
    hashes[2 * slot + 1] = high;
    this.size++;
    return (values[slot] = make(line));
  }
}
