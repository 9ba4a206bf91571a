import type { Thread } from './channel';

/** The part of a browser's `Worker`, and of a worker's own scope, that we use. Their types come only with the DOM's. */
export interface Messenger {
  postMessage(message: unknown, transfer: ArrayBuffer[]): void;
  addEventListener(type: 'message' | 'messageerror' | 'error', listener: (event: WorkerEvent) => void): void;
}

interface WorkerEvent {
  data?: unknown;
  message?: string;
  preventDefault(): void;
}

export const UNREADABLE = 'a message could not be read';

declare const Worker: new (url: string) => Messenger & { terminate(): void };

/** A browser does not say when a worker has died, and lets one run on after an error. So any error ends it here. */
export function startWebThread(url: string): Thread {
  const worker = new Worker(url);
  return {
    post: (message, transfer) => worker.postMessage(message, transfer),
    listen: (receive) => worker.addEventListener('message', ({ data }) => receive(data)),
    onDeath(report): void {
      const end = (cause: string): void => {
        worker.terminate();
        report(cause);
      };
      worker.addEventListener('messageerror', () => end(UNREADABLE));
      worker.addEventListener('error', (event) => {
        // Stops a builder's error from rising to the query worker, which it would end too.
        event.preventDefault();
        end(event.message ?? 'its script did not load');
      });
    },
    terminate: () => worker.terminate(),
  };
}
