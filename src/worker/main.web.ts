import { type Messenger, startWebThread, UNREADABLE } from '../threads/web-thread';
import { serve } from './service';

/** `scriptUrl` is set by the loader in `editor/main.web.ts`. */
declare const self: Messenger & { scriptUrl: string };

// A question that cannot be read will get no answer. An uncaught error tells its sender so.
self.addEventListener('messageerror', () => {
  throw new Error(UNREADABLE);
});

serve(
  {
    post: (message, transfer) => self.postMessage(message, transfer),
    listen: (receive) => self.addEventListener('message', ({ data }) => receive(data)),
  },
  () => startWebThread(self.scriptUrl),
);
