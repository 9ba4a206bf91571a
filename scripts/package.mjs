/** `npm run package`: writes repeat-lens-<version>.vsix. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { fail } from './lib/exit.mjs';
import { build, installDependencies, root } from './lib/project.mjs';
import { packageExtension } from './lib/vsix.mjs';

try {
  await installDependencies();
  await build();
  /** @type {{ name: string, version: string }} */
  const { name, version } = JSON.parse(readFileSync(path.join(root, 'package.json'), 'utf8'));
  console.log(`Wrote ${await packageExtension(path.join(root, `${name}-${version}.vsix`))}`);
} catch (error) {
  fail(error);
}
