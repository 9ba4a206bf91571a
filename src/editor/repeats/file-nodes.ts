import * as vscode from 'vscode';
import { quantity } from '../../display/quantity';
import type { RepeatedDocument } from '../../reports/by-document';
import { uriOf } from '../documents/uris';
import { inert } from '../messages';
import { Node } from './nodes';

/**
 * The folders and files directly under `prefix`, from the most repeated lines down. A folder that holds only one other
 * shares its node. `repeatsIn` gives a file's children.
 */
export function fileNodes(
  documents: RepeatedDocument[],
  prefix: string,
  repeatsIn: (uri: string) => Promise<Node[]>,
): Node[] {
  const groups = new Map<string, RepeatedDocument[]>();
  for (const document of documents) {
    const slash = document.name.indexOf('/', prefix.length);
    const key = slash < 0 ? document.uri : document.name.slice(0, slash + 1);
    if (!groups.get(key)?.push(document)) groups.set(key, [document]);
  }
  return Array.from(groups.values(), (members) => ({
    members,
    lines: members.reduce((sum, { lines }) => sum + lines, 0),
  }))
    .sort((a, b) => b.lines - a.lines)
    .map(({ members, lines }) => {
      const [{ uri, name }] = members;
      const folder = commonFolderOf(members);
      const isFile = !name.includes('/', prefix.length);
      const node = isFile
        ? new Node(`files/${uri}`, name.slice(prefix.length), () => repeatsIn(uri))
        : new Node(`folders/${folder}`, folder.slice(prefix.length, -1), () =>
            Promise.resolve(fileNodes(members, folder, repeatsIn)),
          );
      node.description = quantity(lines, 'line');
      node.tooltip = inert(`${isFile ? name : folder}: ${quantity(lines, 'repeated line')}`);
      node.iconPath = isFile ? vscode.ThemeIcon.File : vscode.ThemeIcon.Folder;
      if (isFile) node.resourceUri = uriOf(uri);
      return node;
    });
}

function commonFolderOf(documents: RepeatedDocument[]): string {
  const above = (path: string): string => path.slice(0, path.slice(0, -1).lastIndexOf('/') + 1);
  let folder = above(documents[0].name);
  while (!documents.every(({ name }) => name.startsWith(folder))) folder = above(folder);
  return folder;
}
