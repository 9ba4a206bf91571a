import * as vscode from 'vscode';

/** A file's text, decoded as the editor would decode it. Throws if it is binary. */
export async function readText(uri: vscode.Uri): Promise<string> {
  return vscode.workspace.decode(await vscode.workspace.fs.readFile(uri), { uri });
}

/** The list in pieces, which bounds how many files are open at once. */
export function batches<T>(items: readonly T[], size = 32): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, i) => items.slice(i * size, (i + 1) * size));
}
