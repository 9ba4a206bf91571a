import { Numbering } from '../../../arrays/numbering';
import { Aligner } from '../../../engine/alignment/aligner';
import { FIRST_SYMBOL } from '../../../engine/encoding/encoding';
import type { NamedAnalysis } from '../../by-file';
import type { AnalysedFile } from '../analysis/analysed-file';
import { CodeFile } from './code-file';
import { compareFiles } from './pairs';

/** Each file starts at a multiple of two to this power, so that blocks of that size cut it alike wherever it lies. */
export const BLOCK_BITS = 3;

export interface FileChanges {
  /** In order of their content. */
  added: CodeFile[];
  removed: CodeFile[];
}

/**
 * The files of a search, with all their tokens in one array for the aligner. A file that changes is appended anew, so
 * that no position ever moves.
 */
export class FileStore {
  /** In the order in which they were last given. */
  files: CodeFile[] = [];
  /** By `number`. A file that has gone leaves a gap. */
  readonly numbered: (CodeFile | undefined)[] = [];
  /** Equal tokens have equal symbols. A `SEPARATOR` stands at each boundary, and around each file. */
  symbols = new Int32Array(0);
  aligner = new Aligner(this.symbols, 0);
  /** The end of the last file, and the number of tokens in those that have not gone. */
  length = 1 << BLOCK_BITS;
  liveLength = 0;
  private readonly alphabet = new Numbering();
  private alphabetRoom = 0;

  /** A file whose analysis is the same object as before has not changed. */
  update(given: readonly NamedAnalysis<AnalysedFile>[]): void {
    const old = new Map(this.files.map((file) => [file.analysis, file]));
    const added = given.map(({ analysis }) => analysis).filter((analysis) => !old.has(analysis));
    const all = new Map([...old, ...this.append(added.sort((a, b) => a.key - b.key))]);
    this.files = given.map(({ analysis, name = '', isNamed = false, side }, document) => {
      old.delete(analysis);
      return Object.assign(all.get(analysis)!, { document, name, isNamed, side: side ?? document });
    });
    for (const { number } of old.values()) this.numbered[number] = undefined;
    this.liveLength = this.files.reduce((sum, { analysis }) => sum + analysis.length, 0);
  }

  has(file: CodeFile): boolean {
    return this.numbered[file.number] === file;
  }

  /** What has changed since `known` held the files. It is brought up to date. */
  changesSince(known: Set<CodeFile>): FileChanges {
    const removed = [...known].filter((file) => !this.has(file));
    const added = this.files.filter((file) => !known.has(file)).sort(compareFiles);
    for (const file of removed) known.delete(file);
    for (const file of added) known.add(file);
    return { added, removed };
  }

  private append(analyses: AnalysedFile[]): [AnalysedFile, CodeFile][] {
    const needed = analyses.reduce((sum, { length }) => sum + roomFor(length), this.length);
    const old = this.symbols;
    if (needed > old.length) (this.symbols = new Int32Array(Math.ceil(1.5 * needed))).set(old);
    const files = analyses.map((analysis): [AnalysedFile, CodeFile] => {
      const file = new CodeFile(analysis, this.numbered.length, this.length);
      this.numbered.push(file);
      this.write(file);
      this.length += roomFor(analysis.length);
      return [analysis, file];
    });
    if (this.symbols !== old || this.alphabetSize > this.alphabetRoom)
      this.aligner = new Aligner(this.symbols, (this.alphabetRoom = 2 * this.alphabetSize));
    return files;
  }

  get alphabetSize(): number {
    return FIRST_SYMBOL + this.alphabet.size;
  }

  private write({ tokens: { hashes, marks }, base }: CodeFile): void {
    const { symbols, alphabet } = this;
    for (let p = 0; p < hashes.length; p++)
      if (marks[p] !== 0) symbols[base + p] = FIRST_SYMBOL + alphabet.add(hashes[p]);
  }
}

/** For so many tokens and a separator. */
function roomFor(length: number): number {
  return ((length >> BLOCK_BITS) + 1) << BLOCK_BITS;
}
