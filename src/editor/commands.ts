import type * as v from 'valibot';
import * as vscode from 'vscode';
import { type Arguments, parseArguments } from './arguments';
import { reportFailure } from './messages';

/**
 * Registers `repeatLens.<name>`, which takes one optional object. Wrong arguments reject, since a program or a key
 * binding gave them. Any other failure is shown to the user, and the command returns `undefined`. A menu passes
 * resources instead of arguments, and `run` gets those as its second parameter. A view's menu passes its focused node,
 * which these commands ignore.
 */
export function command<Entries extends v.ObjectEntries>(
  name: string,
  entries: Entries,
  run: (args: Arguments<Entries>, resources: vscode.Uri[]) => unknown,
): vscode.Disposable {
  return vscode.commands.registerCommand(`repeatLens.${name}`, async (first?: unknown, second?: unknown) => {
    const fromMenu = first instanceof vscode.Uri;
    const args = parseArguments(name, entries, fromMenu || first instanceof vscode.TreeItem ? {} : (first ?? {}));
    const resources = fromMenu ? (Array.isArray(second) ? (second as unknown[]) : [first]) : [];
    try {
      return await run(
        args,
        resources.filter((resource) => resource instanceof vscode.Uri),
      );
    } catch (error) {
      reportFailure(error);
      return undefined;
    }
  });
}

/** The context keys for the manifest's `when` clauses, without the prefix `repeatLens.`. */
type ContextKey =
  | 'equalOnly'
  | 'hasFilter'
  | 'hasHighlight'
  | 'hasIgnored'
  | 'hasPins'
  | 'hasSearch'
  | 'indexing'
  | 'listsFiles'
  | 'listsFromDisk'
  | 'listsLog'
  | 'noText'
  | `opened.${string}`;

/** A key's first value is always sent, because the workbench may hold one from before the extension host restarted. */
const sent = new Map<ContextKey, boolean>();

export function setContextKey(key: ContextKey, value: boolean): void {
  if (sent.get(key) === value) return;
  sent.set(key, value);
  void vscode.commands.executeCommand('setContext', `repeatLens.${key}`, value);
}
