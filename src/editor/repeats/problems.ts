import * as vscode from 'vscode';
import { preview } from '../../display/user-text';
import { REPEATS } from '../../domains/finding';
import type { DescribedCopy, DescribedFinding } from '../../reports/described';
import { copiesInSearch } from '../duplicates/own-copies';
import { inert } from '../messages';
import { coalesce } from '../scheduling';
import type { Services } from '../services';
import { setting } from '../settings';
import { locationOf } from './node-actions';

const MAX_RELATED = 20;
/** How many characters of a finding's title its one-line message shows. */
const TITLE_WIDTH = 60;

export const PROBLEM_SOURCE = 'Repeat Lens';

/**
 * With `problems.enabled`, reports a document's top repeats in the Problems panel, each at its first copy. Once the
 * workspace has been searched, so are those whose other copies lie in other files.
 */
export function registerProblems(services: Services): vscode.Disposable[] {
  const { engine, list } = services;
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
          diagnosticOf(
            repeat,
            repeat.first,
            (await service.reportCopies(id, repeat.fingerprint, MAX_RELATED + 1)).slice(1),
          ),
        ),
      );
    });
    const shared = (await copiesInSearch(services, document))
      .filter(({ copy, others }) => others[0].uri !== copy.uri)
      .slice(0, setting('problems.limit', document))
      .map(({ finding, copy, others }) => diagnosticOf(finding, copy, others));
    const own = diagnostics.filter(({ range }) => !shared.some((it) => it.range.isEqual(range)));
    problems.set(document.uri, [...shared, ...own]);
  });

  return [
    problems,
    list.keepWhile(enabled),
    list.onDidChange(refresh),
    vscode.workspace.onDidCloseTextDocument(({ uri }) => problems.delete(uri)),
  ];
}

function diagnosticOf(repeat: DescribedFinding, copy: DescribedCopy, others: DescribedCopy[]): vscode.Diagnostic {
  const message = inert(`Repeat (${repeat.size}): ${preview(repeat.title, TITLE_WIDTH)}`);
  const diagnostic = new vscode.Diagnostic(locationOf(copy).range, message, vscode.DiagnosticSeverity.Information);
  diagnostic.source = PROBLEM_SOURCE;
  diagnostic.relatedInformation = others.map(
    (copy, i) => new vscode.DiagnosticRelatedInformation(locationOf(copy), `Copy ${i + 2}`),
  );
  return diagnostic;
}
