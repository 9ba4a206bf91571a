import type { ReadFile } from './search';
import type { EntryKind, Workspace } from './workspace';

/** In milliseconds. A search from memory never waits for a file, so it pauses this often to let other work run. */
const SLICE = 8;

interface Folder {
  entries: Promise<[string, EntryKind][]>;
  /** Set once `entries` has resolved. */
  names?: Set<string>;
}

/** Caches what a search has learnt of the files, so that the next search reads only those that have changed. */
export class SearchMemory<File, Content> {
  /** The same workspace, but it answers from the cache where that is still valid. */
  readonly workspace: Workspace<File, Content | undefined>;
  private readonly folders = new Map<string, Folder>();
  private readonly ignoreFiles = new Map<string, Promise<Uint8Array>>();
  private readonly sizes = new Map<string, Promise<number>>();
  /** For each file that has been read: what it is, without its content, or the reason to skip it. */
  readonly outcomes = new Map<string, Promise<ReadFile<undefined> | string>>();
  private lastPause = 0;

  constructor(private readonly real: Workspace<File, Content>) {
    this.workspace = {
      ...real,
      list: (folder) => this.list(folder),
      bytesOf: (file) => remembered(this.ignoreFiles, real.uriOf(file), () => real.bytesOf(file)),
      sizeOf: (file) => remembered(this.sizes, real.uriOf(file), () => real.sizeOf(file)),
    };
  }

  /** A file, or the reason to skip it. One that was read before comes without its content. */
  recall(
    uri: string,
    read: () => Promise<ReadFile<Content | undefined> | string>,
  ): Promise<ReadFile<Content | undefined> | string> {
    const known = this.outcomes.get(uri);
    if (known) return known;
    const outcome = read();
    this.outcomes.set(
      uri,
      outcome.then((file) => (typeof file === 'string' ? file : { ...file, content: undefined })),
    );
    return outcome;
  }

  /** A file's content has changed. Returns whether that matters to the search. */
  changed(file: File): boolean {
    const uri = this.real.uriOf(file);
    return [this.ignoreFiles, this.sizes, this.outcomes].filter((map) => map.delete(uri)).length > 0;
  }

  /** A file or a folder has been created or deleted. Returns whether that matters to the search. */
  cameOrWent(file: File): boolean {
    const uri = this.real.uriOf(file);
    if (this.folders.delete(uri)) {
      for (const map of [this.folders, this.ignoreFiles, this.sizes, this.outcomes])
        for (const key of map.keys()) if (key.startsWith(`${uri}/`)) map.delete(key);
      this.folders.delete(this.real.uriOf(this.real.join(file, '..')));
      return true;
    }
    return [this.changed(file), this.forgetFolderOf(file)].includes(true);
  }

  /** Forgets all other files. The worker keeps only the last search's contents, so any other must be read again. */
  keepOnly(files: File[]): void {
    const kept = new Set(files.map((file) => this.real.uriOf(file)));
    for (const uri of this.outcomes.keys()) if (!kept.has(uri)) this.outcomes.delete(uri);
  }

  clear(): void {
    for (const map of [this.folders, this.ignoreFiles, this.sizes, this.outcomes]) map.clear();
  }

  /** Forgets the nearest cached folder above a file, if it is the file's own or lacks the subfolder leading there. */
  private forgetFolderOf(file: File): boolean {
    const { real } = this;
    for (let child = file, isOwn = true; ; isOwn = false) {
      const parent = real.join(child, '..');
      const [childUri, uri] = [real.uriOf(child), real.uriOf(parent)];
      if (uri === childUri) return false;
      const folder = this.folders.get(uri);
      const name = decodeURIComponent(childUri.slice(childUri.lastIndexOf('/') + 1));
      if (folder) return (isOwn || !folder.names?.has(name)) && this.folders.delete(uri);
      child = parent;
    }
  }

  private async list(file: File): Promise<[string, EntryKind][]> {
    if (performance.now() - this.lastPause > SLICE) {
      await new Promise((resume) => setTimeout(resume));
      this.lastPause = performance.now();
    }
    const folder = remembered<Folder>(this.folders, this.real.uriOf(file), () => ({ entries: this.real.list(file) }));
    const entries = await folder.entries;
    folder.names ??= new Set(entries.map(([name]) => name));
    return entries;
  }
}

function remembered<T>(map: Map<string, T>, key: string, ask: () => T): T {
  if (!map.has(key)) map.set(key, ask());
  return map.get(key)!;
}
