import * as vscode from 'vscode';
import { type Format, FORMAT_NAMES, formatOfName, FORMATS, suits } from '../../reports/formats/registry';
import { FILES_REPORT, type ReportId } from '../../worker/protocol';
import { Refusal } from '../../workspace/workspace';
import { oneOf, uri } from '../arguments';
import { command } from '../commands';
import { requireEditor } from '../documents/current-editor';
import { askWhereToSave, nameOf, openDocumentAt } from '../documents/uris';
import { inform } from '../messages';
import type { Services } from '../services';

export function registerExport({ engine, indexer, list }: Services): vscode.Disposable[] {
  /** The report in the view, up to date, and the documents that it is about. */
  async function currentReport(): Promise<{ report: ReportId; sources: string[] }> {
    await list.files?.current();
    if (list.files) return { report: FILES_REPORT, sources: list.files.outcome.uris.map(String) };
    const document = (await requireEditor()).document;
    const report = await indexer.answer(document, (_, id) => Promise.resolve(id), list.reportNeed(document));
    return { report, sources: [document.uri.toString()] };
  }

  async function exportRepeats(args: { uri?: vscode.Uri; format?: Format }): Promise<void> {
    const { report, sources } = await currentReport();
    const parts = (await engine.service.reportSummary(report, list.query))?.parts ?? [];
    const lenses = parts.map(({ lens }) => lens);
    const formats = FORMAT_NAMES.filter((name) => suits(name, lenses));
    const format = args.format ?? (args.uri ? (formatOfName(args.uri.path) ?? 'json') : await askForFormat(formats));
    if (!format) return;
    const { extension, title } = FORMATS[format];
    if (!formats.includes(format))
      throw new Refusal(`${title} is for sequences. Choose the dna lens, or another format.`);
    const target = args.uri ?? (await askWhereToSave('repeats', extension, title));
    if (!target) return;
    // On Windows and macOS, names that differ only in case are one file.
    const isSource = sources.some((source) => source.toLowerCase() === target.toString().toLowerCase());
    if (isSource || openDocumentAt(target.toString())?.isDirty) {
      throw new Refusal(`The export would overwrite your document ${nameOf(target)}. Choose another file.`);
    }

    const roots = vscode.workspace.workspaceFolders?.map((folder) => folder.uri.toString());
    const outcome = list.files?.outcome;
    const skipped =
      outcome?.kind === 'search'
        ? outcome.skipped.map(({ uri, reason }) => ({ name: vscode.workspace.asRelativePath(uri), reason }))
        : undefined;
    const exported = await engine.service.reportExport(report, list.query, format, roots, skipped);
    if (!exported) throw new Refusal('The list changed before it could be exported. Try again.');
    await vscode.workspace.fs.writeFile(target, exported.bytes);
    if (!args.uri || exported.omissions)
      inform(`Exported the repeats to ${nameOf(target)}. ${exported.omissions ?? ''}`.trim());
  }

  return [
    command('exportRepeats', { uri, format: oneOf(FORMAT_NAMES) }, exportRepeats),
    command('view.export', {}, () => exportRepeats({})),
  ];
}

async function askForFormat(formats: Format[]): Promise<Format | undefined> {
  const items = formats.map((format) => ({ label: FORMATS[format].title, format }));
  return (await vscode.window.showQuickPick(items, { title: 'Export Repeats As' }))?.format;
}
