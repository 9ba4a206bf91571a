import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { getPlatformKey, PLATFORM_MAP } from '../../../node_modules/jscpd/platform-map.js';
import { temporaryFolder } from '../../../scripts/lib/exit.mjs';
import { Missing } from '../missing';
import { wholeProcess } from '../whole-process';

/** The side that searches a folder with jscpd. It is spared the time of its Node launcher, and of writing a report. */
export function jscpd(folder, minTokens, flags = []) {
  return () => run(folder, minTokens, [...flags, '--reporters', 'silent']);
}

/** The clones that jscpd finds, each as a pair of `{ name, start, end }`. */
export function jscpdClones(folder, minTokens) {
  const output = temporaryFolder();
  run(folder, minTokens, ['--reporters', 'json', '--output', output]);
  const { duplicates } = JSON.parse(readFileSync(path.join(output, 'jscpd-report.json'), 'utf8'));
  const copyOf = ({ name, startLoc, endLoc }) => ({ name, start: startLoc.position, end: endLoc.position });
  return duplicates.map(({ firstFile, secondFile }) => [copyOf(firstFile), copyOf(secondFile)]);
}

function run(folder, minTokens, reporting) {
  const program = path.resolve(`node_modules/${PLATFORM_MAP[getPlatformKey()]?.packageName}/bin/jscpd`);
  if (!existsSync(program)) throw new Missing("jscpd's native program", 'npm ci --include=optional');
  const limits = ['--min-tokens', String(minTokens), '--min-lines', '1', '--max-size', '20mb', '--no-gitignore'];
  return wholeProcess(program, ['.', ...limits, ...reporting], folder);
}
