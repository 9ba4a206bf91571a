// Keeps a search within its size limits.

import { formatNumber } from '../display/quantity';
import { profileOfLens } from '../domains/registry';
import type { LensOptions } from '../engine/encoding/options';
import { knownLanguage } from './languages';
import { MEGABYTE } from './settings';
import { whyUnreadable } from './skipped';
import { Refusal, type Workspace } from './workspace';

/** The most text under one lens, unless its profile says otherwise. An index of it takes a few gigabytes. */
const INDEXED_LIMIT_MB = 128;
/** Listing goes on until the files reach this many times the limit, so that a refusal knows where most of them lie. */
const LISTED_PAST_LIMIT = 3;
const NAMED_FOLDERS = 3;

export interface Sized<File> {
  file: File;
  size: number;
}

export class TotalSize<File> {
  private total = 0;
  private readonly listed: Sized<File>[] = [];
  /** The listed files that have not been looked at. Some may be binary. */
  private unchecked: Sized<File>[] = [];
  private readonly binary = new Set<File>();
  private readonly byLens = new Map<string, { files: Sized<File>[]; total: number }>();

  constructor(private readonly workspace: Workspace<File, unknown>) {}

  add(sized: Sized<File>): void {
    this.total += sized.size;
    this.listed.push(sized);
    this.unchecked.push(sized);
  }

  isBinary(file: File): boolean {
    return this.binary.has(file);
  }

  isFarPast(limitMB: number): boolean {
    return this.total > LISTED_PAST_LIMIT * limitMB * MEGABYTE;
  }

  /** Refuses if the text is over the limit. Only then are files opened, and only those whose names give no language. */
  async check(limitMB: number, onRead: () => void): Promise<void> {
    const { workspace } = this;
    if (this.total <= limitMB * MEGABYTE) return;
    const doubtful = this.unchecked.filter(({ file }) => knownLanguage(workspace.uriOf(file), '') === 'plaintext');
    this.unchecked = [];
    let unread = sizeOf(doubtful);
    for (const { file, size } of doubtful.sort((a, b) => b.size - a.size)) {
      if (this.total - unread > limitMB * MEGABYTE) break;
      onRead();
      unread -= size;
      if ((await workspace.read(file).catch(whyUnreadable)) !== 'binary') continue;
      this.binary.add(file);
      this.total -= size;
    }
    if (this.total <= limitMB * MEGABYTE) return;
    const advice = this.adviceOn(this.listed.filter(({ file }) => !this.isBinary(file)));
    throw new Refusal(
      `There is more than ${limitMB} MB of text to search. ${advice}, or raise repeatLens.workspace.maxTotalSizeMB.`,
    );
  }

  /**
   * Call it for each file that has been read. Refuses if there is more text under its lens than can be indexed at once.
   */
  checkLens(sized: Sized<File>, lens: LensOptions): void {
    const { totalLimitMB = INDEXED_LIMIT_MB } = profileOfLens(lens);
    const own = this.byLens.get(lens.lens) ?? { files: [], total: 0 };
    this.byLens.set(lens.lens, own);
    own.files.push(sized);
    own.total += sized.size;
    if (own.total > totalLimitMB * MEGABYTE)
      throw new Refusal(
        `There is more than ${totalLimitMB} MB of text under the lens ${lens.lens}, which is too much to index. ${this.adviceOn(own.files)}.`,
      );
  }

  private adviceOn(files: Sized<File>[]): string {
    const folders = largestFolders(
      files.map(({ file, size }) => ({ file: this.workspace.nameOf(file).split('/'), size })),
    );
    const largest =
      folders.length > 0
        ? `The largest ${folders.length > 1 ? 'folders are' : 'folder is'} ${folders.join(', ')}. `
        : '';
    return `${largest}Leave some out with --exclude or the setting repeatLens.workspace.exclude`;
  }
}

/** Of the folders directly in the one that holds all the files. */
function largestFolders(paths: Sized<string[]>[]): string[] {
  let depth = 0;
  while (paths.every(({ file }) => depth + 1 < file.length && file[depth] === paths[0].file[depth])) depth++;
  const sizes = new Map<string, number>();
  for (const { file, size } of paths) {
    const folder = file.slice(0, Math.min(depth + 1, file.length - 1)).join('/');
    if (folder !== '') sizes.set(folder, (sizes.get(folder) ?? 0) + size);
  }
  return [...sizes]
    .sort((a, b) => b[1] - a[1])
    .slice(0, NAMED_FOLDERS)
    .map(([folder, size]) => `${folder} (${formatNumber(Number((size / MEGABYTE).toPrecision(2)))} MB)`);
}

function sizeOf(files: Sized<unknown>[]): number {
  return files.reduce((sum, { size }) => sum + size, 0);
}
