import { IntList } from '../../arrays/int-list';
import { type Family, positionOf } from '../copies';

/** Which parts of a text the copies listed so far account for. */
export class Cover {
  /** For each position, the number of the longest copy over it, or 0 if there is none. */
  private readonly longest: Int32Array;
  private readonly ends = new IntList();
  private readonly lengths = new IntList();

  constructor(length: number) {
    this.longest = new Int32Array(length);
    this.ends.push(0);
    this.lengths.push(0);
  }

  add({ length, copies }: Family): void {
    for (const copy of copies) {
      const number = this.ends.length;
      const end = positionOf(copy) + length;
      this.ends.push(end);
      this.lengths.push(length);
      for (let position = positionOf(copy); position < end;) {
        const other = this.longest[position];
        if (this.lengths.items[other] >= length) position = this.ends.items[other];
        else this.longest[position++] = number;
      }
    }
  }

  /** Whether more than `allowed` of a copy's symbols lie outside every listed copy of at least half its length. */
  leavesOut(copy: number, length: number, allowed: number): boolean {
    const end = positionOf(copy) + length;
    let outside = 0;
    for (let position = positionOf(copy); position < end && outside <= allowed;) {
      const other = this.longest[position];
      if (2 * this.lengths.items[other] >= length) {
        position = this.ends.items[other];
      } else {
        position++;
        outside++;
      }
    }
    return outside > allowed;
  }
}
