import * as vscode from 'vscode';
import { isInterruption } from '../threads/channel';
import { messageOf, Refusal } from '../workspace/workspace';
import { plain } from './plain-text';

export const log = vscode.window.createOutputChannel('Repeat Lens', { log: true });

/** Shows a notification, and does not wait for it. */
export function inform(message: string): void {
  void vscode.window.showInformationMessage(plain(message));
}

/** Tells the user why some work stopped, unless it was only interrupted. */
export function reportFailure(error: unknown): void {
  if (isInterruption(error)) return;
  const message = messageOf(error);
  if (error instanceof Refusal) return inform(message);
  log.error(error instanceof Error ? error : message);
  void vscode.window
    .showErrorMessage(plain(`Repeat Lens: ${message}`), 'Show Log')
    .then((choice) => choice && log.show());
}
