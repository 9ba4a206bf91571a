import * as vscode from 'vscode';
import { EDITOR_LIMIT, uncompressedName } from '../../workspace/large-files';
import { openDocumentAt } from './uris';

/** Whether VS Code would withhold a file's text for its size, or because it is compressed. */
export async function isLargeFile(uri: vscode.Uri): Promise<boolean> {
  if (uri.scheme !== 'file' || openDocumentAt(uri.toString())) return false;
  if (isCompressed(uri)) return true;
  return vscode.workspace.fs.stat(uri).then(
    ({ size }) => size > EDITOR_LIMIT,
    () => false,
  );
}

export function isCompressed({ path }: vscode.Uri): boolean {
  return uncompressedName(path) !== path;
}
