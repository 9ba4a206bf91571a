import * as vscode from 'vscode';
import { messageOf, Refusal } from '../../workspace/workspace';

export function nameOf(uri: vscode.Uri): string {
  return uri.path.slice(uri.path.lastIndexOf('/') + 1);
}

export function openDocumentAt(uri: string): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find((document) => document.uri.toString() === uri);
}

export async function openDocument(uri: string): Promise<vscode.TextDocument> {
  return openDocumentAt(uri) ?? vscode.workspace.openTextDocument(uriOf(uri));
}

/** Parses a URI from the worker, which holds URIs as strings. */
export function uriOf(text: string): vscode.Uri {
  return vscode.Uri.parse(text, true);
}

/** Asks where to write a file, and suggests `name` in the first workspace folder. `kind` names its format. */
export function askWhereToSave(name: string, extension: string, kind: string): Thenable<vscode.Uri | undefined> {
  const folder = vscode.workspace.workspaceFolders?.[0];
  const defaultUri = folder && vscode.Uri.joinPath(folder.uri, `${name}.${extension}`);
  return vscode.window.showSaveDialog({ defaultUri, filters: { [kind]: [extension] } });
}

/** Opens a document, or throws a `Refusal` that reads "Cannot <verb> <name>: <cause>." */
export async function openAsText(target: vscode.Uri, verb: string): Promise<vscode.TextDocument> {
  try {
    return await openDocument(target.toString());
  } catch (error) {
    const message = messageOf(error);
    const cause = /binary/i.test(message)
      ? 'it is not text'
      : /nonexistent|not found/i.test(message)
        ? 'there is no such file'
        : /50\s?MB|too large/i.test(message)
          ? 'VS Code gives extensions no text over 50 MB'
          : message;
    throw new Refusal(`Cannot ${verb} ${nameOf(target)}: ${cause}.`);
  }
}
