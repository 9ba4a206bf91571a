import {
  type BigIntStats,
  existsSync,
  fstatSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { OWN_REPORT } from '../workspace/skipped';
import { messageOf, Refusal } from '../workspace/workspace';
import type { Inputs } from './inputs';

/** Refuses to overwrite a file that was read or skipped, even through a link. An earlier report may be overwritten. */
export function checkTarget(file: string, { files, skipped }: Inputs): void {
  const target = statOf(file);
  if (!target) {
    if (!existsSync(path.dirname(path.resolve(file))))
      throw new Refusal(`Cannot write ${file}: its folder does not exist.`);
    return;
  }
  if (target.isDirectory()) throw new Refusal(`Cannot write ${file}: it is a folder.`);
  const inputs = [...files, ...skipped.filter(({ reason }) => reason !== OWN_REPORT).map(({ uri }) => uri)];
  const isTarget = (stats: BigIntStats | undefined): boolean => stats?.dev === target.dev && stats.ino === target.ino;
  if (
    target.isFile() &&
    target.size > 0 &&
    inputs.some((input) => isTarget(input === '-' ? fstatSync(0, { bigint: true }) : statOf(input)))
  )
    throw new Refusal(`Cannot write ${file}: it is one of the inputs.`);
}

/** Writes a temporary file beside the target and renames it, so that the target is never half written. */
export function writeWhole(file: string, text: string): void {
  const existing = statOf(file);
  const target = existing?.isFile() ? realpathSync(file) : file;
  const draft = `${target}.${process.pid}.tmp`;
  // A listener defers Ctrl-C until the temporary file has been renamed or removed.
  process.once('SIGINT', () => process.exit(130));
  try {
    // A device or a pipe, such as /dev/stdout, cannot be replaced.
    if (existing && !existing.isFile()) return writeFileSync(target, text);
    writeFileSync(draft, text, { mode: existing && Number(existing.mode) });
    renameSync(draft, target);
  } catch (error) {
    rmSync(draft, { force: true });
    throw new Refusal(`Cannot write ${file}: ${messageOf(error).replace(/^\w+: |, \w+ '.*/g, '')}.`);
  }
}

/** Undefined if there is no such file. */
export function readIfThere(file: string): Uint8Array | undefined {
  if (statOf(file)?.isDirectory()) throw new Refusal(`Cannot read ${file}: it is a folder.`);
  return statOf(file) && readFileSync(file);
}

/** On Windows, the number that identifies a file does not fit a double. */
function statOf(file: string): BigIntStats | undefined {
  try {
    return statSync(file, { bigint: true });
  } catch {
    return undefined;
  }
}
