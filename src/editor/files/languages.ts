import picomatch from 'picomatch/posix';
import * as v from 'valibot';
import * as vscode from 'vscode';
import { nameOf } from '../documents/uris';
import { endingOf, languageOfName } from './endings';

const names = v.optional(v.array(v.string()), []);
const MANIFEST = v.object({
  contributes: v.object({ languages: v.array(v.object({ id: v.string(), extensions: names, filenames: names })) }),
});

/** Returns the function that tells a file's language without opening it, for which VS Code has no call. */
export function languageDetector(): (uri: vscode.Uri) => string {
  const associations = Object.entries(
    vscode.workspace.getConfiguration('files').get<Record<string, unknown>>('associations', {}),
  )
    .filter(([glob, id]) => glob !== '' && typeof id === 'string')
    .map(([glob, id]) => ({
      id: id as string,
      matches: picomatch(glob, { dot: true, nocase: true, basename: !glob.includes('/') }),
    }));
  const contributed = new Map<string, string>();
  for (const { packageJSON } of vscode.extensions.all) {
    const manifest = v.safeParse(MANIFEST, packageJSON);
    for (const { id, extensions, filenames } of manifest.success ? manifest.output.contributes.languages : []) {
      for (const name of [...extensions, ...filenames]) contributed.set(name.toLowerCase(), id);
    }
  }
  return (uri) => {
    const name = nameOf(uri);
    return (
      associations.find(({ matches }) => matches(uri.path))?.id ??
      contributed.get(name.toLowerCase()) ??
      languageOfName(name) ??
      contributed.get(`.${endingOf(name)}`) ??
      'plaintext'
    );
  };
}
