/** Leaves no process or temporary folder behind, however a script ends. */
import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** @type {(() => void)[]} */
const cleanups = [];

// Last in, first out, so that a server stops before its folder goes.
process.on('exit', () => {
  for (const cleanup of cleanups.reverse()) cleanup();
});

// Death by a signal would skip the 'exit' event.
for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP'])) {
  process.on(signal, () => process.exit(128 + os.constants.signals[signal]));
}

/** @param {() => void} cleanup Must be synchronous. */
export function onExit(cleanup) {
  cleanups.push(cleanup);
}

/** A new folder that only this user can read, and that lasts as long as the process. */
export function temporaryFolder(parent = os.tmpdir()) {
  mkdirSync(parent, { recursive: true });
  const folder = realpathSync.native(mkdtempSync(path.join(parent, 'repeat-lens-')));
  onExit(() => {
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  });
  return folder;
}

/**
 * Ends the script with the error's message, and no stack trace.
 * @param {unknown} error
 * @returns {never}
 */
export function fail(error) {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
}
