import { execFileSync, spawnSync } from 'node:child_process';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { temporaryFolder } from '../../../scripts/lib/exit.mjs';
import { Missing } from '../missing';
import { saved } from '../saved';

const SOURCE = fileURLToPath(new URL('divsufsort.c', import.meta.url));

let driver;

/** The side that sorts `bytes` with libdivsufsort. Its answer is the checksums of the two arrays. */
export function divsufsort(bytes) {
  driver ??= compile();
  const file = saved('input', bytes);
  return () => JSON.parse(execFileSync(driver, [file], { encoding: 'utf8' }));
}

/** The same function as in the driver: FNV-1a, an entry at a time. */
export function checksum(array) {
  return array.reduce((hash, entry) => Math.imul(hash ^ entry, 16777619), 2166136261) >>> 0;
}

function compile() {
  const probe = spawnSync('cc', ['-E', '-'], { input: '#include <divsufsort.h>', stdio: ['pipe', 'ignore', 'ignore'] });
  if (probe.status !== 0) throw new Missing('a C compiler and libdivsufsort', 'apt-get install gcc libdivsufsort-dev');
  const program = path.join(temporaryFolder(), 'divsufsort');
  execFileSync('cc', ['-O3', SOURCE, '-o', program, '-ldivsufsort']);
  return program;
}
