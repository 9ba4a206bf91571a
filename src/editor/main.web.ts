import * as vscode from 'vscode';
import { startWebThread } from '../threads/web-thread';
import { activateWith } from './activate';

/** The extension's files are on another origin, where a browser starts no worker, so the script goes through a blob. */
export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const source = await vscode.workspace.fs.readFile(
    vscode.Uri.joinPath(context.extensionUri, 'dist', 'web', 'worker.js'),
  );
  const script = urlOf(new TextDecoder().decode(source));
  const loader = urlOf(`self.scriptUrl = ${JSON.stringify(script)}; importScripts(self.scriptUrl);`);
  activateWith(context, () => startWebThread(loader));
}

function urlOf(source: string): string {
  return URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
}
