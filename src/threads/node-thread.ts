import { availableParallelism } from 'node:os';
import { parentPort, Worker } from 'node:worker_threads';
import type { Port, Thread, Threads } from './channel';

export function startNodeThread(script: string): Thread {
  const worker = new Worker(script);
  let terminated = false;
  let cause: string | undefined;
  worker.on('error', (error: Error) => (cause = error.message));
  // A message that cannot be read is lost. Ending the worker rejects its call, which would otherwise never settle.
  worker.on('messageerror', (error) => {
    cause = error.message;
    void worker.terminate();
  });
  return {
    post: (message, transfer) => worker.postMessage(message, transfer),
    listen: (receive) => worker.on('message', receive),
    onDeath: (report) => worker.on('exit', (code) => terminated || report(cause ?? `it exited with code ${code}`)),
    terminate(): void {
      terminated = true;
      void worker.terminate();
    },
  };
}

export function nodeThreads(script: string): Threads {
  return { cores: availableParallelism(), start: () => startNodeThread(script) };
}

/** In a worker, the port to the thread that started it. */
export function portToParent(): Port {
  // A request that cannot be deserialised would never be answered. Throwing ends the thread, which its sender notices.
  parentPort!.on('messageerror', (error) => {
    throw error;
  });
  return {
    post: (message, transfer) => parentPort!.postMessage(message, transfer),
    listen: (receive) => parentPort!.on('message', receive),
  };
}
