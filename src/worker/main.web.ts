import { serve } from './serve';
import { type Messenger, startWebThread } from './web-thread';

/** `scriptUrl` is set by the loader in `editor/main.web.ts`. */
declare const self: Messenger & { scriptUrl: string };

serve(
  {
    post: (message, transfer) => self.postMessage(message, transfer),
    listen: (receive) => self.addEventListener('message', ({ data }) => receive(data)),
  },
  () => startWebThread(self.scriptUrl),
);
