/** `npm run bench -- [filter]`: installs, builds, and measures a group, the rows whose names hold the filter, or all. */
import path from 'node:path';
import { fail } from './lib/exit.mjs';
import { build, installDependencies, root } from './lib/project.mjs';
import { runTypeScript } from './lib/typescript.mjs';

try {
  await installDependencies();
  await build();
  await runTypeScript(path.join(root, 'test', 'bench', 'main.ts'), process.argv.slice(2));
} catch (error) {
  fail(error);
}
