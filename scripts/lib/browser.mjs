/** The headless Chromium that shows code-server to the tests. */
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { chromium } from 'playwright-core';
import { cached, installPackages } from './cache.mjs';
import { findOnPath, node } from './programs.mjs';
import { root } from './project.mjs';

const NPM_CHROMIUM_VERSION = '158.0.1';

const OFFLINE_FLAGS = [
  '--disable-background-networking',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
];

/** Launches a browser that can reach only this machine. */
export async function launchBrowser() {
  return chromium.launch({ ...(await installBrowser()), args: OFFLINE_FLAGS });
}

/**
 * Finds a Chromium, or installs one.
 * @returns {Promise<import('playwright-core').LaunchOptions>}
 */
export async function installBrowser() {
  const executablePath =
    process.env.CHROME_PATH ?? findOnPath('chromium', 'chromium-browser', 'google-chrome', 'chrome');
  if (executablePath) return { executablePath };
  return process.platform === 'linux' && process.arch === 'x64' ? installFromNpm() : installFromPlaywright();
}

/** This build ships with the libraries and a font that a bare Linux lacks, so it needs no system package. */
async function installFromNpm() {
  const folder = await cached(`chromium-${NPM_CHROMIUM_VERSION}`, async (draft) => {
    await installPackages(draft, { '@sparticuz/chromium': NPM_CHROMIUM_VERSION });
    const packages = path.join(draft, 'node_modules');
    /** @param {string} name */
    const unpack = (name) => brotliDecompressSync(readFileSync(path.join(packages, '@sparticuz/chromium/bin', name)));

    writeFileSync(path.join(draft, 'chromium'), unpack('chromium.br'), { mode: 0o755 });
    for (const archive of ['al2023.tar.br', 'swiftshader.tar.br', 'fonts.tar.br']) {
      execFileSync('tar', ['-xf', '-'], { cwd: draft, input: unpack(archive) });
    }
    writeFileSync(
      path.join(draft, 'fonts.conf'),
      '<fontconfig><dir prefix="relative">fonts</dir><cachedir prefix="xdg">fontconfig</cachedir></fontconfig>',
    );
    rmSync(packages, { recursive: true });
  });

  const fonts = existsSync('/etc/fonts/fonts.conf') ? '/etc/fonts' : folder;
  return {
    executablePath: path.join(folder, 'chromium'),
    env: { FONTCONFIG_PATH: fonts, ...process.env, LD_LIBRARY_PATH: path.join(folder, 'lib') },
  };
}

async function installFromPlaywright() {
  const executablePath = chromium.executablePath();
  if (!existsSync(executablePath)) {
    await node([path.join(root, 'node_modules', 'playwright-core', 'cli.js'), 'install', '--no-shell', 'chromium']);
  }
  return { executablePath };
}
