import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { MEGABYTE } from '../workspace/settings';
import { Unreadable } from '../workspace/workspace';

export const CHUNK_SIZE = 1 << 16;

/** Guards against a gzip bomb. Real files compress to a few percent at best, so a far higher ratio is refused. */
const EXPANSION = { most: 200, above: 16 * MEGABYTE };

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** The bytes of a file or a pipe, read once from the start, and decompressed if they are gzip. */
export class ByteStream implements AsyncIterable<Buffer> {
  /** How many bytes have been read, before decompression. */
  bytesRead = 0;
  private readonly chunks: Lookahead;

  constructor(private readonly source: Readable) {
    this.chunks = new Lookahead(this.decompressed());
  }

  /** At least the first `length` bytes, or all if there are fewer. They are not consumed. */
  peek(length: number): Promise<Buffer[]> {
    return this.chunks.peek(length);
  }

  [Symbol.asyncIterator](): AsyncIterator<Buffer> {
    return this.chunks.all();
  }

  close(): void {
    this.source.destroy();
  }

  private async *counted(): AsyncGenerator<Buffer> {
    for await (const chunk of this.source as AsyncIterable<Buffer>) {
      this.bytesRead += chunk.length;
      yield chunk;
    }
  }

  private async *decompressed(): AsyncGenerator<Buffer> {
    const raw = new Lookahead(this.counted());
    yield* isGzip(Buffer.concat(await raw.peek(2), 2)) ? gunzipped(raw.all()) : raw.all();
  }
}

async function* gunzipped(compressed: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  // An error of either stream reaches the loop below, so the callback has nothing to do.
  const gunzip = pipeline(Readable.from(compressed), createGunzip({ chunkSize: CHUNK_SIZE }), () => {});
  let size = 0;
  try {
    for await (const chunk of gunzip as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > EXPANSION.above && size > EXPANSION.most * gunzip.bytesWritten)
        throw new Unreadable(
          `unreadable: it decompresses to over ${EXPANSION.most} times its size. Decompress it yourself, if you trust it`,
        );
      yield chunk;
    }
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code?.startsWith('Z_')) throw error;
    throw new Unreadable(
      `unreadable: its gzip data is ${code === 'Z_BUF_ERROR' ? 'cut short' : `damaged (${message})`}`,
    );
  }
}

class Lookahead {
  private readonly ahead: Buffer[] = [];
  private size = 0;

  constructor(private readonly rest: AsyncGenerator<Buffer>) {}

  async peek(length: number): Promise<Buffer[]> {
    while (this.size < length) {
      const next = await this.rest.next();
      if (next.done) break;
      this.ahead.push(next.value);
      this.size += next.value.length;
    }
    return [...this.ahead];
  }

  async *all(): AsyncGenerator<Buffer> {
    while (this.ahead.length > 0) yield this.ahead.shift()!;
    yield* this.rest;
  }
}
