// What a front end supplies, so that files are found and read alike in the editor and on the command line.

import type { Configuration } from './settings';

export type EntryKind = 'file' | 'directory' | 'link' | 'other';

/** `File` is how the front end names a file or a folder. A call that fails throws an `Unreadable`. */
export interface FileSystem<File> {
  /** `path` has forward slashes, and may go up with `..`. */
  join(folder: File, path: string): File;
  /** The same string for the same file. */
  uriOf(file: File): string;
  list(folder: File): Promise<[name: string, kind: EntryKind][]>;
  bytesOf(file: File): Promise<Uint8Array>;
}

/** `Content` is a text, or what stands for one, such as the number of a document that the worker has already. */
export interface Workspace<File, Content = string> extends FileSystem<File> {
  /** The folder that a file's globs start from, and the file's path from there. */
  locate(file: File): { root: File; path: string };
  /** What lists call it. */
  nameOf(file: File): string;
  configurationOf(file: File, languageId?: string): Configuration;
  /** The documents that stand for a file, such as the code cells of an open notebook. */
  partsOf?(file: File): File[] | undefined;
  sizeOf(file: File): Promise<number>;
  read(file: File): Promise<{ content: Content; sample: string; languageId: string }>;
}

/** Its message is the reason that a list of skipped files gives. */
export class Unreadable extends Error {
  override name = 'Unreadable';
}

/** The reason that a request cannot be met, in words for the user. It is no fault of the program. */
export class Refusal extends Error {
  override name = 'Refusal';
}

/** "Cannot read a.png: it is not text." `reason` is an `Unreadable`'s. */
export function cannotRead(name: string, reason: string): Refusal {
  return new Refusal(
    `Cannot read ${name}: ${reason.replace('unreadable: ', '').replace(/^binary$/, 'it is not text')}.`,
  );
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
