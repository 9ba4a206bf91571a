import { IntList } from '../../../arrays/int-list';
import { Numbering } from '../../../arrays/numbering';
import type { CodeFile } from './code-file';
import type { FileStore } from './store';

/** Ends a list of entries. */
export const END = -1;

/** For each hash, the places in files that have it, the latest first. Those in files that have gone are dropped when met. */
export class Postings {
  private readonly lists: Numbering;
  private readonly heads = new IntList();
  /** For each entry: the number of its file, its place there, and the next entry. An entry is an index into this. */
  private readonly entries = new IntList();

  constructor(
    private readonly store: FileStore,
    expectedSize: number,
  ) {
    this.lists = new Numbering(expectedSize);
  }

  /** Returns the new entry, which is now the first of its list. */
  add(hash: number, file: CodeFile, place: number): number {
    const { heads, entries } = this;
    const list = this.lists.add(hash);
    if (list === heads.length) heads.push(END);
    const entry = entries.length;
    entries.push(file.number);
    entries.push(place);
    entries.push(heads.items[list]);
    return (heads.items[list] = entry);
  }

  first(hash: number): number {
    const list = this.lists.find(hash);
    return list < 0 ? END : (this.heads.items[list] = this.liveFrom(this.heads.items[list]));
  }

  after(entry: number): number {
    const { items } = this.entries;
    return (items[entry + 2] = this.liveFrom(items[entry + 2]));
  }

  fileOf(entry: number): CodeFile {
    return this.store.numbered[this.entries.items[entry]]!;
  }

  placeOf(entry: number): number {
    return this.entries.items[entry + 1];
  }

  private liveFrom(entry: number): number {
    const { items } = this.entries;
    while (entry !== END && !this.store.numbered[items[entry]]) entry = items[entry + 2];
    return entry;
  }
}
