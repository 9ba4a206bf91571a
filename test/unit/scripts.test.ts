import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { whyNotDesktop } from '../../scripts/lib/desktop.mjs';
import { temporaryFolder } from '../../scripts/lib/exit.mjs';
import { tree } from '../command';

describe('npm start', () => {
  function program(name) {
    return path.join(tree({ [name]: '' }), name);
  }

  it('uses the desktop\'s "code"', () => {
    assert.equal(whyNotDesktop(program('bin/code'), { TERM_PROGRAM: 'vscode' }), undefined);
  });

  it('does not use that of a remote window, known by its folder or by the terminal', () => {
    const link = path.join(temporaryFolder(), 'code');
    symlinkSync(program('server/bin/remote-cli/code'), link);
    assert.match(whyNotDesktop(link, {}), /remote window/);
    assert.match(whyNotDesktop(program('bin/code'), { VSCODE_IPC_HOOK_CLI: 'vscode-ipc.sock' }), /remote window/);
  });
});
