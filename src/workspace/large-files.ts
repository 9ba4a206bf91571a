// How a file that may be of any size is read: whole, as a digest, or not at all.

import { domainOf, profileOfLens } from '../domains/registry';
import { isTolerant, type Tolerance } from '../engine/alignment/search';
import type { LensOptions } from '../engine/encoding/options';
import type { Digester, KeptText } from '../text/digest';
import { MEGABYTE } from './settings';
import { cannotRead, Unreadable } from './workspace';

/** VS Code gives extensions no document larger than this. A digest, where there is one, takes over at the same size. */
export const EDITOR_LIMIT = 50 * MEGABYTE;

/** In megabytes, for a search. No lens has a higher limit, since a search usually builds no suffix array. */
const SEARCH_LIMIT_MB = 256;

export interface ReadingPlan {
  /** The most bytes that are read whole. */
  limit: number;
  /** The digester for a larger file, or the reason to refuse one. */
  beyond: Digester | string;
}

/** What is wanted of a file: its list, its longest repeat, or the occurrences of a pattern. */
export type Purpose = 'list' | 'longest' | (Tolerance & { pattern: string });

/** Reads the large files of one search, one after another. */
export class LargeFileReader {
  /** The total size of the files that have been read whole. */
  private kept = 0;

  /** `report` receives progress messages, and may throw to cancel the work. */
  constructor(
    private readonly purpose: Purpose,
    private readonly report: (progress: string) => void,
  ) {}

  async read(file: LargeFile, { name, lens }: { name: string; lens: LensOptions }): Promise<KeptText> {
    const onProgress: OnProgress = (bytes, size) => this.report(progressText(name, bytes, size));
    const result = await refusedAs(name, file.read(planFor(lens, this.purpose, this.kept), onProgress));
    if (!result.digest) this.kept += result.text.length;
    return result;
  }
}

/** Turns an `Unreadable` into a `Refusal` that names the file. */
export function refusedAs<T>(name: string, work: Promise<T>): Promise<T> {
  return work.catch((error: unknown) => {
    throw error instanceof Unreadable ? cannotRead(name, error.message) : error;
  });
}

function planFor(options: LensOptions, purpose: Purpose, kept: number): ReadingPlan {
  const { lens } = options;
  const { analyser } = domainOf(options);
  const isSearch = typeof purpose === 'object';
  const digester =
    purpose === 'list'
      ? analyser.digester?.(options)
      : isSearch && !isTolerant(purpose) && analyser.digester?.(options, purpose.pattern);
  if (digester) return { limit: Math.max(MEGABYTE, EDITOR_LIMIT - kept), beyond: digester };
  const limit = isSearch ? SEARCH_LIMIT_MB : profileOfLens(options).limitMB;
  const task = isSearch ? 'this search' : `the ${lens} lens`;
  return {
    limit: limit * MEGABYTE,
    beyond: `unreadable: it holds over ${limit} MB, which is the most for ${task}. Split it`,
  };
}

/** Receives the number of bytes read so far, and may throw to cancel the work. A pipe has no size. */
export type OnProgress = (bytes: number, size: number | undefined) => void;

/** A file that is read straight from disk, bypassing VS Code. A call that fails throws an `Unreadable`. */
export interface LargeFile {
  /** Its first `SAMPLE_LENGTH` characters. */
  sample(): Promise<string>;
  read(plan: ReadingPlan, onProgress: OnProgress): Promise<KeptText>;
  /** Its text from the start, in pieces. */
  pieces(onProgress: OnProgress): AsyncIterable<string>;
}

export function progressText(name: string, bytes: number, size: number | undefined): string {
  return `reading ${name}: ${size ? `${Math.floor((100 * bytes) / size)}%` : `${Math.floor(bytes / MEGABYTE)} MB`}`;
}

/** `app.log.2.gz` has the language of `app.log.2`. */
export function uncompressedName(name: string): string {
  return name.replace(/\.gz$/i, '');
}
