/** The driver's end in the tests. It listens on a socket in a private folder, and each new extension host calls in. */
import { once } from 'node:events';
import { copyFileSync } from 'node:fs';
import { createServer } from 'node:net';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { bundleModule } from '../../../scripts/lib/bundle.mjs';
import { temporaryFolder } from '../../../scripts/lib/exit.mjs';

const CONNECT_TIMEOUT = 120_000;

/** Builds the driver extension, and returns its folder. */
export async function buildDriver() {
  const source = fileURLToPath(new URL('.', import.meta.url));
  const folder = temporaryFolder();
  copyFileSync(path.join(source, 'package.json'), path.join(folder, 'package.json'));
  await bundleModule(path.join(source, 'extension.ts'), path.join(folder, 'extension.js'));
  return folder;
}

export class DriverConnection {
  #address = path.join(temporaryFolder(), 'socket');
  #server = createServer((socket) => this.#accept(socket)).listen(this.#address);
  #socket;
  #calls = new Map();
  #nextId = 0;

  /** What the extension host needs in its environment to call in. */
  env = { REPEAT_LENS_DRIVER_SOCKET: this.#address };

  /** Resolves when the next extension host has started. */
  async nextHost() {
    await once(this.#server, 'connection', { signal: AbortSignal.timeout(CONNECT_TIMEOUT) }).catch((cause) => {
      throw new Error('The extension host did not start.', { cause });
    });
  }

  async evaluate(fn, arg) {
    if (!this.#socket?.writable) throw new Error('The extension host is not running.');
    const id = this.#nextId++;
    const { result, error } = await new Promise((resolve) => {
      this.#calls.set(id, resolve);
      this.#socket.write(`${JSON.stringify({ id, source: String(fn), arg })}\n`);
    });
    this.#calls.delete(id);
    // Made here, the error has the calling test in its stack.
    if (error) throw Object.assign(new Error(error.message), { name: error.name });
    return result;
  }

  close() {
    this.#socket?.destroy();
    this.#server.close();
  }

  #accept(socket) {
    this.#socket?.destroy();
    this.#abandonCalls();
    this.#socket = socket;
    socket.on('close', () => {
      if (this.#socket === socket) this.#abandonCalls();
    });

    const lines = createInterface({ input: socket });
    lines.on('error', () => socket.destroy());
    lines.on('line', (line) => {
      const reply = JSON.parse(line);
      this.#calls.get(reply.id)?.(reply);
    });
  }

  #abandonCalls() {
    const error = { name: 'Error', message: 'The extension host stopped before it answered.' };
    for (const resolve of this.#calls.values()) resolve({ error });
  }
}
