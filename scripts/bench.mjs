/** `npm run bench -- [filter]`: installs, builds, and measures a group, the rows whose names hold the filter, or all. */
import { runTool } from './lib/typescript.mjs';

await runTool('bench');
