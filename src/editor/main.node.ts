import type * as vscode from 'vscode';
import { startNodeThread } from '../threads/node-thread';
import { activateWith } from './activate';

export function activate(context: vscode.ExtensionContext): void {
  activateWith(context, () => startNodeThread(context.asAbsolutePath('dist/worker.js')));
}
