import { formatNumber, quantity } from '../display/quantity';
import type { Reading } from '../domains/request';
import type { Globs } from './exclusions';
import { MEGABYTE, settingIn, type Subject } from './settings';
import { hasBinaryName, type Skipped, whyMachineMade, whyUnreadable } from './skipped';
import { type Sized, TotalSize } from './total-size';
import { walk } from './walk';
import type { Workspace } from './workspace';

/** Bounds how many files are open at once. */
const BATCH_SIZE = 32;

export interface ReadFile<Content> extends Reading {
  uri: string;
  name: string;
  content: Content;
  isNamed?: boolean;
}

/** A file, or the reason to skip it. */
type Outcome<Content> = Promise<ReadFile<Content> | string>;

/** `size` is 0 for a file that the user named, which no limit on a total applies to. */
interface Found<File> extends Sized<File> {
  named: boolean;
}

/** Gathers the files of a search. It lists them, checks their total size, and only then reads them. */
export class FileGathering<File, Content> {
  /** The files that have been read, in order. */
  readonly files: File[] = [];
  readonly skipped: Skipped<File>[] = [];
  private readonly found: Found<File>[] = [];
  private readonly seen = new Set<string>();
  private readonly vouched = new Set<File>();
  private readonly totalSize: TotalSize<File>;

  /** `report` receives progress messages, and may throw to cancel. `recall` may answer a read from a cache. */
  constructor(
    private readonly workspace: Workspace<File, Content>,
    private readonly readingOf: (subject: Subject, file: File) => Reading,
    private readonly report: (progress: string) => void,
    private readonly recall = (_uri: string, read: () => Outcome<Content>): Outcome<Content> => read(),
  ) {
    this.totalSize = new TotalSize(workspace);
  }

  /** A file that the user names is read even if a rule excludes it. */
  addFile(file: File): void {
    if (this.isNew(file)) this.found.push(...this.partsOf(file, true, 0));
  }

  /** A list of repeats wants `source` only, and a search for a text wants `all` that a project holds. */
  async addFolder(folder: File, globs: Globs, wanted: 'source' | 'all' = 'source'): Promise<void> {
    const configuration = this.workspace.configurationOf(folder);
    const fileLimit = settingIn(configuration, 'workspace.maxFileSizeMB');
    const totalLimit = settingIn(configuration, 'workspace.maxTotalSizeMB');
    const report = (): void => this.report(`listing files: ${formatNumber(this.found.length)}`);
    const files = async (listed: File[]): Promise<void> => {
      report();
      for (const batch of batches(listed.filter((file) => this.isNew(file)))) {
        const sizes = await Promise.all(batch.map((file) => this.sizeOf(file, fileLimit)));
        batch.forEach((file, i) => {
          const size = sizes[i];
          if (typeof size === 'string') return this.skipped.push({ uri: file, reason: size });
          this.totalSize.add({ file, size });
          return this.found.push(...this.partsOf(file, false, size));
        });
        if (this.totalSize.isFarPast(totalLimit)) await this.totalSize.check(totalLimit, report);
      }
    };
    const skip = (skipped: Skipped<File>): unknown => this.isNew(skipped.uri) && this.skipped.push(skipped);
    await walk(this.workspace, folder, globs, {
      files,
      skip,
      skipNotSource: wanted === 'source' ? skip : undefined,
      vouchFor: (file) => this.vouched.add(file),
    });
    await this.totalSize.check(totalLimit, report);
  }

  /** Yields a few files at a time, so that a front end never has to pass on much text at once. */
  async *read(): AsyncGenerator<ReadFile<Content>[]> {
    for (const batch of batches(this.found)) {
      this.report(`reading ${formatNumber(this.files.length + 1)} of ${quantity(this.found.length, 'file')}`);
      const outcomes = await Promise.all(
        batch.map(({ file, named }) =>
          this.recall(this.workspace.uriOf(file), () => this.readOne(file, named).catch(whyUnreadable)),
        ),
      );
      outcomes.forEach((outcome, i) => {
        if (typeof outcome === 'string') this.skipped.push({ uri: batch[i].file, reason: outcome });
        else {
          this.files.push(batch[i].file);
          // A compressed file counts with the size of its text.
          const { file, size, named } = batch[i];
          const { content } = outcome;
          this.totalSize.checkLens(
            { file, size: !named && typeof content === 'string' ? Math.max(size, content.length) : size },
            outcome.lens,
          );
        }
      });
      yield outcomes.filter((outcome) => typeof outcome !== 'string');
    }
  }

  private partsOf(file: File, named: boolean, size: number): Found<File>[] {
    const parts = this.workspace.partsOf?.(file) ?? [file];
    return parts.map((part) => ({ file: part, named, size: size / parts.length }));
  }

  /** A file can be met twice, since one folder of a search can lie inside another. */
  private isNew(file: File): boolean {
    return this.seen.size < this.seen.add(this.workspace.uriOf(file)).size;
  }

  /** The file's size in bytes, or the reason to skip it. `limit` is in megabytes. */
  private async sizeOf(file: File, limit: number): Promise<number | string> {
    if (hasBinaryName(this.workspace.uriOf(file))) return 'binary';
    const size = await this.workspace.sizeOf(file).catch(whyUnreadable);
    return typeof size === 'number' && size > limit * MEGABYTE ? `too large: over ${limit} MB` : size;
  }

  private async readOne(file: File, named: boolean): Outcome<Content> {
    const { workspace } = this;
    if (this.totalSize.isBinary(file)) return 'binary';
    const { content, sample, languageId } = await workspace.read(file);
    const subject = { configuration: workspace.configurationOf(file, languageId), languageId, sample };
    const machineMade = named ? undefined : whyMachineMade(sample, languageId, this.vouched.has(file));
    return (
      machineMade ?? {
        uri: workspace.uriOf(file),
        name: workspace.nameOf(file),
        content,
        isNamed: named,
        ...this.readingOf(subject, file),
      }
    );
  }
}

function batches<T>(items: readonly T[]): T[][] {
  return Array.from({ length: Math.ceil(items.length / BATCH_SIZE) }, (_, i) =>
    items.slice(i * BATCH_SIZE, (i + 1) * BATCH_SIZE),
  );
}
