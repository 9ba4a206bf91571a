import * as vscode from 'vscode';
import { EDITOR_LIMIT, uncompressedName } from '../../workspace/large-files';
import { hasLogName } from '../../workspace/rotated-logs';
import { openDocumentAt } from './uris';

/** Whether VS Code would withhold a file's text for its size, because it is compressed, or as a log that looks binary. */
export async function isLargeFile(uri: vscode.Uri): Promise<boolean> {
  if (uri.scheme !== 'file' || openDocumentAt(uri.toString())) return false;
  if (isCompressed(uri)) return true;
  const size = await vscode.workspace.fs.stat(uri).then(
    (stat) => stat.size,
    () => 0,
  );
  if (size > EDITOR_LIMIT) return true;
  // VS Code does not open a log with zeros near its start.
  return (
    size > 0 &&
    hasLogName(uri.path) &&
    vscode.workspace.openTextDocument(uri).then(
      () => false,
      () => true,
    )
  );
}

export function isCompressed({ path }: vscode.Uri): boolean {
  return uncompressedName(path) !== path;
}
