import * as vscode from 'vscode';

/** Asks where to write a file, and suggests `name` in the first workspace folder. `kind` names its format. */
export function askWhereToSave(name: string, extension: string, kind: string): Thenable<vscode.Uri | undefined> {
  const folder = vscode.workspace.workspaceFolders?.[0];
  const defaultUri = folder && vscode.Uri.joinPath(folder.uri, `${name}.${extension}`);
  return vscode.window.showSaveDialog({ defaultUri, filters: { [kind]: [extension] } });
}
