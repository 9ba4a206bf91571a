/** Receives a file's tokens from the lexer. Offsets are those of the file. */
export interface TokenSink {
  /** `keyOf` gives its text, which is slow. `spelling` is an index into `SPELLINGS`. */
  token(hash: number, spelling: number, mark: number, start: number, end: number, source: { keyOf(): string }): void;
  /** A place that no match may cross. */
  boundary(offset: number): void;
  /** A comment with its marks. Those of a notebook are not reported. */
  comment?(start: number, end: number): void;
}

/** What the structure of a file is read from. */
export type Spelled = Pick<Tokens, 'spellings' | 'marks'>;

/** The tokens of one file, at the positions that they have in its encoding. A boundary is a token with the mark 0. */
export class Tokens implements TokenSink {
  length = 0;
  hashes: Int32Array = new Int32Array(0);
  spellings: Uint8Array = new Uint8Array(0);
  marks: Uint8Array = new Uint8Array(0);
  starts = new Int32Array(0);
  ends = new Int32Array(0);

  token(hash: number, spelling: number, mark: number, start: number, end: number): void {
    const position = this.length++;
    if (position === this.marks.length) this.grow();
    this.hashes[position] = hash;
    this.spellings[position] = spelling;
    this.marks[position] = mark;
    this.starts[position] = start;
    this.ends[position] = end;
  }

  boundary(offset: number): void {
    if (this.length > 0 && this.marks[this.length - 1] !== 0) this.token(0, 0, 0, offset, offset);
  }

  private grow(): void {
    const size = Math.max(1 << 12, 4 * this.marks.length);
    const grown = <T extends Int32Array | Uint8Array>(old: T, larger: T): T => (larger.set(old), larger);
    this.hashes = grown(this.hashes, new Int32Array(size));
    this.spellings = grown(this.spellings, new Uint8Array(size));
    this.marks = grown(this.marks, new Uint8Array(size));
    this.starts = grown(this.starts, new Int32Array(size));
    this.ends = grown(this.ends, new Int32Array(size));
  }
}
