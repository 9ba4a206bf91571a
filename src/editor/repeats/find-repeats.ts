import * as vscode from 'vscode';
import { returnsLegacyList } from '../../compat/legacy-reading';
import type { Repeat } from '../../engine/results';
import type { Choice } from '../../workspace/settings';
import { LIST_ARGUMENTS, uri } from '../arguments';
import { command } from '../commands';
import { currentEditor, requireEditor } from '../documents/current-editor';
import { codeCellsOf } from '../documents/editor-workspace';
import { isLargeFile } from '../documents/large-file';
import { show } from '../documents/showing';
import { openAsText } from '../documents/uris';
import type { Question } from '../engine';
import { activeLargeFile, listFromDisk } from '../files/large-files';
import { Turns } from '../scheduling';
import type { Services } from '../services';
import { revealRepeatsView } from './view';

export function registerFindRepeats(services: Services): vscode.Disposable[] {
  const { indexer, list } = services;
  // Calls on one document are queued, since they share its list and a second call would change the first's options.
  const turns = new WeakMap<vscode.TextDocument, Turns>();

  async function find(document: vscode.TextDocument, options: Choice, limit: number): Promise<Repeat[]> {
    list.showFiles(undefined);
    list.followed.follow(document);
    list.setOptions(document, options);
    await revealRepeatsView();

    const question: Question<Repeat[]> = (service, id) =>
      returnsLegacyList(options.similarity, limit)
        ? service.legacyRepeats(id, list.requestFor(document), list.bySaving, limit)
        : service.reportRepeats(id, list.bySaving, limit);
    const repeats = await indexer.answer(document, question, list.reportNeed(document));
    // In a notebook, the view lists the repeats across all its code cells.
    const cells = codeCellsOf(
      vscode.workspace.notebookDocuments.find((it) => it.getCells().some((cell) => cell.document === document)),
    );
    if (cells && cells.length > 1) await vscode.commands.executeCommand('repeatLens.searchWorkspace', cells[0], cells);
    return repeats;
  }

  return [
    command('findRepeats', { uri, ...LIST_ARGUMENTS }, async ({ uri: given, limit, ...options }, resources) => {
      // An editor's own menu passes its document too, which may be one side of a diff.
      const named = given ?? resources.find((it) => it.toString() !== currentEditor()?.document.uri.toString());
      const large = named ? (await isLargeFile(named)) && named : await activeLargeFile();
      if (large) return listFromDisk(services, [large], 'document', options, limit);
      const { document } = named ? await show(await openAsText(named, 'read'), false) : await requireEditor();
      if (!turns.has(document)) turns.set(document, new Turns());
      return turns.get(document)!.take(() => find(document, options, limit));
    }),
  ];
}
