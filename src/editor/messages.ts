import * as vscode from 'vscode';
import { withoutReordering } from '../display/user-text';
import { isInterruption } from '../threads/channel';
import { messageOf, Refusal } from '../workspace/workspace';

export const log = vscode.window.createOutputChannel('Repeat Lens', { log: true });

const KEPT_MESSAGES = 50;

const recent: { level: 'information' | 'error'; text: string }[] = [];

/** Lets the tests read recent messages, to tell a refusal from a crash. VS Code has no API for reading them back. */
export function registerMessages(): vscode.Disposable[] {
  return [log, vscode.commands.registerCommand('_repeatLens.takeMessages', () => recent.splice(0))];
}

function remember(message: (typeof recent)[0]): void {
  if (recent.push(message) > KEPT_MESSAGES) recent.shift();
}

/** Shows a notification, and does not wait for it. */
export function inform(message: string): void {
  remember({ level: 'information', text: message });
  void vscode.window.showInformationMessage(inert(message));
}

/** Tells the user why some work stopped, unless it was only interrupted. */
export function reportFailure(error: unknown): void {
  if (isInterruption(error)) return;
  const message = messageOf(error);
  if (error instanceof Refusal) return inform(message);
  remember({ level: 'error', text: (error instanceof Error && error.stack) || message });
  log.error(error instanceof Error ? error : message);
  void vscode.window
    .showErrorMessage(inert(`Repeat Lens: ${message}`), 'Show Log')
    .then((choice) => choice && log.show());
}

// VS Code renders `$(icon)` and `[text](link)` even in plain strings. This character before the `(` prevents that.

const ZERO_WIDTH_SPACE = '\u200b';

/** Escapes user text for a label, notification or status bar item: no icons, links or bidirectional reordering. */
export function inert(text: string): string {
  return withoutReordering(text).replace(/([$\]])\(/g, `$1${ZERO_WIDTH_SPACE}(`);
}
