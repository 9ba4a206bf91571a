import { existsSync, realpathSync } from 'node:fs';
import path from 'node:path';
import type { LargeFile } from '../workspace/large-files';
import type { EntryKind } from '../workspace/workspace';
import { Disk } from './disk';
import type { MergeBase } from './git';

/** The files as they were at a merge base. Those that have not changed since are read from the disk. */
export class EarlierDisk extends Disk {
  /** By real path, the entries that each folder had and may have lost. */
  private readonly entries = new Map<string, Map<string, EntryKind>>();
  private readonly realFolders = new Map<string, string>();

  constructor(
    private readonly base: MergeBase,
    ...args: ConstructorParameters<typeof Disk>
  ) {
    super(...args);
    for (const [file, object] of base.changes) {
      for (let child = file; object && child !== path.dirname(child); child = path.dirname(child)) {
        const folder = path.dirname(child);
        if (!this.entries.has(folder)) this.entries.set(folder, new Map());
        this.entries.get(folder)!.set(path.basename(child), child === file ? 'file' : 'directory');
      }
    }
  }

  /** Whether a path that exists now did then. */
  has(file: string): boolean {
    const real = this.realPathOf(file);
    return !this.base.changes.has(real) || this.base.changes.get(real) !== undefined || this.entries.has(real);
  }

  override async list(folder: string): Promise<[string, EntryKind][]> {
    const now = await super.list(folder).catch(() => []);
    const kept = now.filter(([name]) => this.has(path.join(folder, name)));
    return [...new Map([...kept, ...(this.entries.get(this.realFolderOf(folder)) ?? [])])];
  }

  override bytesOf(file: string): Promise<Uint8Array> {
    const bytes = this.earlierBytesOf(file);
    return bytes ? Promise.resolve(bytes) : super.bytesOf(file);
  }

  override sizeOf(file: string): Promise<number> {
    const bytes = this.earlierBytesOf(file);
    return bytes ? Promise.resolve(bytes.length) : super.sizeOf(file);
  }

  protected override contentOf(file: string): string | LargeFile | Promise<string> {
    const bytes = this.earlierBytesOf(file);
    return bytes ? this.textOf(file, bytes) : super.contentOf(file);
  }

  private earlierBytesOf(file: string): Uint8Array | undefined {
    const object = this.base.changes.get(this.realPathOf(file));
    return object === undefined ? undefined : this.base.bytesOf(object);
  }

  private realPathOf(file: string): string {
    return path.join(this.realFolderOf(path.dirname(file)), path.basename(file));
  }

  private realFolderOf(folder: string): string {
    if (!this.realFolders.has(folder))
      this.realFolders.set(folder, existsSync(folder) ? realpathSync.native(folder) : this.realPathOf(folder));
    return this.realFolders.get(folder)!;
  }
}
