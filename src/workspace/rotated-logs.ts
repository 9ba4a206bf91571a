// The older files of a rotated log are compressed, and a search reads them with the rest.

import { detectLens, profileOfLens } from '../domains/registry';
import { knownLanguage } from './languages';
import { EDITOR_LIMIT, uncompressedName } from './large-files';
import { MEGABYTE } from './settings';
import { Unreadable } from './workspace';

/** Whether a file's name, such as `app.log` or `syslog.2.gz`, is that of a log. */
export function hasLogName(path: string): boolean {
  const name = uncompressedName(path);
  return (
    (/\.\d{1,3}\.gz$/i.test(path) && /log|messages/i.test(name.slice(name.lastIndexOf('/')))) ||
    !!profileOfLens(detectLens(knownLanguage(name, ''), '')).hasLevels
  );
}

export function isCompressedLog(path: string): boolean {
  return uncompressedName(path) !== path && hasLogName(path);
}

/** Throws an `Unreadable` if the data is damaged, or expands to more than a search keeps of one file. */
export async function decompressed(bytes: Uint8Array): Promise<Uint8Array> {
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'));
  const reader = stream.getReader() as ReadableStreamDefaultReader<Uint8Array<ArrayBuffer>>;
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  for (let size = 0; size <= EDITOR_LIMIT; size += chunks[chunks.length - 1].length) {
    const { done, value } = await reader.read().catch(() => {
      throw new Unreadable('unreadable: its gzip data is damaged or cut short');
    });
    if (done) return new Uint8Array(await new Blob(chunks).arrayBuffer());
    chunks.push(value);
  }
  await reader.cancel();
  throw new Unreadable(`too large: over ${EDITOR_LIMIT / MEGABYTE} MB when decompressed`);
}
