import * as vscode from 'vscode';
import { truncate } from '../../display/user-text';
import type { OwnCopy } from '../../reports/by-document';
import { FILES_REPORT, type ReportId } from '../../worker/protocol';
import { baseName } from '../../workspace/languages';
import { goTo } from '../documents/showing';
import { inert, reportFailure } from '../messages';
import { ignore } from '../repeats/ignoring';
import { PROBLEM_SOURCE } from '../repeats/problems';
import type { Services } from '../services';
import { copiesInSearch, isCode } from './own-copies';
import { showSideBySide } from './side-by-side';

const RUN = '_repeatLens.runQuickFix';
const NAME_WIDTH = 40;
const MAX_COPIES = 300;

export function registerQuickFixes(services: Services): vscode.Disposable[] {
  const { engine, highlights, list } = services;

  /** From the workspace search, or else from the document's own list if that has been made. */
  async function copiesIn(document: vscode.TextDocument): Promise<{ report: ReportId; copies: OwnCopy[] }> {
    if (list.search?.has(document.uri))
      return { report: FILES_REPORT, copies: await copiesInSearch(services, document) };
    const report = document === list.followed.document ? list.documentReport : undefined;
    if (report === undefined) return { report: FILES_REPORT, copies: [] };
    return {
      report,
      copies: await engine.service.reportOwnCopies(
        report,
        { ...list.bySaving, uri: document.uri.toString() },
        MAX_COPIES,
      ),
    };
  }

  function fixesFor(
    report: ReportId,
    { finding, copy, others: [other] }: OwnCopy,
  ): Record<string, () => Promise<unknown>> {
    const place =
      other.uri === copy.uri
        ? `line ${other.line + 1}`
        : `${truncate(baseName(other.name), NAME_WIDTH)}:${other.line + 1}`;
    const highlight = ({ document }: vscode.TextEditor): void =>
      highlights.set(document, () => ({ kind: 'repeat', lens: finding.lens, report, fingerprint: finding.id }));
    return {
      [`Go to the copy at ${place}`]: () => goTo(other.uri, other, false),
      [`Compare with ${place}`]: async () => (await showSideBySide([copy, other])).forEach(highlight),
      'Select this copy and refactor…': async () => {
        await goTo(copy.uri, copy, false);
        await vscode.commands.executeCommand('editor.action.refactor');
      },
      'Ignore this duplicate': () => ignore(services, [finding]),
    };
  }

  const provideCodeActions: vscode.CodeActionProvider['provideCodeActions'] = async (document, range, context) => {
    // A light bulb on every duplicated line would be noise, so the fixes wait to be asked for.
    const diagnostics = context.diagnostics.filter(({ source }) => source === PROBLEM_SOURCE);
    if (context.triggerKind !== vscode.CodeActionTriggerKind.Invoke && diagnostics.length === 0) return [];
    const { report, copies } = await copiesIn(document);
    const own = copies.find(
      (it) => isCode(it) && it.copy.line <= range.start.line && range.start.line <= it.copy.endLine,
    );
    return Object.entries(own ? fixesFor(report, own) : {}).map(([title, run]) => {
      const action = new vscode.CodeAction(inert(title), vscode.CodeActionKind.QuickFix);
      return Object.assign(action, { diagnostics, command: { command: RUN, title: action.title, arguments: [run] } });
    });
  };

  return [
    vscode.languages.registerCodeActionsProvider(
      '*',
      { provideCodeActions },
      { providedCodeActionKinds: [vscode.CodeActionKind.QuickFix] },
    ),
    vscode.commands.registerCommand(RUN, (run: () => Promise<unknown>) => run().catch(reportFailure)),
  ];
}
