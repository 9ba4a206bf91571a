import type * as vscode from 'vscode';
import type { Repeat } from '../../core/results';
import { LIST_ARGUMENTS } from '../arguments';
import { command } from '../commands';
import { requireEditor } from '../documents/current-editor';
import { Turns } from '../scheduling';
import type { Services } from '../services';
import type { ListOptions } from './repeat-list';
import { revealRepeatsView } from './view';

export function registerFindRepeats({ indexer, list }: Services): vscode.Disposable[] {
  // A document has one list, so a second call must not change its options under the first.
  const turns = new WeakMap<vscode.TextDocument, Turns>();

  async function find(document: vscode.TextDocument, options: ListOptions, limit: number): Promise<Repeat[]> {
    list.showFiles(undefined);
    list.followed.follow(document);
    list.setOptions(document, options);
    await revealRepeatsView();
    return indexer.answer(
      document,
      (service, id) => service.reportRepeats(id, list.bySaving, limit),
      list.reportNeed(document),
    );
  }

  return [
    command('findRepeats', LIST_ARGUMENTS, async ({ limit, ...options }) => {
      const { document } = await requireEditor();
      if (!turns.has(document)) turns.set(document, new Turns());
      return turns.get(document)!.take(() => find(document, options, limit));
    }),
  ];
}
