import { realpathSync } from 'node:fs';

/**
 * Why a `code` command cannot open an extension under development, if it cannot. In a terminal of a remote window
 * (SSH, a container, a codespace, WSL) it only passes files on to that window, and drops `--extensionDevelopmentPath`.
 * @param {string} code Its path.
 * @param {NodeJS.ProcessEnv} env
 */
export function whyNotDesktop(code, env) {
  const isRelay = /[\\/]remote-cli[\\/]/.test(realpathSync(code));
  const isWindowsFromWsl = Boolean(env.WSL_DISTRO_NAME) && code.startsWith('/mnt/');
  return isRelay || isWindowsFromWsl || env.VSCODE_IPC_HOOK_CLI
    ? 'This "code" belongs to a remote window, and cannot load an extension under development'
    : undefined;
}
