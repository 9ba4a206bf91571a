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

/** `Content` is a text, or a handle to one, such as the number of a document that the worker already has. */
export interface Workspace<File, Content = string> extends FileSystem<File> {
  /** The folder that a file's globs start from, and the file's path from there. */
  locate(file: File): { root: File; path: string };
  /** The file's name as lists show it. */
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

/** A request that cannot be met, with the reason in words for the user. It is not a bug in the program. */
export class Refusal extends Error {
  override name = 'Refusal';
}

/** For example, "Cannot read a.png: it is not text." `reason` is the message of an `Unreadable`. */
export function cannotRead(name: string, reason: string): Refusal {
  return new Refusal(
    `Cannot read ${name}: ${reason.replace('unreadable: ', '').replace(/^binary$/, 'it is not text')}.`,
  );
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
