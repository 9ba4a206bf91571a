import type { Thread } from './channel';

/** The parts of a browser's `Worker` and worker scope that we use, declared here to avoid needing the DOM's types. */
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

/** A browser reports no worker exit, and keeps a worker running after an error. So any error terminates it here. */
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
        // Stops a builder thread's error from propagating to the query worker, which would be terminated too.
        event.preventDefault();
        end(event.message ?? 'its script did not load');
      });
    },
    terminate: () => worker.terminate(),
  };
}
