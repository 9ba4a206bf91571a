/** Large tools live in the user's cache folder, where every checkout shares them. */
import { existsSync, renameSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { temporaryFolder } from './exit.mjs';
import { npm } from './programs.mjs';

export const cacheFolder = path.resolve(process.env.REPEAT_LENS_CACHE ?? path.join(userCacheFolder(), 'repeat-lens'));

function userCacheFolder() {
  if (process.platform === 'darwin') return path.join(os.homedir(), 'Library', 'Caches');
  return process.env.XDG_CACHE_HOME ?? process.env.LOCALAPPDATA ?? path.join(os.homedir(), '.cache');
}

/**
 * The cache's folder of this name, filled on first use. It takes the name only once it is complete,
 * so neither an interrupted run nor a concurrent one finds half a tool.
 * @param {string} name
 * @param {(folder: string) => Promise<void>} fill
 */
export async function cached(name, fill) {
  const folder = path.join(cacheFolder, name);
  if (existsSync(folder)) return folder;

  console.log(`Installing ${name} into ${cacheFolder}, once...`);
  const draft = temporaryFolder(cacheFolder);
  await fill(draft);
  if (!existsSync(folder)) renameSync(draft, folder);
  return folder;
}

/**
 * Installs npm packages into an empty folder, without running their scripts.
 * @param {string} folder
 * @param {Record<string, string>} dependencies
 */
export async function installPackages(folder, dependencies) {
  writeFileSync(path.join(folder, 'package.json'), JSON.stringify({ private: true, dependencies }));
  await npm(['install', '--ignore-scripts'], folder);
}
