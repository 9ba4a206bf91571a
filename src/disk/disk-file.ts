import { createReadStream, statSync } from 'node:fs';
import type { Readable } from 'node:stream';
import { SAMPLE_LENGTH } from '../domains/registry';
import type { KeptText } from '../text/digest';
import { asInEditor } from '../text/lines';
import type { LargeFile, OnProgress, ReadingPlan } from '../workspace/large-files';
import { Unreadable } from '../workspace/workspace';
import { ByteStream, CHUNK_SIZE } from './byte-stream';
import { decode, streamDecoder } from './decode';
import { explained } from './errors';

/** A file of any size, gzip-compressed or not. `source` is its path, or a pipe, which can be read only once. */
export class DiskFile implements LargeFile {
  private readonly pipe: ByteStream | undefined;

  /** `encoding` is the setting `files.encoding`. */
  constructor(
    private readonly source: string | Readable,
    private readonly encoding?: string,
  ) {
    this.pipe = typeof source === 'string' ? undefined : new ByteStream(source);
  }

  async sample(): Promise<string> {
    const bytes = this.open();
    try {
      const head = Buffer.concat(await explained(() => bytes.peek(CHUNK_SIZE)));
      return decode(head, this.encoding).slice(0, SAMPLE_LENGTH);
    } finally {
      if (!this.pipe) bytes.close();
    }
  }

  read({ limit, beyond }: ReadingPlan, onProgress: OnProgress): Promise<KeptText> {
    const bytes = this.open();
    return explained(async () => {
      const whole = await this.whole(bytes, limit, onProgress);
      if (whole) return { text: asInEditor(decode(whole, this.encoding)) };
      if (typeof beyond === 'string') throw new Unreadable(beyond);
      for await (const piece of this.piecesOf(bytes, onProgress)) beyond.add(piece);
      return beyond.finish();
    }).finally(() => bytes.close());
  }

  async *pieces(onProgress: OnProgress): AsyncGenerator<string> {
    const bytes = this.open();
    try {
      await explained(() => bytes.peek(1));
      yield* this.piecesOf(bytes, onProgress);
    } finally {
      bytes.close();
    }
  }

  private open(): ByteStream {
    return this.pipe ?? new ByteStream(createReadStream(this.source as string, { highWaterMark: CHUNK_SIZE }));
  }

  private get size(): number | undefined {
    return typeof this.source === 'string' ? statSync(this.source).size : undefined;
  }

  /** All the bytes, or undefined if there are more than `limit`. */
  private async whole(bytes: ByteStream, limit: number, onProgress: OnProgress): Promise<Buffer | undefined> {
    const { size } = this;
    if (size !== undefined && size > limit) return undefined;
    for (let wanted = CHUNK_SIZE; ; wanted = Math.min(2 * wanted, limit + 1)) {
      const chunks = await bytes.peek(wanted);
      const length = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
      if (length > limit) return undefined;
      if (length < wanted) return Buffer.concat(chunks);
      onProgress(bytes.bytesRead, size);
    }
  }

  /** The text in pieces. The first is long enough to show the format, and none ends inside a CRLF. */
  private async *piecesOf(bytes: ByteStream, onProgress: OnProgress): AsyncGenerator<string> {
    const { size } = this;
    const decoded = streamDecoder(Buffer.concat(await bytes.peek(CHUNK_SIZE)), this.encoding);
    let piece = '';
    for await (const chunk of bytes) {
      piece += decoded(chunk);
      if (piece.length < CHUNK_SIZE / 2) continue;
      const end = piece.length - Number(piece.endsWith('\r'));
      yield piece.slice(0, end);
      piece = piece.slice(end);
      onProgress(bytes.bytesRead, size);
    }
    yield piece + decoded();
  }
}
