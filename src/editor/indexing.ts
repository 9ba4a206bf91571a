import * as vscode from 'vscode';
import { command } from './commands';
import { indexNeed } from './indexer';
import type { Services } from './services';

/** Keeps the active document indexed, so that the first question about it is answered at once. */
export function registerIndexing({ engine, indexer, lenses }: Services): vscode.Disposable[] {
  return [
    indexer.keep(() => {
      const document = vscode.window.activeTextEditor?.document;
      return document ? [indexNeed(document, lenses.forSearch(document))] : [];
    }),
    lenses.onDidChange(() => indexer.update()),
    command('cancelIndexing', {}, () => indexer.cancel()),
    vscode.commands.registerCommand('_repeatLens.statistics', () => engine.service.statistics()),
  ];
}
