import * as v from 'valibot';
import * as vscode from 'vscode';
import { SAMPLE_LENGTH } from '../../domains/registry';
import { associationsIn, type Detector, detectorOf, knownLanguage } from '../../workspace/languages';
import type { Subject } from '../../workspace/settings';
import { rangeOf } from './offsets';

const names = v.optional(v.array(v.string()), []);
const LANGUAGE = v.object({
  id: v.string(),
  extensions: names,
  filenames: names,
  filenamePatterns: names,
  firstLine: v.optional(v.string()),
});
const MANIFEST = v.object({ contributes: v.object({ languages: v.array(LANGUAGE) }) });

let detector: Detector | undefined;

/** Resets language detection when the installed extensions or `files.associations` change. */
export function registerLanguages(): vscode.Disposable[] {
  const forget = (): void => (detector = undefined);
  return [
    vscode.extensions.onDidChange(forget),
    vscode.workspace.onDidChangeConfiguration((event) => event.affectsConfiguration('files.associations') && forget()),
  ];
}

/** The language of a file that is not open. */
export function languageOfFile({ path }: vscode.Uri, sample: string): string {
  return claimedLanguage(path, sample) ?? knownLanguage(path, sample);
}

/**
 * VS Code calls a file plain text if no installed extension claims it. Our own table then decides its language, as for
 * a closed file. If an extension or an association does claim it, the user chose plain text, and that is kept.
 */
export function subjectOf(document: vscode.TextDocument): Subject {
  const { uri } = document;
  const sample = document.getText(rangeOf(document, { start: 0, end: SAMPLE_LENGTH }));
  const unclaimed = document.languageId === 'plaintext' && !claimedLanguage(uri.path, sample);
  const languageId = unclaimed ? knownLanguage(uri.path, sample) : document.languageId;
  return { configuration: vscode.workspace.getConfiguration(undefined, { uri, languageId }), languageId, sample };
}

function claimedLanguage(path: string, sample: string): string | undefined {
  if (!detector) {
    const associated = associationsIn(vscode.workspace.getConfiguration());
    const contributed = detectorOf(
      vscode.extensions.all.flatMap(({ packageJSON }) => {
        const manifest = v.safeParse(MANIFEST, packageJSON);
        return manifest.success ? manifest.output.contributes.languages : [];
      }),
    );
    detector = (...file) => associated(...file) ?? contributed(...file);
  }
  return detector(path, sample);
}
