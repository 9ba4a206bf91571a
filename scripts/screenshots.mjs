/** `npm run screenshots -- [name]`: installs, builds, and takes one of the pictures in the docs, or all. */
import { runTool } from './lib/typescript.mjs';

await runTool('screenshots');
