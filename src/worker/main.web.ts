import { type Messenger, startWebThread, UNREADABLE } from '../threads/web-thread';
import { serve } from './service';

/** `scriptUrl` is set by the loader in `editor/main.web.ts`. */
declare const self: Messenger & { scriptUrl: string; navigator: { hardwareConcurrency: number } };

// A request that cannot be deserialised would never be answered. Its sender notices the uncaught error.
self.addEventListener('messageerror', () => {
  throw new Error(UNREADABLE);
});

serve(
  {
    post: (message, transfer) => self.postMessage(message, transfer),
    listen: (receive) => self.addEventListener('message', ({ data }) => receive(data)),
  },
  { cores: self.navigator.hardwareConcurrency, start: () => startWebThread(self.scriptUrl) },
);
