import * as vscode from 'vscode';
import { quantity } from '../../display/quantity';
import type { Engine } from '../engine';
import { inform, reportFailure, inert } from '../messages';
import { nameOf } from './uris';

// The editor reads a file in a legacy code page as UTF-8 unless it is told otherwise. Every letter outside ASCII then
// becomes U+FFFD, so results are wrong, and each message about them carries a warning.

const CAUSE = 'characters that could not be decoded (\ufffd)';

export function documentWarning(name: string): string {
  return `${name} has ${CAUSE}. Run Change File Encoding to reopen it.`;
}

export function filesWarning([first, ...others]: string[]): string {
  const subject = others.length === 0 ? `${first} has` : `${first} and ${quantity(others.length, 'other file')} have`;
  return `${subject} ${CAUSE}. Set files.encoding or files.autoGuessEncoding, and refresh.`;
}

/** Like `inform`, but adds a warning if the document was decoded wrongly. */
export function informAbout(engine: Engine, document: vscode.TextDocument, message: string): void {
  const tell = async (): Promise<void> => {
    if (!(await engine.service.isMisdecoded(engine.share(document)))) return inform(message);
    const warning = inert(`${message} ${documentWarning(nameOf(document.uri))}`);
    if (await vscode.window.showWarningMessage(warning, 'Change File Encoding')) {
      await vscode.commands.executeCommand('workbench.action.editor.changeEncoding');
    }
  };
  tell().catch(reportFailure);
}
