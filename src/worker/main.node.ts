import { parentPort } from 'node:worker_threads';
import { startNodeThread } from './node-thread';
import { serve } from './serve';

serve(
  {
    post: (message, transfer) => parentPort!.postMessage(message, transfer),
    listen: (receive) => parentPort!.on('message', receive),
  },
  () => startNodeThread(__filename),
);
