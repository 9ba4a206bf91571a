/** `npm run screenshots -- [name]`: installs, builds, and takes one of the pictures in the docs, or all. */
import path from 'node:path';
import { fail } from './lib/exit.mjs';
import { build, installDependencies, root } from './lib/project.mjs';
import { runTypeScript } from './lib/typescript.mjs';

try {
  await installDependencies();
  await build();
  await runTypeScript(path.join(root, 'test', 'screenshots', 'main.ts'), process.argv.slice(2));
} catch (error) {
  fail(error);
}
