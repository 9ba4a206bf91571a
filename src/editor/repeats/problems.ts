import * as vscode from 'vscode';
import { preview } from '../../display/user-text';
import { REPEATS } from '../../domains/finding';
import type { DescribedCopy, DescribedFinding } from '../../reports/described';
import { inert } from '../messages';
import { coalesce } from '../scheduling';
import type { Services } from '../services';
import { setting } from '../settings';
import { locationOf } from './node-actions';

const MAX_RELATED = 20;
/** How many characters of a finding's title its one-line message shows. */
const TITLE_WIDTH = 60;

/** With `problems.enabled`, reports each of a document's top repeats in the Problems panel, at its first copy. */
export function registerProblems({ engine, list }: Services): vscode.Disposable[] {
  const problems = vscode.languages.createDiagnosticCollection('Repeat Lens');
  const enabled = (document: vscode.TextDocument): boolean => setting('problems.enabled', document);

  const refresh = coalesce(async () => {
    for (const open of vscode.workspace.textDocuments)
      if (problems.has(open.uri) && !enabled(open)) problems.delete(open.uri);
    const { document } = list.followed;
    if (!document || !enabled(document) || list.documentReport === undefined) return;
    const diagnostics = await engine.ask(document, async (service, id) => {
      const repeats = await service.reportFindings(id, REPEATS, list.bySaving, setting('problems.limit', document));
      return Promise.all(
        repeats.map(async (repeat) =>
          diagnosticOf(repeat, await service.reportCopies(id, repeat.fingerprint, MAX_RELATED + 1)),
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

function diagnosticOf(repeat: DescribedFinding, copies: DescribedCopy[]): vscode.Diagnostic {
  const message = inert(`Repeat (${repeat.size}): ${preview(repeat.title, TITLE_WIDTH)}`);
  const diagnostic = new vscode.Diagnostic(
    locationOf(repeat.first).range,
    message,
    vscode.DiagnosticSeverity.Information,
  );
  diagnostic.source = 'Repeat Lens';
  diagnostic.relatedInformation = copies
    .slice(1)
    .map((copy, i) => new vscode.DiagnosticRelatedInformation(locationOf(copy), `Copy ${i + 2}`));
  return diagnostic;
}
