import { Worker } from 'node:worker_threads';
import type { Thread } from './channel';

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
