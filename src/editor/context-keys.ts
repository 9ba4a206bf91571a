import * as vscode from 'vscode';

/** What the manifest's `when` clauses may ask, each after `repeatLens.`. */
type ContextKey = 'hasHighlight' | 'hasIgnored' | 'indexing' | 'listsFiles' | 'noText' | `opened.${string}`;

/** A key's first value is always sent, because the workbench may hold one from before the extension host restarted. */
const sent = new Map<ContextKey, boolean>();

export function setContextKey(key: ContextKey, value: boolean): void {
  if (sent.get(key) === value) return;
  sent.set(key, value);
  void vscode.commands.executeCommand('setContext', `repeatLens.${key}`, value);
}
