import * as vscode from 'vscode';

export function nameOf(uri: vscode.Uri): string {
  return uri.path.slice(uri.path.lastIndexOf('/') + 1);
}

export function openDocumentAt(uri: string): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find((document) => document.uri.toString() === uri);
}

export async function openDocument(uri: string): Promise<vscode.TextDocument> {
  return openDocumentAt(uri) ?? vscode.workspace.openTextDocument(vscode.Uri.parse(uri));
}
