/** `node scripts/run-ts.mjs file.ts [args]`: runs a TypeScript file against the current build. */
import path from 'node:path';
import { fail } from './lib/exit.mjs';
import { installDependencies } from './lib/project.mjs';
import { runTypeScript } from './lib/typescript.mjs';

try {
  const [file, ...args] = process.argv.slice(2);
  if (!file) throw new Error('Usage: node scripts/run-ts.mjs file.ts [args]');
  await installDependencies();
  await runTypeScript(path.resolve(file), args);
} catch (error) {
  fail(error);
}
