import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

/**
 * The licences of the packages that were bundled, which ask to be passed on with their code.
 * @param {import('esbuild').BuildResult[]} builds
 * @param {string[]} others The folders of packages whose data the build took.
 */
export function noticesFor(builds, others) {
  const inputs = builds.flatMap(({ metafile }) => Object.keys(metafile?.inputs ?? {}));
  const folders = new Set(inputs.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []));
  return [...folders, ...others].sort().map(noticeOf).join('\n\n\n') + '\n';
}

/** @param {string} folder */
function noticeOf(folder) {
  const { name, version } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  if (!licence) throw new Error(`${name} is bundled, and has no licence file to pass on.`);
  // Word lists come from others, whose terms their packages keep in these files.
  const files = [licence, 'NOTICE.md', 'dist/3rd-party.txt'].map((file) => path.join(folder, file)).filter(existsSync);
  return [`${name} ${version}`, ...files.map((file) => readFileSync(file, 'utf8').trim())].join('\n\n');
}
