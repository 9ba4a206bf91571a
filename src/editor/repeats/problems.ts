import * as vscode from 'vscode';
import type { ListedCopy, ListedEntry } from '../../reports/listing';
import { previewOf, sizeOf } from '../../reports/wording';
import { coalesce } from '../coalesce';
import { plain } from '../plain-text';
import type { Services } from '../services';
import { setting } from '../settings';
import { locationOf } from './entry-actions';

const MAX_RELATED = 20;

/** If the user wants it, each of a document's top repeats is a problem at its first copy. */
export function registerProblems({ engine, list }: Services): vscode.Disposable[] {
  const problems = vscode.languages.createDiagnosticCollection('Repeat Lens');
  const enabled = (document: vscode.TextDocument): boolean => setting('problems.enabled', document);

  const refresh = coalesce(async () => {
    for (const open of vscode.workspace.textDocuments)
      if (problems.has(open.uri) && !enabled(open)) problems.delete(open.uri);
    const { document } = list.followed;
    if (!document || !enabled(document) || list.documentReport === undefined) return;
    const diagnostics = await engine.ask(document, async (service, id) => {
      const entries = await service.reportEntries(id, 'repeats', list.bySaving, setting('problems.limit', document));
      return Promise.all(
        entries.map(async (entry) =>
          diagnosticOf(entry, await service.reportCopies(id, entry.fingerprint, MAX_RELATED + 1)),
        ),
      );
    });
    problems.set(document.uri, diagnostics);
  });

  return [
    problems,
    list.keepWhile(enabled),
    list.onDidChange(refresh),
    vscode.workspace.onDidCloseTextDocument(({ uri }) => problems.delete(uri)),
  ];
}

function diagnosticOf(entry: ListedEntry, copies: ListedCopy[]): vscode.Diagnostic {
  const message = plain(`Repeat (${sizeOf(entry)}): ${previewOf(entry, 60)}`);
  const diagnostic = new vscode.Diagnostic(
    locationOf(entry.first).range,
    message,
    vscode.DiagnosticSeverity.Information,
  );
  diagnostic.source = 'Repeat Lens';
  diagnostic.relatedInformation = copies
    .slice(1)
    .map((copy, i) => new vscode.DiagnosticRelatedInformation(locationOf(copy), `Copy ${i + 2}`));
  return diagnostic;
}
