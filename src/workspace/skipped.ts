import { detectLens, domainOf } from '../domains/registry';
import { looksGenerated } from './generated';
import { isCompressedLog } from './rotated-logs';
import { messageOf, Unreadable } from './workspace';

export interface Skipped<File> {
  uri: File;
  reason: string;
}

/** Files with these extensions are skipped without being read, so they do not count towards the size of a search. */
const BINARY_EXTENSIONS = new Set(
  `7z a avi bin bmp bz2 class db dll dmg doc docx dylib eot exe flac gif gz ico iso jar jpeg jpg mov mp3 mp4 node o ogg otf
  parquet pdf png pptx psd pyc so sqlite tar tgz tif tiff ttf vsix wasm wav webm webp woff woff2 xls xlsx xz zip zst`.split(
    /\s+/,
  ),
);

/** The start of each export, of a baseline, and of the command's text. */
const REPORT =
  /^(?:<!doctype html>[^]{0,100}content="Repeat Lens"|\[\s*\{\s*"type": "issue",\s*"check_name": "repeat-lens|\{\s*"format": "repeat-lens|\{\s*"documents": \[\s*\{\s*"uri"|##gff-version 3\n(?:$|\S+\tRepeatLens\t)|group,kind,copies,length,|(?:# )?Repeat Lens(?::| report)|\{[^]{0,200}"name": "Repeat Lens"|\S+\t\d+\t\d+\t(?:repeat|tandem)_\d)/;
export const OWN_REPORT = 'a report of Repeat Lens';

export function hasBinaryName(path: string): boolean {
  return BINARY_EXTENSIONS.has(/\.(\w+)$/.exec(path)?.[1].toLowerCase() ?? '') && !isCompressedLog(path);
}

/**
 * The reason to skip a file that starts with `sample`, if a program wrote it. `isSource` is set if the project denies
 * that.
 */
export function whyMachineMade(sample: string, languageId: string, isSource: boolean): string | undefined {
  if (REPORT.test(sample)) return OWN_REPORT;
  if (isSource) return undefined;
  if (looksGenerated(sample)) return 'generated';
  return domainOf(detectLens(languageId, sample)).whySkipped?.(sample);
}

export function whyUnreadable(error: unknown): string {
  return error instanceof Unreadable ? error.message : `unreadable: ${messageOf(error)}`;
}
