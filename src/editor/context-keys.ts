import * as vscode from 'vscode';

/** What the manifest's `when` clauses may ask, each after `repeatLens.`. All start as false. */
type ContextKey = 'hasHighlight' | 'hasIgnored' | 'indexing' | 'listsFiles' | 'noText' | `opened.${string}`;

const trueKeys = new Set<ContextKey>();

export function setContextKey(key: ContextKey, value: boolean): void {
  if (trueKeys.has(key) === value) return;
  if (value) trueKeys.add(key);
  else trueKeys.delete(key);
  void vscode.commands.executeCommand('setContext', `repeatLens.${key}`, value);
}
