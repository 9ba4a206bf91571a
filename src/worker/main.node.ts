import { parentPort } from 'node:worker_threads';
import { DiskFile } from '../disk/disk-file';
import { startNodeThread } from '../threads/node-thread';
import { serve } from './service';

// A request that cannot be deserialised would never be answered. Throwing ends the thread, which its sender notices.
parentPort!.on('messageerror', (error) => {
  throw error;
});

serve(
  {
    post: (message, transfer) => parentPort!.postMessage(message, transfer),
    listen: (receive) => parentPort!.on('message', receive),
  },
  () => startNodeThread(__filename),
  ({ path, encoding }) => new DiskFile(path, encoding),
);
