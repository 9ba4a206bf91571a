import * as vscode from 'vscode';
import { SAMPLE_LENGTH } from '../../domains/registry';
import { isTextWithHole } from '../../text/hole';
import type { DocumentId } from '../../worker/protocol';
import { uncompressedName } from '../../workspace/large-files';
import { decompressed, hasLogName, isCompressedLog } from '../../workspace/rotated-logs';
import { type EntryKind, messageOf, Unreadable, type Workspace } from '../../workspace/workspace';
import type { Engine } from '../engine';
import { languageOfFile, subjectOf } from './language';
import { lengthOf } from './offsets';
import { openDocumentAt } from './uris';

/** In milliseconds. Some file systems keep times so coarsely that a file could change again within this and look the same. */
const TIME_RESOLUTION = 2000;

/**
 * The files as VS Code sees them. An open file is read from the editor's buffer, with its unsaved edits. Each closed file
 * whose size is asked for gets an entry in `stamps`, which stays the same for as long as the file does.
 */
export function editorWorkspace(
  engine: Engine,
  stamps = new Map<string, string>(),
): Workspace<vscode.Uri, DocumentId | string> {
  const { fs } = vscode.workspace;
  return {
    join: (folder, path) => vscode.Uri.joinPath(folder, path),
    uriOf: String,
    list: async (folder) => (await explained(fs.readDirectory(folder))).map(([name, type]) => [name, kindOf(type)]),
    bytesOf: (file) => explained(fs.readFile(file)),
    locate(file) {
      const root = vscode.workspace.getWorkspaceFolder(file)?.uri ?? file;
      return { root, path: file.path.slice(root.path.length).replace(/^\/|\/$/g, '') };
    },
    nameOf: (file) => vscode.workspace.asRelativePath(file),
    configurationOf: (uri, languageId) =>
      vscode.workspace.getConfiguration(undefined, languageId ? { uri, languageId } : uri),
    partsOf: (file) =>
      codeCellsOf(vscode.workspace.notebookDocuments.find(({ uri }) => uri.toString() === file.toString())),
    async sizeOf(file) {
      const document = openDocumentAt(file.toString());
      stamps.delete(file.toString());
      if (document) return lengthOf(document);
      const { size, mtime, ctime } = await explained(fs.stat(file));
      if (mtime > 0 && mtime < Date.now() - TIME_RESOLUTION) stamps.set(file.toString(), `${size} ${mtime} ${ctime}`);
      return size;
    },
    async read(file) {
      const document = openDocumentAt(file.toString());
      if (document) return { ...subjectOf(document), content: engine.share(document) };
      const content = await readText(file);
      const sample = content.slice(0, SAMPLE_LENGTH);
      return { content, sample, languageId: languageOfFile(file.with({ path: uncompressedName(file.path) }), sample) };
    },
  };
}

export function codeCellsOf(notebook: vscode.NotebookDocument | undefined): vscode.Uri[] | undefined {
  return notebook
    ?.getCells()
    .flatMap(({ kind, document }) => (kind === vscode.NotebookCellKind.Code ? document.uri : []));
}

/** A file's text, decoded as the editor would decode it. */
export async function readText(uri: vscode.Uri): Promise<string> {
  const stored = await explained(vscode.workspace.fs.readFile(uri));
  const bytes = isCompressedLog(uri.path) ? await decompressed(stored) : stored;
  return explained(vscode.workspace.decode(bytes, { uri })).catch((error: unknown) => {
    // VS Code takes a log for binary if a rotation has left zeros in it.
    if (error instanceof Unreadable && hasLogName(uri.path) && isTextWithHole(bytes))
      return new TextDecoder().decode(bytes);
    throw error;
  });
}

function kindOf(type: vscode.FileType): EntryKind {
  if (type & vscode.FileType.SymbolicLink) return 'link';
  return type === vscode.FileType.Directory ? 'directory' : type === vscode.FileType.File ? 'file' : 'other';
}

async function explained<T>(work: Thenable<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    const code = error instanceof vscode.FileSystemError ? error.code : undefined;
    if (code === 'FileNotFound') throw new Unreadable('vanished');
    if (code === 'NoPermissions') throw new Unreadable('unreadable: no permission');
    throw /stream is binary/i.test(messageOf(error)) ? new Unreadable('binary') : error;
  }
}
