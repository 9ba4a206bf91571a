import * as vscode from 'vscode';

export function nameOf(uri: vscode.Uri): string {
  return uri.path.slice(uri.path.lastIndexOf('/') + 1);
}

export function openDocumentAt(uri: string): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find((document) => document.uri.toString() === uri);
}

export async function openDocument(uri: string): Promise<vscode.TextDocument> {
  return openDocumentAt(uri) ?? vscode.workspace.openTextDocument(uriOf(uri));
}

/** The worker knows a URI as its string. */
export function uriOf(text: string): vscode.Uri {
  return vscode.Uri.parse(text, true);
}
