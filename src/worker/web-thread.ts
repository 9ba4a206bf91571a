import type { Thread } from './channel';

/** The part of a browser's `Worker`, and of a worker's own scope, that we use. Their types come only with the DOM's. */
export interface Messenger {
  postMessage(message: unknown, transfer: ArrayBuffer[]): void;
  addEventListener(type: 'message' | 'error', listener: (event: { data?: unknown; message?: string }) => void): void;
}

declare const Worker: new (url: string) => Messenger & { terminate(): void };

/** A browser does not say when a worker has died, so an uncaught error counts as that. */
export function startWebThread(url: string): Thread {
  const worker = new Worker(url);
  return {
    post: (message, transfer) => worker.postMessage(message, transfer),
    listen: (receive) => worker.addEventListener('message', ({ data }) => receive(data)),
    onDeath: (report) =>
      worker.addEventListener('error', ({ message }) => report(message ?? 'its script did not load')),
    terminate: () => worker.terminate(),
  };
}
