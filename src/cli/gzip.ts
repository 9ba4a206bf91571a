import { gunzipSync } from 'node:zlib';
import { MEGABYTE } from '../workspace/settings';
import { Unreadable } from '../workspace/workspace';

/** A small file can unpack to any size, so the unpacking stops here. */
const LIMIT_MB = 256;

/** What the bytes hold if they are gzip, and else the bytes themselves. */
export function unpacked(bytes: Uint8Array): Uint8Array {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: LIMIT_MB * MEGABYTE, chunkSize: MEGABYTE });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'ERR_BUFFER_TOO_LARGE') throw new Unreadable(`unreadable: it unpacks to over ${LIMIT_MB} MB`);
    throw new Unreadable(
      `unreadable: its gzip data is ${code === 'Z_BUF_ERROR' ? 'cut short' : `damaged (${message})`}`,
    );
  }
}
